using RegWorkflow.Calculations.Reduction;

namespace RegWorkflow.Application.Monitoring;

/// <summary>A monitor's operating day, Env-A 808.13(a)(3).</summary>
/// <param name="Averages">The mean of the valid hours, for each of the monitor's rates.</param>
public sealed record DailyAverage(
    Period Period,
    int OperatingHours,
    int ValidHours,
    IReadOnlyList<double?> Averages,
    MassTotal? Total
)
{
    public bool IsValidAverage => ValidHours >= BlockAverages.MinimumHours(24);

    internal static IEnumerable<DailyAverage> Of(MonitorQuarter monitor) =>
        from day in Enumerable.Range(0, monitor.Hours.Count / 24)
        let rates = monitor.Rates.Select(rate => new ArraySegment<Hour>(rate.Hours, day * 24, 24)).ToList()
        let hours = rates[0]
        where hours.Any(hour => hour.OperatingMinutes > 0)
        let period = new Period(hours[0].Start, hours[^1].Period.End)
        select new DailyAverage(
            period,
            hours.Count(hour => hour.IsOperating),
            hours.Count(hour => hour.Kind == HourKind.Valid),
            [.. rates.Select(rate => rate.Average(hour => hour.ValidAverage))],
            monitor.TotalOf(period)
        );
}

/// <summary>What a monitor accounts for in a month or the whole quarter.</summary>
public sealed record PeriodTotal(string Label, MassTotal Total, bool IsQuarter);

/// <summary>Consecutive hours with the same substitute.</summary>
public sealed record SubstituteRun(Period Period, Substitute Like)
{
    internal static IEnumerable<SubstituteRun> Of(IEnumerable<Substitute> substitutes) =>
        from alike in substitutes.GroupBy(each => each with { Hour = default })
        from run in Period.Join(alike, each => new(each.Hour, each.Hour.AddHours(1)))
        orderby run.Period.Start
        select new SubstituteRun(run.Period, run.Items[0]);
}
