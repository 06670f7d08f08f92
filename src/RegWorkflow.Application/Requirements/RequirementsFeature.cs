using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Testing;

namespace RegWorkflow.Application.Requirements;

/// <summary>The checks of Env-A 802.12 to 809 that a workflow file cannot express.</summary>
internal sealed class RequirementsFeature : IFeature
{
    public void Register(IServiceCollection services, IConfiguration configuration)
    {
        services.AddSingleton<CaseModule, AlternatesModule>();
        services.AddSingleton<CaseModule, AuditModule>();
        services.AddSingleton<CaseModule, MonitorFactsModule>();
        services.AddSingleton<CaseModule, NoxMethodsModule>();
        services.AddSingleton<CaseModule, ObserversModule>();
        services.AddSingleton<CaseModule, RepeatAuditModule>();
        services.AddSingleton<CaseModule, TuneUpModule>();
        services.AddSingleton<ICaseObserver, FollowedDates>();
        services.AddSingleton<ICaseObserver, SharedRata>();
        AddFailure("audit-failure", "failed", "conduct-audit", "rata-conducted", "align-zero");
        AddFailure("retest-trigger", "triggered", "measure");
        AddFailure("test-failure", "failed", TestFacts.Conduct);
        AddFailure("shortfall", "shortfallFound", "demonstrate");

        void AddFailure(string name, string fact, params string[] steps) =>
            services.AddSingleton<CaseModule>(provider => new FailureModule(
                name,
                fact,
                steps,
                provider.GetRequiredService<CaseCorrections>()
            ));
    }
}
