namespace RegWorkflow.Application.Notices;

internal sealed class NoticesFeature : IFeature
{
    public void Register(IServiceCollection services, IConfiguration configuration)
    {
        services.AddSingleton<SiteAddress>();
        services.AddSingleton<Messages>();
        services.AddSingleton<SweepRunner>();
    }
}
