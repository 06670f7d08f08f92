namespace RegWorkflow.Application;

/// <summary>Registers the use cases of one feature folder.</summary>
internal interface IFeature
{
    void Register(IServiceCollection services, IConfiguration configuration);
}
