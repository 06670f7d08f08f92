using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Data;

namespace RegWorkflow.Application.Plans;

/// <param name="Previous">Null where no earlier version is on record.</param>
/// <param name="Changes">Null where the case holds no plan, as a review without changes does not.</param>
public sealed record PlanComparison(PlanKind Kind, PlanVersion? Previous, IReadOnlyList<PlanChange>? Changes);

public sealed class PlanQueries
{
    private readonly Database _database;
    private readonly CaseLoader _loader;
    private readonly PlanVersions _versions;

    internal PlanQueries(Database database, CaseLoader loader, PlanVersions versions) =>
        (_database, _loader, _versions) = (database, loader, versions);

    /// <summary>Oldest first, so that the last is in force.</summary>
    public async Task<IReadOnlyList<PlanVersion>> VersionsAsync(
        Actor actor,
        PlanKind kind,
        Guid facilityId,
        Guid? deviceId = null
    )
    {
        await using var db = _database.Read();
        await db.RequireAsync(actor, facilityId, Permission.View);
        return await _versions.ListAsync(db, kind, facilityId, deviceId);
    }

    public async Task<PlanComparison> CompareAsync(Actor actor, Guid caseId)
    {
        await using var db = _database.Read();
        var record = await _loader.LoadAsync(db, await db.RequireCaseAsync(actor, caseId, Permission.View));
        var kind = PlanKind.All.FirstOrDefault(k => record.Process.Modules.Contains(k.Id))
            ?? throw new RefusedException("The case holds no plan.");
        var basis = await _versions.BasisOfAsync(db, kind, record.Case);
        return new(kind, basis.Version, record.Form(kind.Id) is null ? null : basis.ChangesIn(record, kind));
    }
}
