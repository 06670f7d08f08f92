using RegWorkflow.Application.Calculators;
using RegWorkflow.Web.Cases.Fields;
using RegWorkflow.Web.Hosting;

namespace RegWorkflow.Web.Calculators;

internal sealed class CalculatorsWebFeature : IWebFeature
{
    public void Register(IServiceCollection services, IConfiguration configuration) =>
        services.AddFieldEditor<CalculationFieldEditor>(CalculationEntry.FieldType);
}
