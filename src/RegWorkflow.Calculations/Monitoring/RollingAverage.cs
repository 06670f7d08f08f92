namespace RegWorkflow.Calculations.Monitoring;

public sealed record MonitoredDay(
    [Field("Date")] DateOnly Date,
    [Field("Operated")] bool Operated,
    [Field("Valid hours", "h", Max = 24)] double ValidHours,
    [Field("Emitted in valid hours", "lb")] double ValidPounds,
    [Field("Heat input in valid hours", "MMBtu")] double? ValidMMBtu = null
);

public sealed record RollingAverageInput(
    [Field("Operating days in the average", "", Allowed.Positive, Max = 366)] int OperatingDays,
    [Field("Days", MaxCount = 4000)] IReadOnlyList<MonitoredDay> Days,
    [Field("Limit", "lb/hr")] double? LimitLbPerHour = null,
    [Field("Limit", "lb/MMBtu")] double? LimitLbPerMMBtu = null
);

/// <summary>A rate is null when its period holds no valid hour, or no heat input.</summary>
public sealed record RollingValue(
    [Field("Period ending")] DateOnly Date,
    [Field("Average", "lb/hr")] double? LbPerHour,
    [Field("Average", "lb/MMBtu")] double? LbPerMMBtu
);

public sealed record RollingAverageResult(
    [Field("Rolling averages")] IReadOnlyList<RollingValue> Averages,
    [Field("Passed")] bool? Passed
);

public static class RollingAverage
{
    internal const string Citation = "Env-A 808.01(h)";

    public static Worked<RollingAverageResult> Calculate(RollingAverageInput input)
    {
        var work = Working.Begin(input, Citation);
        CheckDays(work, input.Days);
        List<MonitoredDay> operated = [.. input.Days.Where(day => day.Operated).OrderBy(day => day.Date)];
        List<RollingValue> averages =
        [
            .. Enumerable
                .Range(0, Math.Max(0, operated.Count - input.OperatingDays + 1))
                .Select(first => Average(work, operated.GetRange(first, input.OperatingDays))),
        ];

        var assessed =
            Hold(averages.Max(a => a.LbPerHour), input.LimitLbPerHour, "lb/hr")
            | Hold(averages.Max(a => a.LbPerMMBtu), input.LimitLbPerMMBtu, "lb/MMBtu");
        var result = new RollingAverageResult(averages, assessed ? work.AllMet : null);
        return averages is [.., var last]
            ? work.Finish(
                result,
                $"{input.OperatingDays}-day averages from {averages[0].Date} to {last.Date}.",
                result.Passed
            )
            : work.Finish(result, $"No average yet: {operated.Count} of {input.OperatingDays} operating days.");

        bool Hold(double? highest, double? limit, string unit)
        {
            if ((highest, limit) is not ({ } value, { } most))
            {
                return false;
            }

            work.Check("Highest rolling average", Criterion.AtMost(value, most, unit));
            return true;
        }
    }

    private static void CheckDates(Working work, IReadOnlyList<DateOnly> dates)
    {
        var seen = new HashSet<DateOnly>();
        foreach (var (index, date) in dates.Index())
        {
            Refuse.If(!seen.Add(date), $"days[{index}].date", Figures.Text($"{date} is listed twice."));
        }

        var missing = dates.Max().DayNumber - dates.Min().DayNumber + 1 - dates.Count;
        work.NoteIf(missing > 0, $"Dates not listed ({missing}) are taken as days without operation.");
    }

    private static void CheckDays(Working work, IReadOnlyList<MonitoredDay> days)
    {
        CheckDates(work, [.. days.Select(day => day.Date)]);
        foreach (var (index, day) in days.Index())
        {
            Refuse.If(
                day is { Operated: true, ValidHours: 0, ValidPounds: > 0 },
                $"days[{index}].validPounds",
                "must be 0 on a day with no valid hours."
            );
            work.NoteIf(
                day is { Operated: false, ValidHours: > 0 },
                Figures.Text($"{day.Date} has valid hours but is not an operating day, so it is left out.")
            );
        }
    }

    private static RollingValue Average(Working work, List<MonitoredDay> period)
    {
        var (date, pounds) = (period[^1].Date, period.Sum(day => day.ValidPounds));
        var heatIsKnown = period.TrueForAll(day => day.ValidMMBtu is not null || day.ValidHours == 0);
        return new(
            date,
            Divide("Σ lb / Σ valid hours", period.Sum(day => day.ValidHours), "lb/hr", "(1)"),
            Divide("Σ lb / Σ MMBtu", heatIsKnown ? period.Sum(day => day.ValidMMBtu ?? 0) : 0, "lb/MMBtu", "(2)")
        );

        double? Divide(string equation, double by, string unit, string paragraph) =>
            by > 0
                ? work.Step(
                    Figures.Text($"Period ending {date}"),
                    equation,
                    $"{pounds} / {by}",
                    pounds / by,
                    unit,
                    Citation + paragraph
                )
                : null;
    }
}
