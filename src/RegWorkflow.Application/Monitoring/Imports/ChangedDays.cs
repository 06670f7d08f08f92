using RegWorkflow.Application.Data;
using RegWorkflow.Calculations.Reduction;

namespace RegWorkflow.Application.Monitoring.Imports;

/// <summary>Gathers what an import or its undoing changes, by quarter, so that a filed one it only spans is no obstacle.</summary>
internal sealed class ChangedDays
{
    private const int YearsAhead = 10;

    private readonly Dictionary<(Guid DeviceId, CalendarQuarter Quarter), Period> _changes = [];

    public void Add(Guid deviceId, Period changed)
    {
        // An out-of-control period without an end lasts for ever; an event can also be a mere moment.
        var end = Math.Clamp(changed.End.Ticks, changed.Start.Ticks + 1, changed.Start.AddYears(YearsAhead).Ticks);
        changed = changed with { End = new(end) };
        foreach (var quarter in CalendarQuarter.Covering(changed))
        {
            var part = changed.ClipTo(quarter.Period);
            _changes[(deviceId, quarter)] = _changes.TryGetValue((deviceId, quarter), out var known)
                ? Spanning(known, part)
                : part;
        }
    }

    public async Task RecordAsync(Work work)
    {
        foreach (var ((deviceId, _), period) in _changes)
        {
            await MonitoringChanges.RecordAsync(work, deviceId, period);
        }
    }

    public static Period Spanning(params IReadOnlyList<Period> periods) =>
        new(periods.Min(period => period.Start), periods.Max(period => period.End));
}
