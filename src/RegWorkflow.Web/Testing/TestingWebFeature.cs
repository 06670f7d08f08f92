using RegWorkflow.Application.Testing;
using RegWorkflow.Web.Hosting;
using RegWorkflow.Web.Shared;
using RegWorkflow.Web.Shell;
using RegWorkflow.Web.Testing.Data;
using RegWorkflow.Web.Testing.Results;

namespace RegWorkflow.Web.Testing;

internal sealed class TestingWebFeature : IWebFeature
{
    public void Register(IServiceCollection services, IConfiguration configuration)
    {
        // Its key is the module's name, which is where findings about the data point.
        services.AddCaseTab<TestDataTab>("Test data", 10, TestRecords.Module);
        services.AddCaseTab<ResultsTab>("Results", 11, TestRecords.Module);
    }

    public void Map(IEndpointRouteBuilder endpoints) =>
        endpoints
            .MapGet(
                "/cases/{caseId:guid}/test-files/{hash}",
                async (HttpContext http, TestRecords tests, Guid caseId, string hash) =>
                    (await tests.DownloadAsync(http.User.AsActor(), caseId, hash)).ToResult()
            )
            .Admits(Who.CaseGuests);
}
