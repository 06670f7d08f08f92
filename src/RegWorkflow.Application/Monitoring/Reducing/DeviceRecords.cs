using RegWorkflow.Application.Data;
using RegWorkflow.Application.Duties;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Calculations.Reduction;

namespace RegWorkflow.Application.Monitoring;

/// <summary>All that a device's reduction takes besides its readings. Voided records are left out.</summary>
internal sealed record DeviceRecords(
    Facility Facility,
    Device Device,
    DeviceReduction Settings,
    IReadOnlyList<MonitorRecords> Monitors,
    IReadOnlyList<EmissionLimit> Limits,
    IReadOnlyList<LogEntry> Log,
    IReadOnlyList<Repair> Repairs
)
{
    /// <param name="asOf">The monitors bear the analyzers that they had at the end of this day; null for today's.</param>
    public static async Task<DeviceRecords> LoadAsync(
        RegWorkflowDb db,
        Guid deviceId,
        ILookup<Guid, AuditOutcome> audits,
        DateOnly? asOf
    )
    {
        var device = await All<Device>().SingleAsync(each => each.Id == deviceId);
        var monitors = await All<CemsMonitor>()
            .Where(each => each.DeviceId == deviceId)
            .OrderBy(each => each.Name)
            .ToListAsync();
        var repairs = await Repair.OfAsync(db, deviceId);
        foreach (var later in repairs.Where(repair => repair.On > asOf).Reverse())
        {
            if (later.Swap is { } swap && monitors.Find(later.Concerns) is { } monitor)
            {
                swap.Removed.PutOn(monitor);
            }
        }

        List<Guid> ids = [.. monitors.Select(monitor => monitor.Id)];
        var settings = await All<MonitorReduction>()
            .Where(each => ids.Contains(each.Id))
            .ToDictionaryAsync(each => each.Id);
        var checks = await All<DriftCheck>()
            .Where(each => ids.Contains(each.MonitorId) && each.VoidedBecause == null)
            .OrderBy(each => each.Completed)
            .ToListAsync();
        var explanations = await All<Explanation>().Where(each => ids.Contains(each.MonitorId)).ToListAsync();
        var answers = await All<DeviceAnswers>().SingleOrDefaultAsync(each => each.DeviceId == deviceId);
        var bottles = await All<GasBottle>().Where(each => ids.Contains(each.MonitorId)).ToListAsync();
        var log = await All<LogEntry>()
            .Where(each => each.DeviceId == deviceId && each.VoidedBecause == null)
            .OrderBy(each => each.Sequence)
            .ThenBy(each => each.Start)
            .ToListAsync();
        return new(
            await All<Facility>().SingleAsync(each => each.Id == device.FacilityId),
            device,
            await All<DeviceReduction>().SingleOrDefaultAsync(each => each.Id == deviceId)
                ?? new()
                {
                    Id = deviceId,
                    FacilityId = device.FacilityId,
                    Fuel = device.OnlyFuel(),
                },
            [
                .. monitors.Select(monitor => new MonitorRecords(
                    monitor,
                    settings.GetValueOrDefault(monitor.Id) ?? new() { Id = monitor.Id, FacilityId = device.FacilityId },
                    checks.FindAll(check => check.MonitorId == monitor.Id),
                    [.. audits[monitor.Id]],
                    log.FindAll(entry => entry.Concerns(monitor)),
                    explanations.FindAll(explanation => explanation.MonitorId == monitor.Id),
                    bottles.FindAll(bottle => bottle.MonitorId == monitor.Id),
                    repairs.FindAll(repair => repair.Concerns(monitor))
                )
                {
                    AuditedEarlier =
                        monitor.Parameter == Pollutants.Opacity
                            ? [answers?.LastOpacityAudit]
                            : [answers?.LastGasAudit, answers?.LastRata],
                }),
            ],
            await All<EmissionLimit>()
                .Where(each => each.DeviceId == deviceId && each.Averaging != Averaging.StackTest)
                .OrderBy(each => each.Id)
                .ToListAsync(),
            log,
            repairs
        );

        IQueryable<T> All<T>()
            where T : class => db.Set<T>().AsNoTracking();
    }
}

/// <param name="Log">The monitor's entries and the device's. Where two disagree, the later in the list holds.</param>
internal sealed record MonitorRecords(
    CemsMonitor Monitor,
    MonitorReduction Settings,
    IReadOnlyList<DriftCheck> Checks,
    IReadOnlyList<AuditOutcome> Audits,
    IReadOnlyList<LogEntry> Log,
    IReadOnlyList<Explanation> Explanations,
    IReadOnlyList<GasBottle> Bottles,
    IReadOnlyList<Repair> Repairs
)
{
    /// <summary>The days of audits from before RegWorkflow was in use, as the device's interview gives them.</summary>
    public IReadOnlyList<DateOnly?> AuditedEarlier { get; init; } = [];

    /// <summary>None where neither the specification and span nor the settings give a drift limit.</summary>
    public IReadOnlyList<DriftRule> Drift { get; } =
        Settings.DriftLimit is not null || (Monitor.Span is not null && DriftRules.Knows(Monitor.Specification))
            ? DriftRules.For(
                Monitor.Specification,
                Monitor.Span ?? 0,
                Monitor is { IsPart75: true, Span: not null },
                [.. Checks.Select(check => check.AsDailyCheck())],
                Settings.DriftLimit
            )
            : [];

    public IEnumerable<LogEntry> Logged(LogKind kind) => Log.Where(entry => entry.Kind == kind);

    public IReadOnlyList<OutOfControlPeriod> OutOfControl(Period within) =>
        OutOfControlPeriod.Union(
            [
                .. Drift.SelectMany(rule => rule.OutOfControl(Checks.Select(check => check.AsDailyCheck()))),
                .. AuditOutcome.OutOfControl(Audits),
                .. Logged(LogKind.OutOfControl)
                    .Select(entry => new OutOfControlPeriod(entry.Period, [new(entry.Reason, "Env-A 808.01(g)")])),
            ],
            within
        );

    /// <summary>The repair made while it was out of control, which after a failed audit can lie in another quarter.</summary>
    public Repair? RepairOf(Period outOfControl) =>
        Repairs.LastOrDefault(repair =>
            AuditOutcome
                .OutOfControl(Audits)
                .Select(failed => failed.Period)
                .Where(outOfControl.Overlaps)
                .Append(outOfControl)
                .Any(repair.IsDuring)
        );

    /// <summary>The readings with the hand edits applied, judged minute by minute.</summary>
    /// <param name="takesValues">A corrected value is in the unit of one channel, and leaves the others alone.</param>
    public MonitorMinutes Judge(MinuteSeries readings, Operation operation, bool takesValues) =>
        new(
            readings.Edited(
                from entry in Log
                where entry.Kind.Status() is not null && (takesValues || entry.Value is null)
                select (entry.Period, entry.Kind.Status()!.Value, entry.Value)
            ),
            operation,
            OutOfControl(readings.Period).Select(found => found.Period),
            Monitor.CertifiedOn?.ToDateTime(TimeOnly.MinValue)
        );
}
