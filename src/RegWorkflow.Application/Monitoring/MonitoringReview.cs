using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Application.Files;
using RegWorkflow.Calculations.Reduction;

namespace RegWorkflow.Application.Monitoring;

/// <summary>A reduced quarter with what stands around it.</summary>
/// <param name="Quarters">Those that can be chosen, latest first.</param>
/// <param name="SinceFiling">How the report's tables differ from the revision that was last filed.</param>
public sealed record QuarterView(
    DeviceQuarter Reduced,
    IReadOnlyList<CalendarQuarter> Quarters,
    Case? Report,
    Case? Plan,
    bool IsLocked,
    IReadOnlyList<ReportChange> SinceFiling
);

/// <summary>The records of a quarter that no longer count.</summary>
public sealed record VoidedRecords(IReadOnlyList<LogEntry> Log, IReadOnlyList<DriftCheck> Checks);

public sealed class MonitoringReview
{
    private readonly Database _database;
    private readonly QuarterReducer _reducer;
    private readonly TimeProvider _clock;

    internal MonitoringReview(Database database, QuarterReducer reducer, TimeProvider clock) =>
        (_database, _reducer, _clock) = (database, reducer, clock);

    /// <summary>For each device that has monitors, its latest quarter with data, and the one before while its report is due.</summary>
    public async Task<IReadOnlyList<QuarterView>> OverviewAsync(Actor actor, Guid facilityId)
    {
        await using var db = _database.Read();
        await db.RequireAsync(actor, facilityId, Permission.View);
        List<QuarterView> views = [];
        foreach (
            var device in await db.Set<Device>()
                .Where(each =>
                    each.FacilityId == facilityId && db.Set<CemsMonitor>().Any(monitor => monitor.DeviceId == each.Id)
                )
                .OrderBy(each => each.Name)
                .ToListAsync()
        )
        {
            var latest = await ViewAsync(db, device, null);
            views.Add(latest);
            if (
                !latest.Reduced.HasEnded
                && await ViewAsync(db, device, latest.Reduced.Quarter.Plus(-1))
                    is ({ Reduced.HasReadings: true, Report: null } or { Report.Status: CaseStatus.Open })
                        and var before
            )
            {
                views.Add(before);
            }
        }

        return views;
    }

    /// <param name="quarter">Null for the latest with data.</param>
    public async Task<QuarterView> QuarterAsync(Actor actor, Guid deviceId, CalendarQuarter? quarter)
    {
        await using var db = _database.Read();
        return await ViewAsync(db, await db.RequirePartAsync<Device>(actor, deviceId, Permission.View), quarter);
    }

    /// <summary>The quarter that a case is about, also for a contractor who is invited to it. Null while the case names none.</summary>
    public async Task<QuarterView?> OfCaseAsync(Actor actor, Guid caseId)
    {
        await using var db = _database.Read();
        return
            await db.RequireCaseAsync(actor, caseId, Permission.View)
                is { ProcessId: QuarterCases.Report or QuarterCases.AvailabilityPlan, DeviceId: { } deviceId } about
            && QuarterCases.QuarterOf(about.Facts) is { } quarter
            ? await ViewAsync(db, (await db.FindAsync<Device>(deviceId))!, quarter)
            : null;
    }

    public async Task<VoidedRecords> VoidedAsync(Actor actor, Guid deviceId, CalendarQuarter quarter)
    {
        await using var db = _database.Read();
        await db.RequirePartAsync<Device>(actor, deviceId, Permission.View);
        var (start, end) = quarter.Period;
        var monitors = db.Set<CemsMonitor>()
            .Where(monitor => monitor.DeviceId == deviceId)
            .Select(monitor => monitor.Id);
        return new(
            (
                await db.Set<LogEntry>()
                    .Where(entry => entry.DeviceId == deviceId && entry.VoidedBecause != null)
                    .ToListAsync()
            ).FindAll(entry => entry.Period.Overlaps(quarter.Period)),
            await db.Set<DriftCheck>()
                .Where(check =>
                    monitors.Contains(check.MonitorId)
                    && check.VoidedBecause != null
                    && check.Completed >= start
                    && check.Completed < end
                )
                .ToListAsync()
        );
    }

    /// <summary>One of the two files that go with the report, as it would be now.</summary>
    public async Task<Download> DataFileAsync(Actor actor, Guid deviceId, CalendarQuarter? quarter, bool ofAverages)
    {
        var reduced = (await QuarterAsync(actor, deviceId, quarter)).Reduced;
        var file = ofAverages ? DataFiles.Averages(reduced) : DataFiles.Hours(reduced);
        return new(file.Name, new MemoryStream(file.Content));
    }

    private async Task<QuarterView> ViewAsync(RegWorkflowDb db, Device device, CalendarQuarter? chosen)
    {
        var facility = await db.Set<Facility>().SingleAsync(each => each.Id == device.FacilityId);
        var current = CalendarQuarter.Of(facility.StandardTimeAt(_clock.GetUtcNow()));
        var withData = await QuarterReducer.QuartersAsync(db, device.Id);
        var quarter = chosen ?? withData.LastOrDefault(current);
        var reduced = await _reducer.ReduceAsync(db, device.Id, quarter);
        var report = await StandingAsync(QuarterCases.Report);
        var start = quarter.Period.Start;
        return new(
            reduced,
            [.. withData.Union([quarter, current, current.Plus(-1)]).OrderByDescending(each => each.FirstDay)],
            report,
            await StandingAsync(QuarterCases.AvailabilityPlan),
            await db.Set<QuarterLock>().AnyAsync(locked => locked.DeviceId == device.Id && locked.Start == start),
            (report is null ? null : await ReportRevisions.SinceFilingAsync(db, report.Id, reduced))?.Changes ?? []
        );

        async Task<Case?> StandingAsync(string processId) =>
            (await QuarterCases.OfAsync(db, processId, device.Id, quarter)).Find(each =>
                each.Status != CaseStatus.Cancelled
            );
    }
}
