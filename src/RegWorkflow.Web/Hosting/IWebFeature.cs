namespace RegWorkflow.Web.Hosting;

/// <summary>A feature's share of the web app, found by discovery.</summary>
internal interface IWebFeature
{
    /// <summary>Adds services, and components for the slots of other pages (<see cref="Shell.SlotRegistration"/>).</summary>
    void Register(IServiceCollection services, IConfiguration configuration) { }

    /// <summary>Maps endpoints. They need a signed-in user unless they say otherwise.</summary>
    void Map(IEndpointRouteBuilder endpoints) { }
}
