namespace RegWorkflow.Application.Binders;

internal sealed class BindersFeature : IFeature
{
    public void Register(IServiceCollection services, IConfiguration configuration) =>
        services.AddSingleton<BinderContents>().AddSingleton<BinderArchive>();
}
