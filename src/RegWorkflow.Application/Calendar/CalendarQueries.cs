using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Duties;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Application.Obligations;
using RegWorkflow.Processes;

namespace RegWorkflow.Application.Calendar;

/// <summary>The stored obligations of a period, with those foreseen from the duties whose cases open later.</summary>
public sealed class CalendarQueries(Database database, ProcessCatalog catalog, TimeProvider clock)
{
    public const int MostYearsAhead = 10;

    public async Task<CalendarView> ViewAsync(Actor actor, CalendarFilter filter)
    {
        await using var db = database.Read();
        if (filter.FacilityId is { } chosen)
        {
            await db.RequireAsync(actor, chosen, Permission.View);
        }

        if (
            filter.To < filter.From
            || filter.To.Year - filter.From.Year > MostYearsAhead
            || !DayText.IsInRange(filter.From.Year)
        )
        {
            throw new RefusedException($"Choose a period of at most {MostYearsAhead} years.");
        }

        var visible = db.FacilitiesOf(actor, Permission.View);
        var facilities = await db.Set<Facility>()
            .Where(f =>
                visible.Contains(f.Id) && (filter.FacilityId == null ? !f.IsArchived : f.Id == filter.FacilityId)
            )
            .ToListAsync();
        List<Guid> ids = [.. facilities.Select(facility => facility.Id)];
        List<CalendarEntry> entries = [];
        List<(Guid FacilityId, Assignee Person)> people = [];
        foreach (var facility in facilities)
        {
            var staff = await Assignees
                .At(db, facility.Id)
                .OrderBy(user => user.Name)
                .Select(user => new Assignee(user.Id, user.Name))
                .ToListAsync();
            people.AddRange(staff.Select(person => (facility.Id, person)));
            entries.AddRange(await EntriesAsync(db, facility, staff, filter));
        }

        var workingDays = await HolidayList.WorkingDaysAsync(db);
        return new(
            [
                .. entries
                    .OrderBy(entry => entry.Obligation.Due)
                    .ThenBy(entry => entry.Obligation.Subject, StringComparer.Ordinal),
            ],
            [
                .. Enumerable
                    .Range(filter.From.Year, filter.To.Year - filter.From.Year + 1)
                    .SelectMany(workingDays.HolidaysIn),
            ],
            facilities.ToDictionary(facility => facility.Id, facility => facility.Name),
            await db.Set<Device>()
                .AsNoTracking()
                .Where(device => ids.Contains(device.FacilityId))
                .OrderBy(device => device.Name)
                .ToListAsync(),
            people.ToLookup(one => one.FacilityId, one => one.Person),
            await db.FacilitiesOf(actor, Permission.Manage).Where(id => ids.Contains(id)).ToListAsync()
        );
    }

    private static Standing StandingOf(Obligation obligation, Facility facility, DateOnly today) =>
        obligation.Status == ObligationStatus.Met
            ? (obligation.MetOn > obligation.Due && !obligation.IsAgencys ? Standing.MetLate : Standing.Met)
        : obligation.IsAgencys ? Standing.Waiting
        : obligation.Due < facility.TrackedFrom ? Standing.BeforeTracking
        : obligation.Due < today ? Standing.Overdue
        : Standing.Open;

    private static IEnumerable<Obligation> Foreseen(Plant plant) =>
        from planned in DutyPlan.Of(plant, DutyPlan.DutiesOf(plant))
        where planned.NeedsCase
        let process = plant.Catalog.Get(planned.Duty.ProcessId)
        let opens = planned.Occurrence.OpensOn is { } day
            ? $"Its case opens on {day.InWords()}."
            : "Its case opens after the one before."
        from deadline in plant.DeadlinesOf(process.Id, planned.Occurrence.Facts.Concat(planned.Occurrence.Expected))
        select new Obligation
        {
            FacilityId = plant.Facility.Id,
            SourceId = Guid.Empty,
            Key = $"{planned.Key}/{deadline.Id}",
            DeviceId = planned.Device?.Id,
            Title = deadline.Definition.Title,
            Subject = string.Join(
                ", ",
                new[] { planned.Occurrence.Label ?? process.Title, planned.Device?.Name }.OfType<string>()
            ),
            Link = planned.Device is null ? "facility/duties" : planned.Device.Link,
            Due = deadline.Due,
            SendBy = deadline.SendBy,
            Because = $"{deadline.Because}. {opens}",
            Citation = deadline.Citation,
            AssigneeId = planned.Occurrence.AssigneeId
                ?? plant.Answers.FirstOrDefault(answers => answers.DeviceId == planned.Device?.Id)?.AssigneeId,
        };

    private async Task<IEnumerable<CalendarEntry>> EntriesAsync(
        RegWorkflowDb db,
        Facility facility,
        List<Assignee> staff,
        CalendarFilter filter
    )
    {
        var now = clock.GetUtcNow();
        var today = facility.DayAt(now);
        var stored = await db.Set<Obligation>()
            .AsNoTracking()
            .Where(o => o.FacilityId == facility.Id && o.Status != ObligationStatus.Cancelled && o.Due <= filter.To)
            .Where(o => o.Due >= filter.From || (filter.WithEarlierOpen && o.Status == ObligationStatus.Open))
            .ToListAsync();
        List<Obligation> foreseen = [];
        if (filter.To >= today && filter.From <= today.AddYears(MostYearsAhead) && !facility.IsArchived)
        {
            var plant = await Plant.LoadAsync(db, catalog, facility.Id, now, filter.To);
            foreseen.AddRange(Foreseen(plant).Where(o => o.Due >= filter.From && o.Due <= filter.To));
        }

        // Whoever is told about an obligation that nobody holds.
        var manager = await Assignees.FirstManagerAsync(db, facility.Id);
        return from pair in stored
                .Select(o => (Obligation: o, Standing: StandingOf(o, facility, today)))
                .Concat(foreseen.Select(o => (Obligation: o, Standing: Standing.Foreseen)))
            let assignee = staff.Find(person => person.Id == pair.Obligation.AssigneeId)
                ?? staff.Find(person => person.Id == manager)
            where
                (filter.DeviceId is null || pair.Obligation.DeviceId == filter.DeviceId)
                && (filter.AssigneeId is null || assignee?.Id == filter.AssigneeId)
            select new CalendarEntry(pair.Obligation, pair.Standing, facility.Name, assignee);
    }
}
