using System.Text.Json;
using System.Text.Json.Nodes;
using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Monitoring;
using RegWorkflow.Processes;

namespace RegWorkflow.Application.Plans;

/// <summary>The monitoring plan of Env-A 808.04.</summary>
internal sealed class MonitoringPlanModule(PlanVersions versions) : PlanModule(PlanKind.Monitoring, versions)
{
    private const string Document = "plan";

    protected override string HowToChange => "Open a monitoring plan change to alter it (Env-A 808.04(e)).";

    protected override async Task AddRowsAsync(RegWorkflowDb db, CaseRecord record, PlanBasis basis, JsonObject values)
    {
        var rows = basis.Values.GetValueOrDefault("components") is { Length: > 0 } listed
            ? JsonSerializer.SerializeToNode(FieldValues.ReadRows(listed))
            : values["monitors"]?.DeepClone();
        values["planComponents"] = rows;
        if (
            record.Case is { ParentId: { } parentId, DeviceId: { } deviceId }
            && (await Repair.OfAsync(db, deviceId)).Find(repair => repair.Case.Id == parentId)?.Swap is { } swap
            && RowOf(rows, swap, record) is { } row
        )
        {
            row["manufacturer"] = swap.Installed.Manufacturer ?? $"{row["manufacturer"]}";
            row["model"] = swap.Installed.Model ?? $"{row["model"]}";
            row["serialNumber"] = swap.Installed.SerialNumber ?? $"{row["serialNumber"]}";
        }
    }

    // The plan may have its own name for a monitor, and one analyzer may serve several.
    private static JsonNode? RowOf(JsonNode? rows, AnalyzerSwap swap, CaseRecord record)
    {
        return With("name", record.Setting.Monitors.FirstOrDefault(monitor => monitor.Id == swap.MonitorId)?.Name)
            ?? With("serialNumber", swap.Removed.SerialNumber);

        JsonNode? With(string column, string? value) =>
            value is { Length: > 0 } ? rows?.AsArray().FirstOrDefault(row => $"{row?[column]}" == value) : null;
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
