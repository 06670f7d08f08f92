using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Application.Obligations;
using RegWorkflow.Processes;

namespace RegWorkflow.Application.Duties;

/// <summary>All that a facility's duties follow from, read at one moment.</summary>
internal sealed record Plant
{
    public required Facility Facility { get; init; }

    public required DateOnly Today { get; init; }

    /// <summary>The day from which a duty that has no case yet is this installation's to track.</summary>
    public required DateOnly KnownSince { get; init; }

    /// <summary>How far ahead occurrences are listed.</summary>
    public required DateOnly Horizon { get; init; }

    public required IReadOnlyList<Device> Devices { get; init; }

    public required IReadOnlyList<DeviceAnswers> Answers { get; init; }

    public required ILookup<Guid, CemsMonitor> Monitors { get; init; }

    /// <summary>By id, the cancelled ones too.</summary>
    public required IReadOnlyDictionary<Guid, Case> Cases { get; init; }

    /// <summary>The steps that stand, by case.</summary>
    public required ILookup<Guid, (string Step, DateOnly On)> Steps { get; init; }

    public required IReadOnlyDictionary<string, DutyCase> Links { get; init; }

    public required WorkingDays WorkingDays { get; init; }

    public required ProcessCatalog Catalog { get; init; }

    /// <summary>The devices whose interview has been answered.</summary>
    public IEnumerable<Unit> Units =>
        Devices.Join(
            Answers,
            device => device.Id,
            answers => answers.DeviceId,
            (device, answers) => new Unit(this, device, answers)
        );

    public static async Task<Plant> LoadAsync(
        RegWorkflowDb db,
        ProcessCatalog catalog,
        Guid facilityId,
        DateTimeOffset now,
        DateOnly? horizon = null
    )
    {
        var facility = await db.Set<Facility>().AsNoTracking().SingleAsync(f => f.Id == facilityId);
        var today = facility.DayAt(now);
        var through = await db.Set<DutyProgress>()
            .Where(p => p.FacilityId == facilityId)
            .Select(p => (DateOnly?)p.Through)
            .SingleOrDefaultAsync();
        var cases = db.Set<Case>().AsNoTracking().Where(c => c.FacilityId == facilityId);
        var steps = await db.Set<CaseEvent>()
            .Where(e => e.Kind == CaseEventKind.Step && e.Voided == null && cases.Select(c => c.Id).Contains(e.CaseId))
            .Select(e => new
            {
                e.CaseId,
                e.Key,
                e.On,
            })
            .ToListAsync();
        return new()
        {
            Facility = facility,
            Today = today,
            KnownSince = new[] { through ?? today, facility.TrackedFrom }.Max(),
            Horizon = new[] { horizon ?? today, today.AddYears(1) }.Max(),
            Devices = await Parts<Device>().OrderBy(device => device.Name).ToListAsync(),
            Answers = await Parts<DeviceAnswers>().ToListAsync(),
            Monitors = (await Parts<CemsMonitor>().ToListAsync()).ToLookup(monitor => monitor.DeviceId),
            Cases = await cases.ToDictionaryAsync(c => c.Id),
            Steps = steps.ToLookup(e => e.CaseId, e => (e.Key!, e.On)),
            Links = await db.Set<DutyCase>()
                .Where(link => link.FacilityId == facilityId)
                .ToDictionaryAsync(link => link.Key),
            WorkingDays = await HolidayList.WorkingDaysAsync(db),
            Catalog = catalog,
        };

        IQueryable<T> Parts<T>()
            where T : FacilityPart => db.Set<T>().AsNoTracking().Where(part => part.FacilityId == facilityId);
    }

    /// <summary>The facility's own deadlines that a case with these facts would have.</summary>
    public IEnumerable<Deadline> DeadlinesOf(string processId, IEnumerable<KeyValuePair<string, string>> facts) =>
        Catalog.Find(processId) is { } process
            ? Schedule
                .Of(Facts.Stored(process, facts), WorkingDays)
                .Where(deadline => deadline.Definition.Party == Party.Facility)
            : [];

    /// <summary>The last of those deadlines. The workflow file is the one home of every period.</summary>
    public DateOnly? DueOf(string processId, IReadOnlyDictionary<string, string> facts) =>
        DeadlinesOf(processId, facts).Max(deadline => (DateOnly?)deadline.Due);

    /// <summary>From the one before tracking began, whose reports may still be due, to the horizon.</summary>
    public IEnumerable<Quarter> Quarters()
    {
        var start = DayText.IsInRange(Facility.TrackedFrom.Year) ? Facility.TrackedFrom : Today;
        for (var quarter = Quarter.Of(start).Plus(-1); quarter.FirstDay <= Horizon; quarter = quarter.Plus(1))
        {
            yield return quarter;
        }
    }
}
