using RegWorkflow.Application.Sweeps;

namespace RegWorkflow.Application.Monitoring.Imports;

internal sealed class ImportsFeature : IFeature
{
    public void Register(IServiceCollection services, IConfiguration configuration)
    {
        services.AddSingleton<Importer>();
        services.AddSingleton<ImportHistory>();
        services.AddSingleton<ImportProfiles>();
        services.AddSingleton<Inbox>();
        services.AddSingleton<ISweepStep, WatchedFolders>();
    }
}
