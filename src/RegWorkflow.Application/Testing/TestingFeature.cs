using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Examples;
using RegWorkflow.Application.Testing.Examples;
using RegWorkflow.Application.Testing.Imports;
using RegWorkflow.Application.Testing.Logs;
using RegWorkflow.Application.Testing.Planning;

namespace RegWorkflow.Application.Testing;

internal sealed class TestingFeature : IFeature
{
    public void Register(IServiceCollection services, IConfiguration configuration)
    {
        services.AddSingleton<CaseModule, PreTestModule>();
        services.AddSingleton<CaseModule, TestDataModule>();
        services.AddSingleton<CaseModule, RataModule>();
        services.AddSingleton<CaseModule, EarnedFrequencyModule>();
        services.AddSingleton<LogCache>();
        services.AddSingleton<TestRecords>();
        services.AddSingleton<TestUploads>();
        services.AddSingleton<TestOutcomes>();
        services.AddSingleton<ExampleTestData>();
        services.AddSingleton<IExamplePart, ExampleTests>();
    }
}
