using RegWorkflow.Application.Files;
using RegWorkflow.Application.Sweeps;
using RegWorkflow.Application.Templates;

namespace RegWorkflow.Application.Data;

internal sealed class DataFeature : IFeature
{
    public void Register(IServiceCollection services, IConfiguration configuration)
    {
        services.AddSingleton<Database>();
        services.AddSingleton<DatabaseSetup>();
        services.AddSingleton<FileStore>();
        services.AddSingleton<Sweep>();
        services.AddSingleton<LiquidTemplates>();

        // For Identity's stores, which expect a context per scope.
        services.AddScoped(provider => provider.GetRequiredService<Database>().CreateContext());
    }
}
