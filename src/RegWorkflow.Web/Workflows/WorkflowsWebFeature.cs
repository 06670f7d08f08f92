using RegWorkflow.Web.Hosting;
using RegWorkflow.Web.Shell;

namespace RegWorkflow.Web.Workflows;

internal sealed class WorkflowsWebFeature : IWebFeature
{
    public void Register(IServiceCollection services, IConfiguration configuration) =>
        services.AddCaseTab<CaseDrawingTab>("Process", 90);
}
