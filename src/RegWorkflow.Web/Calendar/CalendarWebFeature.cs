using RegWorkflow.Application.Calendar;
using RegWorkflow.Web.Hosting;
using RegWorkflow.Web.Shared;
using RegWorkflow.Web.Shell;

namespace RegWorkflow.Web.Calendar;

internal sealed class CalendarWebFeature : IWebFeature
{
    public void Register(IServiceCollection services, IConfiguration configuration) =>
        services.AddSettingsTab<HolidaysTab>("Holidays", 45, forAdministrators: true);

    public void Map(IEndpointRouteBuilder endpoints) =>
        endpoints
            .MapGet(
                "/calendar/year-plan",
                async (
                    int? year,
                    Guid? facility,
                    Guid? device,
                    Guid? assignee,
                    HttpContext http,
                    YearPlan plan,
                    TimeProvider clock
                ) =>
                    (
                        await plan.PrintAsync(
                            http.User.AsActor(),
                            year ?? clock.GetUtcNow().Year,
                            facility,
                            device,
                            assignee
                        )
                    ).ToResult(inline: true)
            )
            .Admits(Who.SignedIn);
}
