using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Examples;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Application.Sweeps;

namespace RegWorkflow.Application.Duties;

internal sealed class DutiesFeature : IFeature
{
    public void Register(IServiceCollection services, IConfiguration configuration)
    {
        services.AddSingleton<DutyPlanner>();
        services.AddSingleton<DutyQueries>();
        services.AddUseCase<Interviews>();
        services.AddSingleton<IExamplePart, ExampleDuties>();
        services.AddSingleton<CaseModule, DutyModule>();
        services.AddSingleton<CaseModule, RecoveryPeriodModule>();
        services.AddSingleton<ISweepStep, DutyTriggers>();
        services.AddSingleton<IFacilityObserver, DutyTriggers>();
    }
}
