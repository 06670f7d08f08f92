using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Data;
using RegWorkflow.Processes;

namespace RegWorkflow.Application.Plans;

public sealed record PlanVersion(PlanKind Kind, int Number, DateOnly Since, Case Case)
{
    /// <summary>The page that shows its text, relative to the site's root.</summary>
    public string Link => $"{Case.Link}/{Kind.Id}";
}

/// <summary>One part of a plan, before and after, as people read it.</summary>
/// <param name="Old">Null where no earlier version is on record.</param>
public sealed record PlanChange(FieldDefinition Field, string? Old, string New);

/// <summary>The version that a case builds on, with its fields as stored.</summary>
/// <param name="Typed">What people typed into the case's own plan.</param>
internal sealed record PlanBasis(
    PlanVersion? Version,
    IReadOnlyDictionary<string, string> Values,
    IReadOnlyDictionary<string, string> Typed
)
{
    public bool Differs(FieldDefinition field, string value) =>
        Tidy(field, value) != Tidy(field, Values.GetValueOrDefault(field.Id, ""));

    public IReadOnlyList<PlanChange> ChangesIn(CaseRecord record, PlanKind kind) =>
        [
            .. from field in record.Form(kind.Id)?.Fields ?? []
            where field.Applies && Differs(field.Definition, field.Value)
            where Version is not null || Typed.ContainsKey(field.Definition.Id)
            let old = Version is null
                ? null
                : record.Show(field.Definition, Values.GetValueOrDefault(field.Definition.Id, ""))
            select new PlanChange(field.Definition, old, record.Show(field.Definition, field.Value)),
        ];

    private static string Tidy(FieldDefinition field, string value) =>
        (FieldReader.Read(field, value).Value ?? value).ReplaceLineEndings("\n");
}

/// <summary>Finds the versions of a plan among a facility's cases. It checks no permission.</summary>
internal sealed class PlanVersions(ProcessCatalog catalog)
{
    /// <summary>The fact that a step sets when the case's form comes into force.</summary>
    public const string Effective = "planEffective";

    /// <summary>Stands as the author of the values that were stored only because the plan was locked.</summary>
    public const string Locker = "RegWorkflow";

    /// <summary>Oldest first, so that the last is in force.</summary>
    public async Task<IReadOnlyList<PlanVersion>> ListAsync(
        RegWorkflowDb db,
        PlanKind kind,
        Guid facilityId,
        Guid? deviceId
    ) =>
        [
            .. (await CasesAsync(db, kind, facilityId, deviceId))
                .Where(c => c.Facts.ContainsKey(Effective))
                .OrderBy(c => c.Facts[Effective], StringComparer.Ordinal)
                .ThenBy(c => c.Number, StringComparer.Ordinal)
                .Select((c, index) => new PlanVersion(kind, index + 1, c.DateOf(Effective)!.Value, c)),
        ];

    public async Task<List<Case>> CasesAsync(RegWorkflowDb db, PlanKind kind, Guid facilityId, Guid? deviceId)
    {
        List<string> processes =
        [
            .. catalog.All.Where(process => process.Modules.Contains(kind.Id)).Select(process => process.Id),
        ];
        return await db.Set<Case>()
            .AsNoTracking()
            .Where(c =>
                c.FacilityId == facilityId && processes.Contains(c.ProcessId) && c.Status != CaseStatus.Cancelled
            )
            .Where(c => !kind.PerDevice || c.DeviceId == deviceId)
            .ToListAsync();
    }

    /// <summary>The version before the case's own, or the one in force while the case has none.</summary>
    public async Task<PlanBasis> BasisOfAsync(RegWorkflowDb db, PlanKind kind, Case of)
    {
        var version = (await ListAsync(db, kind, of.FacilityId, of.DeviceId))
            .TakeWhile(v => v.Case.Id != of.Id)
            .LastOrDefault();
        var basisId = version?.Case.Id;
        var values = await db.Set<FormValue>()
            .AsNoTracking()
            .Where(v => v.FormId == kind.Id && (v.CaseId == of.Id || v.CaseId == basisId))
            .ToListAsync();
        return new(
            version,
            values.Where(v => v.CaseId == basisId).ToDictionary(v => v.FieldId, v => v.Value),
            values.Where(v => v.CaseId == of.Id && v.ChangedBy != Locker).ToDictionary(v => v.FieldId, v => v.Value)
        );
    }
}
