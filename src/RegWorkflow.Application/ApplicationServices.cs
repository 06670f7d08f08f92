using Microsoft.Extensions.DependencyInjection.Extensions;
using RegWorkflow.Application.Data;

namespace RegWorkflow.Application;

public static class ApplicationServices
{
    /// <summary>Adds every use case, working on the given data folder.</summary>
    public static IServiceCollection AddRegWorkflow(
        this IServiceCollection services,
        DataFolder folder,
        IConfiguration configuration
    )
    {
        services.AddLogging();
        services.AddSingleton(folder);
        services.TryAddSingleton(configuration);
        services.TryAddSingleton(TimeProvider.System);
        foreach (var feature in typeof(IFeature).Assembly.InstancesOf<IFeature>())
        {
            feature.Register(services, configuration);
        }

        return services;
    }
}
