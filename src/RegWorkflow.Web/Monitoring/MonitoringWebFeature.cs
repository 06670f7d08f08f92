using RegWorkflow.Application;
using RegWorkflow.Application.Monitoring;
using RegWorkflow.Calculations.Reduction;
using RegWorkflow.Web.Hosting;
using RegWorkflow.Web.Shared;
using RegWorkflow.Web.Shell;

namespace RegWorkflow.Web.Monitoring;

internal sealed class MonitoringWebFeature : IWebFeature
{
    public void Register(IServiceCollection services, IConfiguration configuration)
    {
        services.AddCaseTab<QuarterCaseTab>("Monitoring data", 10, "quarterly-report");
        services.AddCaseTab<QuarterCaseTab>("Monitoring data", 10, "monitoring-data");
    }

    public void Map(IEndpointRouteBuilder endpoints)
    {
        Map("hours", ofAverages: false);
        Map("averages", ofAverages: true);

        void Map(string name, bool ofAverages) =>
            endpoints
                .MapGet(
                    $"/monitoring/devices/{{deviceId:guid}}/data/{name}",
                    async (Guid deviceId, string? quarter, HttpContext http, MonitoringReview review) =>
                        (
                            await review.DataFileAsync(
                                http.User.AsActor(),
                                deviceId,
                                quarter is null ? null : ReadQuarter(quarter),
                                ofAverages
                            )
                        ).ToResult()
                )
                .Admits(Who.Viewers);
    }

    private static CalendarQuarter ReadQuarter(string text) =>
        CalendarQuarter.Read(text) ?? throw new RefusedException("quarter: write it like 2027Q1.", "quarter");
}
