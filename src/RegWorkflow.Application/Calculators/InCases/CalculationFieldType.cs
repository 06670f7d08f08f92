using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Submissions;
using RegWorkflow.Calculations;
using RegWorkflow.Pdf;
using RegWorkflow.Processes;

namespace RegWorkflow.Application.Calculators;

/// <summary>A field that holds entries of one calculation. A failed result is complete: it is reported like any other.</summary>
internal sealed class CalculationFieldType : IFieldType
{
    public string Name => CalculationEntry.FieldType;

    public string? MistakeIn(FieldDefinition field) =>
        CalculationCatalog.Find(field.Of ?? "") is null
            ? $"“{field.Of}” is not a calculation. \"regworkflow calc\" lists them."
            : null;

    public string? Problem(FieldDefinition field, string value) =>
        CaseCalculation.Of(field, value) is [_, ..] entries
            ? entries
                .Where(entry => entry.Worked is null)
                .Select(entry => Named(entry, entry.Outcome.Problem!))
                .FirstOrDefault()
            : "It holds no entry that can be read.";

    public string Show(FieldDefinition field, string value) =>
        string.Join(' ', CaseCalculation.Of(field, value).Select(entry => Named(entry, entry.Summary)));

    public IReadOnlyList<Block> Print(FieldDefinition field, string value, DocumentDraft draft) =>
        [
            .. CaseCalculation
                .Of(field, value)
                .SelectMany(entry =>
                    (Block[])[.. CalculationSections.Result(entry), .. WorkedBlocks.Working(entry.Worked!)]
                ),
        ];

    private static string Named(CaseCalculation entry, string text) =>
        entry.Name is "" ? text : $"{entry.Name}: {text}";
}
