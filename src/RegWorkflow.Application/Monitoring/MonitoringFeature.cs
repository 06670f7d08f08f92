using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Examples;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Application.Sweeps;

namespace RegWorkflow.Application.Monitoring;

internal sealed class MonitoringFeature : IFeature
{
    public void Register(IServiceCollection services, IConfiguration configuration)
    {
        services.AddSingleton<IAuditSource, RataAudits>();
        services.AddSingleton<QuarterReducer>();
        services.AddSingleton<MassTotals>();
        services.AddUseCase<MonitoringReview>();
        services.AddUseCase<MinuteReview>();
        services.AddSingleton<MonitoringLog>();
        services.AddSingleton<DriftChecks>();
        services.AddSingleton<Causes>();
        services.AddSingleton<GasBottles>();
        services.AddSingleton<ReductionEditing>();
        services.AddSingleton<CaseModule, QuarterModule>();
        services.AddSingleton<CaseModule, QuarterlyReportModule>();
        services.AddSingleton<CaseModule, QuarterHistoryModule>();
        services.AddSingleton<CaseModule, ReplacementModule>();
        services.AddSingleton<ICaseObserver, MonitoringObserver>();
        services.AddSingleton<IFacilityObserver, MonitoringObserver>();
        services.AddSingleton<ISweepStep, MonitoringWatch>();
        services.AddSingleton<IExamplePart, ExampleMonitoring>();
    }
}
