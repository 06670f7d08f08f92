using System.Text.Json.Nodes;
using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Submissions;
using RegWorkflow.Pdf;

namespace RegWorkflow.Application.Calculators;

/// <summary>Makes the verdicts of a case's calculation fields known to the case, its templates and the monitors' records.</summary>
internal sealed class CalculationsModule(MonitorReports reports) : CaseModule
{
    public override string Name => "calculations";

    public override void AddResults(CaseRecord record, JsonObject values)
    {
        var all = CaseCalculation.Of(record);
        var forms = new JsonObject();
        foreach (var form in record.Forms)
        {
            var fields = new JsonObject();
            foreach (var field in CaseCalculation.FieldsOf(form))
            {
                fields[field.Definition.Id] = Verdicts(
                    [
                        .. all.Where(entry =>
                            entry.FormId == form.Definition.Id && entry.Field.Id == field.Definition.Id
                        ),
                    ],
                    new() { ["summary"] = record.Show(field.Definition, field.Value) }
                );
            }

            forms[form.Definition.Id] = fields;
        }

        values[Name] = Verdicts(all, forms);
    }

    public override Task<IReadOnlyList<Finding>> ReviewAsync(RegWorkflowDb db, CaseRecord record) =>
        Task.FromResult<IReadOnlyList<Finding>>([
            .. from entry in CaseCalculation.Of(record)
            from text in EntryWarnings.Of(entry, record)
            select new Finding($"{entry.Title}: {text}", null, entry.FormId, entry.Field.Id),
        ]);

    public override async Task<IReadOnlyList<Block>?> SectionAsync(DocumentDraft draft, string name) =>
        name switch
        {
            "calculation-summary" => CalculationSections.Summary(CaseCalculation.Of(draft.Record)),
            "data-assessment" => await reports.DataAssessmentAsync(draft),
            "opacity-audit" => await reports.OpacityAuditAsync(draft),
            "performance-test" => MonitorReports.PerformanceTest(draft.Record),
            _ => null,
        };

    public override Task ChangedAsync(Work work, CaseRecord record, CaseEvent? cause) =>
        MonitorAudits.RewriteAsync(work, record);

    private static JsonObject Verdicts(IReadOnlyList<CaseCalculation> entries, JsonObject into)
    {
        into["passed"] = CaseCalculation.AllPassed(entries);
        into["failed"] = entries.Any(entry => entry.Failed);
        return into;
    }
}
