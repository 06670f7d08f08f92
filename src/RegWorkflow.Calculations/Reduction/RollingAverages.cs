using RegWorkflow.Calculations.Monitoring;

namespace RegWorkflow.Calculations.Reduction;

/// <summary>
/// Rolling averages of consecutive hours. These start at midnight, and far enough before the reporting period to fill
/// its first average.
/// </summary>
public static class RollingAverages
{
    public const int DaysInYear = 365;
    public const int HoursInYear = DaysInYear * 24;

    /// <summary>A new average of the last clock hours after each operating hour.</summary>
    public static IReadOnlyList<Average> OfHours(Hour[] hours, int length, int minimumHours) =>
        [
            .. Enumerable
                .Range(0, hours.Length)
                .Where(last => last + 1 >= length && hours[last].IsOperating)
                .Select(last =>
                    BlockAverages.Of(new ArraySegment<Hour>(hours, last + 1 - length, length), minimumHours) with
                    {
                        Step = hours[last].Period,
                    }
                ),
        ];

    /// <summary>Env-A 808.01(h)(1), from rates in lb/hr.</summary>
    public static IReadOnlyList<Average> PoundsPerHour(Hour[] rates, int operatingDays) =>
        OfOperatingDays(rates, operatingDays, day => Day(day, Amount), average => average.LbPerHour);

    /// <summary>Env-A 808.01(h)(2), from rates in lb/MMBtu and heat input in MMBtu/hr.</summary>
    public static IReadOnlyList<Average> PoundsPerMMBtu(Hour[] rates, Hour[] heatInput, int operatingDays)
    {
        var heat = heatInput.ToDictionary(hour => hour.Start);
        return OfOperatingDays(
            [.. rates.Zip(heatInput, (rate, input) => rate.Combine(input, (a, b) => a * b))],
            operatingDays,
            day => Day(day, Amount) with { ValidMMBtu = Sum(day, hour => Amount(heat[hour.Start])) },
            average => average.LbPerMMBtu
        );
    }

    /// <summary>The plain mean of the valid hourly values, as for a concentration: Env-A 808.01(h)(4), 808.14(f).</summary>
    public static IReadOnlyList<Average> MeanOfHours(Hour[] hours, int operatingDays) =>
        OfOperatingDays(hours, operatingDays, day => Day(day, hour => hour.Average!.Value), mean => mean.LbPerHour);

    /// <summary>
    /// Env-A 808.01(h)(3): after each day, the pounds of the valid hours in the last 365 days, over 8,760 hours. Days
    /// before the first add nothing.
    /// </summary>
    public static IReadOnlyList<Average> OfYear(Hour[] rates)
    {
        List<MonitoredDay> days = [.. rates.Chunk(24).Select(day => Day(day, Amount))];
        return
        [
            .. days.Select(
                (day, last) =>
                {
                    var year = days[Math.Max(0, last + 1 - DaysInYear)..(last + 1)];
                    var known = year.Exists(each => each.ValidHours > 0);
                    return Ending(
                        day.Date.AddDays(1 - DaysInYear),
                        day.Date,
                        known ? year.Sum(each => each.ValidPounds) / HoursInYear : null
                    );
                }
            ),
        ];
    }

    private static List<Average> OfOperatingDays(
        Hour[] hours,
        int length,
        Func<Hour[], MonitoredDay> summarize,
        Func<RollingValue, double?> choose
    )
    {
        List<MonitoredDay> days = [.. hours.Chunk(24).Select(summarize).Where(day => day.Operated)];
        return days.Count < length
            ? []
            :
            [
                .. RollingAverage
                    .Calculate(new(length, days))
                    .Result.Averages.Select(
                        (average, first) => Ending(days[first].Date, average.Date, choose(average))
                    ),
            ];
    }

    private static Average Ending(DateOnly first, DateOnly last, double? value)
    {
        var end = last.AddDays(1).ToDateTime(TimeOnly.MinValue);
        return new(new(first.ToDateTime(TimeOnly.MinValue), end), value) { Step = new(end.AddDays(-1), end) };
    }

    private static MonitoredDay Day(Hour[] day, Func<Hour, double> amount) =>
        new(
            DateOnly.FromDateTime(day[0].Start),
            day.Any(hour => hour.OperatingMinutes > 0),
            day.Count(hour => hour.ValidAverage is not null),
            Sum(day, amount)
        );

    // An analyzer that idles just below zero has not taken anything out of the air.
    private static double Sum(Hour[] day, Func<Hour, double> amount) =>
        Math.Max(0, day.Where(hour => hour.ValidAverage is not null).Sum(amount));

    private static double Amount(Hour rate) => rate.Average!.Value * rate.OperatingMinutes / 60;
}
