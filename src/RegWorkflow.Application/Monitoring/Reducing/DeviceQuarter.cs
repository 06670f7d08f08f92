using System.Globalization;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Calculations.Reduction;

namespace RegWorkflow.Application.Monitoring;

/// <summary>A device's quarter, reduced: what the review, the notices, the totals and the report all show.</summary>
public sealed class DeviceQuarter
{
    internal DeviceQuarter(DeviceHours hours, CalendarQuarter quarter, Period? extent, DateTimeOffset now)
    {
        var (records, period) = (hours.Records, quarter.Period);
        (Device, Quarter, Settings) = (records.Device, quarter, records.Settings);
        HasEnded = records.Facility.StandardTimeAt(now) >= period.End;
        HasReadings = extent?.Overlaps(period) == true;
        Operation = hours.Operation.During(period);

        // While the quarter runs, the time since the last data is not missing but still to come.
        var unknown = Operation.Unknown;
        ToCome = !HasEnded && unknown is [.., var last] && last.End == period.End ? last : new(period.End, period.End);
        UnknownOperation = [.. unknown.Where(each => each != ToCome)];
        Monitors = [.. records.Monitors.Select(monitor => new MonitorQuarter(hours, monitor, quarter, ToCome))];
        Unmonitored =
        [
            .. records
                .Limits.Where(limit => !Monitors.Any(each => each.Monitor.Parameter == limit.Pollutant))
                .Select(limit => new LimitResult(limit, null, $"The device has no {limit.Pollutant} monitor.")),
        ];
        Log = [.. records.Log.Where(entry => entry.Period.Overlaps(period)).OrderBy(entry => entry.Start)];
        Repairs = [.. records.Repairs.Where(repair => repair.IsDuring(period))];
    }

    public Device Device { get; }

    public CalendarQuarter Quarter { get; }

    public DeviceReduction Settings { get; }

    public bool HasEnded { get; }

    public bool HasReadings { get; }

    public Operation Operation { get; }

    /// <summary>The rest of a running quarter, after its last data. Empty once the quarter has ended.</summary>
    public Period ToCome { get; }

    /// <summary>When nothing says whether the device ran.</summary>
    public IReadOnlyList<Period> UnknownOperation { get; }

    public IReadOnlyList<MonitorQuarter> Monitors { get; }

    /// <summary>Standards on a continuous average for a pollutant that no monitor measures.</summary>
    public IReadOnlyList<LimitResult> Unmonitored { get; }

    public IReadOnlyList<LogEntry> Log { get; }

    public IEnumerable<LimitResult> Limits => Monitors.SelectMany(monitor => monitor.Limits).Concat(Unmonitored);

    public IEnumerable<Incident> Incidents =>
        Monitors.SelectMany(monitor => monitor.Incidents).OrderBy(incident => incident.Period.Start);

    public IEnumerable<(MonitorQuarter Monitor, LimitResult Limit)> Standards =>
        Monitors.SelectMany(monitor => monitor.Limits.Select(limit => (monitor, limit)));

    public IEnumerable<PeriodTotal> Totals =>
        from each in Monitors
        from period in Quarter.Months.Append(Quarter.Period)
        let total = each.TotalOf(period)
        where total is not null && period.Start < ToCome.Start
        let isQuarter = period == Quarter.Period
        select new PeriodTotal(
            $"{each.Monitor.Name}, {(isQuarter ? Quarter.Words() : period.Start.ToString("MMMM", CultureInfo.InvariantCulture))}",
            total,
            isQuarter
        );

    public string Link => LinkTo(Device.Id, Quarter);

    internal IReadOnlyList<Repair> Repairs { get; }

    public static string LinkTo(Guid deviceId, CalendarQuarter quarter, string? tab = null) =>
        $"monitoring/devices/{deviceId}{(tab is null ? "" : $"/{tab}")}?quarter={quarter}";

    public string LinkTo(ReviewTab tab, Guid? monitorId = null) => tab.Link(Device.Id, Quarter, monitorId);

    public IEnumerable<Incident> IncidentsOf(IncidentKind kind) => Incidents.Where(incident => incident.Kind == kind);

    public string NameOf(Guid? monitorId) =>
        Monitors.FirstOrDefault(each => each.Monitor.Id == monitorId)?.Monitor.Name ?? Device.Name;
}
