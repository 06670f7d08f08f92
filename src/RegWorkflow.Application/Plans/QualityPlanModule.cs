using System.Text.Json;
using System.Text.Json.Nodes;
using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Processes;

namespace RegWorkflow.Application.Plans;

/// <summary>The QA/QC plan of Env-A 808.06.</summary>
internal sealed class QualityPlanModule(PlanVersions versions) : PlanModule(PlanKind.Quality, versions)
{
    private const string Reasons = "reasons";
    private const string Recertifications = "recertifications";

    protected override string HowToChange => "Revise it in the next yearly review, or open a QA/QC plan revision.";

    // Env-A 808.06(b)(1): the plan sums up the tests after each change to a system, so it cannot stay as it is after one.
    public override async Task<IReadOnlyList<Finding>> ReviewAsync(RegWorkflowDb db, CaseRecord record)
    {
        var findings = await base.ReviewAsync(db, record);
        if (record.Status != CaseStatus.Open || record.Facts.ContainsKey(PlanVersions.Effective))
        {
            return findings;
        }

        var basis = await Versions.BasisOfAsync(db, PlanKind.Quality, record.Case);
        if (
            basis.Version is not { } inForce
            || basis.ChangesIn(record, PlanKind.Quality).Any(change => change.Field.Id == Recertifications)
        )
        {
            return findings;
        }

        var replacements = await db.Set<Case>()
            .AsNoTracking()
            .Where(c => c.FacilityId == record.Case.FacilityId && c.ProcessId == "component-replacement")
            .Where(c => c.Status != CaseStatus.Cancelled)
            .OrderBy(c => c.Number)
            .ToListAsync();
        var unreported =
            from replacement in replacements
            where replacement.DateOf("replaced") >= inForce.Since
            where FieldValues.ReadList(replacement.TextOf("effects")).Any(effect => effect != "none")
            select new Finding(
                $"{replacement} called for recertification. Revise the plan to sum up its results (Env-A 808.06(b)(1))."
            );
        return [.. findings, .. unreported];
    }

    protected override async Task AddRowsAsync(RegWorkflowDb db, CaseRecord record, PlanBasis basis, JsonObject values)
    {
        var listed = FieldValues.ReadRows(basis.Values.GetValueOrDefault("systems", ""));
        var devices = await db.Set<Device>()
            .Where(device => device.FacilityId == record.Case.FacilityId && device.RetiredOn == null)
            .ToDictionaryAsync(device => device.Id, device => device.Name);

        // Only a first version, and the certification of a device's system, take in monitors by themselves.
        var added =
            from monitor in record.Setting.Monitors
            where devices.ContainsKey(monitor.DeviceId) && (basis.Version is null || record.Device is not null)
            let name = $"{devices[monitor.DeviceId]}, {monitor.Name}"
            where listed.All(row => row.GetValueOrDefault("name") != name)
            orderby name
            select new Dictionary<string, string>
            {
                ["name"] = name,
                ["parameter"] = monitor.Parameter,
                ["specification"] = monitor.Specification,
            };
        values["planSystems"] = JsonSerializer.SerializeToNode(listed.Concat(added));

        values["planEdits"] = new JsonArray([
            .. record
                .Process.Form(Name)
                .Fields.Where(field =>
                    basis.Version is not null
                    && basis.Typed.TryGetValue(field.Id, out var value)
                    && basis.Differs(field, value)
                )
                .Select(field => new JsonObject { ["id"] = field.Id }),
        ]);
    }

    // Env-A 808.06(c)(5)a: the reasons for each change.
    protected override IEnumerable<Finding> Review(
        CaseRecord record,
        FilledForm form,
        PlanBasis basis,
        IReadOnlyList<PlanChange> changes
    )
    {
        if (basis.Version is null || record.Form(Reasons) is not { } reasons)
        {
            return [];
        }

        var explained = FieldValues
            .ReadRows(reasons.Values["changes"])
            .Where(row => row.ContainsKey("reason"))
            .Select(row => row.GetValueOrDefault("part"));
        return changes.Count == 0
            ? [new($"Nothing differs from version {basis.Version.Number} yet.", Name, Name)]
            : changes
                .Where(change => !explained.Contains(change.Field.Id))
                .Select(change => new Finding(
                    $"Give the reason for the change to “{change.Field.Label}”.",
                    Name,
                    Reasons,
                    "changes"
                ));
    }
}
