using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Examples;

namespace RegWorkflow.Application.Plans;

internal sealed class PlansFeature : IFeature
{
    public void Register(IServiceCollection services, IConfiguration configuration)
    {
        services.AddSingleton<PlanVersions>();
        services.AddUseCase<PlanQueries>();
        services.AddSingleton<IExamplePart, ExamplePlans>();
        services.AddSingleton<CaseModule, MonitoringPlanModule>();
        services.AddSingleton<CaseModule, QualityPlanModule>();
    }
}
