using RegWorkflow.Application.Examples;

namespace RegWorkflow.Application.Facilities;

internal sealed class FacilitiesFeature : IFeature
{
    public void Register(IServiceCollection services, IConfiguration configuration)
    {
        services.AddSingleton<FacilityQueries>();
        services.AddUseCase<FacilityEditing>();
        services.AddSingleton<IExamplePart, ExamplePlant>();
        services.AddSingleton<IExamplePart, ExampleGuests>();
        services.AddSingleton<ExampleLoader>();
        services.AddSingleton<Audit.AuditHistory>();
        services.AddSingleton<Home.HomeQueries>();
    }
}
