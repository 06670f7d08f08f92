using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Examples;

namespace RegWorkflow.Application.Inventory;

internal sealed class InventoryFeature : IFeature
{
    public void Register(IServiceCollection services, IConfiguration configuration)
    {
        services.AddSingleton<InventoryRecords>();
        services.AddSingleton<RecordImports>();
        services.AddSingleton<ControlTests>();
        services.AddSingleton<Statements>();
        services.AddUseCase<EmissionQueries>();
        services.AddUseCase<TestedFactors>();
        services.AddSingleton<CaseModule, StatementModule>();
        services.AddSingleton<ICaseObserver, StatementModule>();
        services.AddSingleton<IExamplePart, ExampleRecords>();
    }
}
