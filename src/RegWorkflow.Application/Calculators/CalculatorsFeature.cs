using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Examples;
using RegWorkflow.Application.Monitoring;

namespace RegWorkflow.Application.Calculators;

internal sealed class CalculatorsFeature : IFeature
{
    public void Register(IServiceCollection services, IConfiguration configuration)
    {
        services.AddSingleton<IFieldType, CalculationFieldType>();
        services.AddSingleton<CaseModule, CalculationsModule>();
        services.AddSingleton<IAuditSource, MonitorAudits>();
        services.AddSingleton<MonitorReports>();
        services.AddSingleton<EntryStarts>();
        services.AddSingleton<IExamplePart, ExampleAudits>();
    }
}
