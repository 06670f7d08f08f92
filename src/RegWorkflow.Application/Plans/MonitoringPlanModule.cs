using System.Text.Json;
using System.Text.Json.Nodes;
using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Data;
using RegWorkflow.Processes;

namespace RegWorkflow.Application.Plans;

/// <summary>The monitoring plan of Env-A 808.04.</summary>
internal sealed class MonitoringPlanModule(PlanVersions versions) : PlanModule(PlanKind.Monitoring, versions)
{
    private const string Document = "plan";

    protected override string HowToChange => "Open a monitoring plan change to alter it (Env-A 808.04(e)).";

    protected override Task AddRowsAsync(RegWorkflowDb db, CaseRecord record, PlanBasis basis, JsonObject values)
    {
        values["planComponents"] = basis.Values.GetValueOrDefault("components") is { Length: > 0 } rows
            ? JsonSerializer.SerializeToNode(FieldValues.ReadRows(rows))
            : values["monitors"]?.DeepClone();
        return Task.CompletedTask;
    }

    // A change request holds only what it changes (Env-A 808.04(f)), so its document does not need the whole form.
    protected override IEnumerable<Finding> Review(
        CaseRecord record,
        FilledForm form,
        PlanBasis basis,
        IReadOnlyList<PlanChange> changes
    )
    {
        if (record.Documents.All(document => document.Needs.Contains(Name)))
        {
            yield break;
        }

        if (basis.Version is null)
        {
            yield return new(
                "No approved plan is on record for this device, so the request cannot show the old text. Fill in only the parts that change, "
                    + "or first enter the approved plan as a CEM monitoring plan case."
            );
        }

        if (changes.Count == 0)
        {
            yield return new("Nothing differs from the plan in force yet.", Document, Name);
        }

        foreach (
            var gap in form.Findings(Document)
                .Where(gap => basis.Version is not null ? WasFilledOrIsNew(gap) : IsTyped(gap))
        )
        {
            yield return gap;
        }

        bool IsTyped(Finding gap) => form.Fields.Any(f => f.Definition.Id == gap.FieldId && f.Value.Length > 0);

        // A part that only applies because of this change, such as (8), must be filled in too.
        bool WasFilledOrIsNew(Finding gap) =>
            changes.Any(change => change.Field.Id == gap.FieldId)
            || !form.Definition.Field(gap.FieldId!).When.Holds(basis.Values);
    }
}
