using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Calculations.Reduction;

namespace RegWorkflow.Application.Monitoring;

/// <summary>A <see cref="LogEntry"/> as it is typed.</summary>
public sealed record NewLogEntry
{
    public Guid? MonitorId { get; set; }
    public LogKind Kind { get; set; }
    public DateTime? Start { get; set; }
    public DateTime? End { get; set; }
    public string Reason { get; set; } = "";
    public string CorrectiveAction { get; set; } = "";
    public double? Value { get; set; }
    public DateTime? Like { get; set; }
}

/// <summary>Events, exempt periods, hand edits and choices of substitute data. A mistake is voided, never erased.</summary>
public sealed class MonitoringLog(Database database)
{
    /// <summary>Adds all of them or none.</summary>
    public async Task AddAsync(Actor actor, Guid deviceId, params IEnumerable<NewLogEntry> entries)
    {
        await using var work = await database.BeginAsync(actor);
        var device = await work.Db.RequirePartAsync<Device>(actor, deviceId, Permission.Edit);
        var monitors = await work
            .Db.Set<CemsMonitor>()
            .Where(monitor => monitor.DeviceId == deviceId)
            .ToDictionaryAsync(monitor => monitor.Id, monitor => monitor.Name);
        var sequence = await work
            .Db.Set<LogEntry>()
            .Where(entry => entry.DeviceId == deviceId)
            .MaxAsync(entry => (int?)entry.Sequence)
            ?? 0;
        foreach (var typed in entries)
        {
            var entry = Check(typed, device, ++sequence, actor);
            Entered.Require(
                entry.MonitorId is { } id ? monitors.ContainsKey(id) : !entry.Kind.NeedsMonitor(),
                "Monitor",
                "choose one of the device's monitors."
            );
            await MonitoringChanges.RecordAsync(work, deviceId, entry.Period);
            work.Db.Add(entry);
            var of = entry.MonitorId is { } monitorId ? $"{device.Name}, {monitors[monitorId]}" : device.Name;
            work.Audit(
                device.FacilityId,
                $"Logged for {of}: {entry}",
                details: $"{entry.Reason}\n{entry.CorrectiveAction}".Trim()
            );
        }

        await work.CommitHousekeepingAsync();
    }

    public async Task VoidAsync(Actor actor, Guid entryId, string reason)
    {
        await using var work = await database.BeginAsync(actor);
        var entry = await work.Db.RequirePartAsync<LogEntry>(actor, entryId, Permission.Manage);
        Entered.Require(entry.VoidedBecause is null, "Entry", "it is void already.");
        await MonitoringChanges.RecordAsync(work, entry.DeviceId, entry.Period);
        entry.VoidedBecause = Entered.Needed(reason, "Reason");
        work.Audit(entry.FacilityId, $"Voided the log entry {entry}");
        await work.CommitAsync();
    }

    /// <summary>Ends an out-of-control period that was entered while it went on.</summary>
    public async Task EndAsync(Actor actor, Guid entryId, DateTime? end)
    {
        await using var work = await database.BeginAsync(actor);
        var entry = await work.Db.RequirePartAsync<LogEntry>(actor, entryId, Permission.Edit);
        Entered.Require(entry.GoesOn, "Ended", "the period has ended already.");
        Entered.Require(Entered.Needed(end, "Ended") > entry.Start, "Ended", "it must be after the beginning.");
        await MonitoringChanges.RecordAsync(work, entry.DeviceId, new Period(end!.Value, DateTime.MaxValue));
        entry.End = end;
        work.Audit(entry.FacilityId, $"Ended the log entry {entry}");
        await work.CommitAsync();
    }

    private static LogEntry Check(NewLogEntry typed, Device device, int sequence, Actor actor)
    {
        var (kind, start) = (typed.Kind, Entered.Needed(typed.Start, "Began"));
        var end = kind.NeedsEnd() ? Entered.Needed(typed.End, "Ended") : typed.End;
        Entered.Require(!(end <= start), "Ended", "it must be after the beginning.");
        return new()
        {
            FacilityId = device.FacilityId,
            DeviceId = device.Id,
            MonitorId = kind.IsOfDevice() ? null : typed.MonitorId,
            Kind = kind,
            Start = start,
            End = end,
            Reason = Entered.Needed(typed.Reason, "Reason"),
            CorrectiveAction = Typed.Lines(typed.CorrectiveAction, "Corrective action"),
            Value = kind.NeedsValue() ? Entered.Needed(typed.Value, "Value") : null,
            Like = kind == LogKind.SimilarPeriod ? Entered.Needed(typed.Like, "Similar period began") : null,
            Sequence = sequence,
            EnteredBy = actor.Name,
        };
    }
}
