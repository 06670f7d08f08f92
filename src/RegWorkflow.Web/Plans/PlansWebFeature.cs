using RegWorkflow.Application.Plans;
using RegWorkflow.Web.Hosting;
using RegWorkflow.Web.Shell;

namespace RegWorkflow.Web.Plans;

internal sealed class PlansWebFeature : IWebFeature
{
    public void Register(IServiceCollection services, IConfiguration configuration)
    {
        services.AddFacilityTab<PlansTab>("Plans", 20);
        foreach (var kind in PlanKind.All)
        {
            services.AddCaseTab<OldAndNewTab>("Old and new", 20, kind.Id);
        }
    }
}
