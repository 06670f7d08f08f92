using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Application.Obligations;

namespace RegWorkflow.Application.Notices;

/// <summary>An open obligation on its facility's today, with the people who hear of it.</summary>
/// <param name="Assignee">Null where it has none, or where that person can no longer open it.</param>
/// <param name="Overseers">The managers and the responsible officials, whose digest lists it.</param>
internal sealed record Watched(
    Obligation Obligation,
    Facility Facility,
    DateOnly Today,
    AppUser? Assignee,
    IReadOnlyList<Guid> Managers,
    IReadOnlyList<Guid> Overseers
)
{
    public bool IsOverdue => Today > Obligation.Due;

    /// <summary>The assignee, or the managers where there is none; once it is overdue, both.</summary>
    public bool Reminds(Guid userId) =>
        !Obligation.IsAgencys
        && (Assignee?.Id == userId || ((Assignee is null || IsOverdue) && Managers.Contains(userId)));

    public bool Concerns(Guid userId) => Assignee?.Id == userId || Overseers.Contains(userId);
}

/// <summary>Finds who must hear of what.</summary>
internal static class Audience
{
    public static async Task<List<Watched>> WatchedAsync(RegWorkflowDb db, DateTimeOffset now, int daysAhead)
    {
        var horizon = DateOnly.FromDateTime(now.UtcDateTime).AddDays(daysAhead + 1);
        var obligations = await db.Tracked()
            .Where(o => o.Status == ObligationStatus.Open && o.SendBy <= horizon)
            .OrderBy(o => o.Due)
            .ThenBy(o => o.Title)
            .ToListAsync();
        var assignees = await AssigneesAsync(db, obligations, horizon);
        var facilities = await db.Set<Facility>().ToDictionaryAsync(facility => facility.Id);
        var officials = (
            await db.Set<Membership>().Where(m => m.Role == Role.ResponsibleOfficial).ToListAsync()
        ).ToLookup(m => m.FacilityId, m => m.UserId);

        List<Watched> watched = [];
        foreach (var group in obligations.GroupBy(obligation => facilities[obligation.FacilityId]))
        {
            var managers = await db.ManagersOf(group.Key.Id).Select(user => user.Id).ToListAsync();
            List<Guid> overseers = [.. managers, .. officials[group.Key.Id]];
            var today = group.Key.DayAt(now);
            watched.AddRange(
                group.Select(o => new Watched(
                    o,
                    group.Key,
                    today,
                    assignees.GetValueOrDefault(o.Id),
                    managers,
                    overseers
                ))
            );
        }

        return watched;
    }

    /// <summary>The day that limits a person to one message: it begins once it has begun at every facility.</summary>
    public static async Task<DateOnly?> TodayAsync(RegWorkflowDb db, DateTimeOffset now) =>
        (await db.Set<Facility>().ToListAsync()).Min(facility => (DateOnly?)facility.DayAt(now));

    private static async Task<Dictionary<Guid, AppUser>> AssigneesAsync(
        RegWorkflowDb db,
        List<Obligation> obligations,
        DateOnly horizon
    )
    {
        var ids = obligations.Select(obligation => obligation.AssigneeId).OfType<Guid>().Distinct().ToList();
        Dictionary<Guid, AppUser> byObligation = [];
        foreach (var user in await db.Reachable().Where(user => ids.Contains(user.Id)).ToListAsync())
        {
            var theirs = db.SeenBy(user.AsActor())
                .Where(o => o.AssigneeId == user.Id && o.Status == ObligationStatus.Open && o.SendBy <= horizon);
            foreach (var id in await theirs.Select(obligation => obligation.Id).ToListAsync())
            {
                byObligation[id] = user;
            }
        }

        return byObligation;
    }
}
