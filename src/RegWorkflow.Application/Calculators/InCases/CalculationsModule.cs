using System.Text.Json.Nodes;
using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Submissions;
using RegWorkflow.Pdf;
using RegWorkflow.Processes;

namespace RegWorkflow.Application.Calculators;

/// <summary>Makes the verdicts of a case's calculation fields known to the case, its templates and the monitors' records.</summary>
internal sealed class CalculationsModule(CaseLoader loader, MonitorReports reports) : CaseModule
{
    public override string Name => "calculations";

    public override async Task AddValuesAsync(RegWorkflowDb db, CaseRecord record, JsonObject values)
    {
        var typed = await db.Set<FormValue>()
            .AsNoTracking()
            .Where(value => value.CaseId == record.Case.Id)
            .ToListAsync();
        var forms = new JsonObject();
        List<CaseCalculation> all = [];
        foreach (var form in record.Process.Forms.Where(form => form.When.Holds(record.Facts)))
        {
            var known = record.Facts.ToDictionary();
            foreach (var field in form.Fields.Where(field => field.Default is not null))
            {
                known[field.Id] = await loader.DefaultAsync(record, field);
            }

            typed.FindAll(value => value.FormId == form.Id).ForEach(value => known[value.FieldId] = value.Value);
            var fields = new JsonObject();
            foreach (
                var field in form.Fields.Where(field =>
                    field.Type == CalculationEntry.FieldType && field.When.Holds(known)
                )
            )
            {
                var entries = CaseCalculation.Of(field, known.GetValueOrDefault(field.Id, ""));
                fields[field.Id] = Verdicts(
                    entries,
                    new() { ["summary"] = record.Show(field, known.GetValueOrDefault(field.Id, "")) }
                );
                all.AddRange(entries);
            }

            forms[form.Id] = fields;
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
