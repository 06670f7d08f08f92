using RegWorkflow.Application.Sweeps;

namespace RegWorkflow.Application.Operations;

internal sealed class OperationsFeature : IFeature
{
    public void Register(IServiceCollection services, IConfiguration configuration)
    {
        services.AddSingleton(BackupSettings.From(configuration));
        services.AddSingleton<Verification>();
        services.AddSingleton<Backup>();
        services.AddSingleton<Restore>();
        services.AddSingleton<ScheduledBackups>();
        services.AddSingleton<Export>();
        services.AddSingleton<MoveToPostgres>();
        services.AddUseCase<Health>();
        services.AddUseCase<BackupShelf>();
        services.AddSingleton<ISweepStep, Housekeeping>();
        services.AddSingleton<ISweepStep, Tuning>();
        services.AddSingleton<ISweepStep>(provider => provider.GetRequiredService<ScheduledBackups>());
    }
}
