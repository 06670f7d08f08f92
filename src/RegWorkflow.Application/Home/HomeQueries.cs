using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Application.Notices;
using RegWorkflow.Application.Obligations;

namespace RegWorkflow.Application.Home;

/// <summary>What the home page shows beside the <see cref="Agenda"/>.</summary>
public sealed class HomeQueries(Database database, TimeProvider clock)
{
    /// <summary>The facility's first own deadline after a day, so that a quiet month still says what comes next.</summary>
    public async Task<Obligation?> NextAfterAsync(Actor actor, Guid facilityId, DateOnly day)
    {
        await using var db = database.Read();
        return await Open(db, actor)
            .Where(o => o.FacilityId == facilityId && !o.IsAgencys && o.SendBy > day)
            .OrderBy(o => o.Due)
            .FirstOrDefaultAsync();
    }

    /// <summary>Whether anything is overdue at another of the actor's facilities.</summary>
    public async Task<bool> IsOverdueElsewhereAsync(Actor actor, Facility here)
    {
        await using var db = database.Read();
        var today = here.DayAt(clock.GetUtcNow());
        return await Open(db, actor).AnyAsync(o => o.FacilityId != here.Id && !o.IsAgencys && o.Due < today);
    }

    private static IQueryable<Obligation> Open(RegWorkflowDb db, Actor actor) =>
        db.SeenBy(actor).Where(obligation => obligation.Status == ObligationStatus.Open);
}
