using RegWorkflow.Application.Templates;
using RegWorkflow.Processes;

namespace RegWorkflow.Application.Cases;

/// <summary>What other features add to cases. It is looked up when first needed, since they use cases in turn.</summary>
public sealed class CaseExtensions(IServiceProvider services)
{
    internal IEnumerable<CaseModule> Modules => services.GetServices<CaseModule>();

    internal IEnumerable<ICaseObserver> Observers => services.GetServices<ICaseObserver>();

    internal IEnumerable<IFieldType> FieldTypes => services.GetServices<IFieldType>();

    internal LiquidTemplates Templates => services.GetRequiredService<LiquidTemplates>();

    internal IEnumerable<CaseModule> ModulesOf(ProcessDefinition process) =>
        Modules.Where(module => process.Modules.Contains(module.Name));

    internal IFieldType? TypeOf(FieldDefinition field) => FieldTypes.FirstOrDefault(type => type.Name == field.Type);
}
