using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Application.Obligations;

namespace RegWorkflow.Application.Notices;

/// <param name="Urgency">Such as "3 days overdue" or "send today".</param>
public sealed record AgendaItem(
    Obligation Obligation,
    string Facility,
    string? Assignee,
    string Urgency,
    bool IsOverdue,
    bool IsPressing
);

/// <summary>The facility's own open obligations that are overdue or near, for the home page.</summary>
public sealed class Agenda(Database database, TimeProvider clock)
{
    public const int DaysAhead = DailyNotices.DigestDays;
    private const int PressingDays = 7;

    /// <param name="facilityId">Null for every facility that the actor can see.</param>
    public async Task<IReadOnlyList<AgendaItem>> ListAsync(Actor actor, Guid? facilityId)
    {
        await using var db = database.Read();
        var now = clock.GetUtcNow();
        var horizon = DateOnly.FromDateTime(now.UtcDateTime).AddDays(DaysAhead + 1);
        var rows = await (
            from obligation in db.SeenBy(actor)
            where obligation.Status == ObligationStatus.Open && !obligation.IsAgencys && obligation.SendBy <= horizon
            where facilityId == null || obligation.FacilityId == facilityId
            join facility in db.Set<Facility>() on obligation.FacilityId equals facility.Id
            let assignee = db
                .Users.Where(user => user.Id == obligation.AssigneeId)
                .Select(user => user.Name)
                .FirstOrDefault()
            orderby obligation.Due, obligation.Title
            select new
            {
                obligation,
                facility,
                assignee,
            }
        ).ToListAsync();
        return
        [
            .. from row in rows
            let today = row.facility.DayAt(now)
            where row.obligation.SendBy <= today.AddDays(DaysAhead)
            select new AgendaItem(
                row.obligation,
                row.facility.Name,
                row.assignee,
                row.obligation.UrgencyOn(today),
                today > row.obligation.Due,
                row.obligation.SendBy <= today.AddDays(PressingDays)
            ),
        ];
    }
}
