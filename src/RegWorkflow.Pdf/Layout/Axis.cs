using System.Globalization;

namespace RegWorkflow.Pdf.Layout;

internal sealed record Tick(double Value, string Label);

/// <summary>A range with round ticks.</summary>
internal sealed record Axis(double Min, double Max, IReadOnlyList<Tick> Ticks)
{
    private const int MostTicks = 8;
    private const int Day = 24 * 60;

    private static readonly double[] RoundFactors = [1, 2, 5, 10];
    private static readonly int[] MinuteSteps =
    [
        1,
        2,
        5,
        10,
        15,
        30,
        60,
        120,
        180,
        360,
        720,
        Day,
        2 * Day,
        7 * Day,
        14 * Day,
    ];

    public double Fraction(double value) => (value - Min) / (Max - Min);

    public static Axis OfNumbers(IEnumerable<double> values)
    {
        var (min, max) = Range(values);
        var rough = (max - min) / 6;
        var power = Math.Pow(10, Math.Floor(Math.Log10(rough)));
        var step = power * RoundFactors.FirstOrDefault(factor => factor * power >= rough, 10);
        var first = Math.Floor(min / step);
        var count = (int)(Math.Ceiling(max / step) - first) + 1;
        var decimals = Math.Max(0, (int)-Math.Floor(Math.Log10(step) + 1e-9));
        var format = decimals > 6 || step > 1e7 ? "G4" : $"N{decimals}";
        var ticks = Enumerable
            .Range(0, count)
            .Select(i => (first + i) * step)
            .Select(value => new Tick(value, value.ToString(format, CultureInfo.InvariantCulture)))
            .ToList();
        return new(ticks[0].Value, ticks[^1].Value, ticks);
    }

    public static Axis OfTimes(IEnumerable<double> values)
    {
        var (min, max) = Range(values);
        var step = MinuteSteps.FirstOrDefault(minutes => (max - min) / minutes <= MostTicks);
        if (step == 0)
        {
            return new(min, max, [.. Months(min, max)]);
        }

        var ticks = new List<Tick>();
        for (var x = Math.Ceiling(min / step) * step; x <= max; x += step)
        {
            var opensDay = ticks.Count == 0 || x % Day == 0;
            ticks.Add(
                TimeTick(
                    x,
                    step >= Day ? "MMM d"
                        : opensDay ? "MMM d, HH:mm"
                        : "HH:mm"
                )
            );
        }

        return new(min, max, ticks);
    }

    private static IEnumerable<Tick> Months(double min, double max)
    {
        var step = (int)Math.Ceiling((max - min) / (30.0 * Day) / MostTicks);
        for (
            var month = new DateTime(TimeAxis.Time(min).Year, 1, 1);
            TimeAxis.X(month) <= max;
            month = month.AddMonths(step)
        )
        {
            if (TimeAxis.X(month) >= min)
            {
                yield return TimeTick(TimeAxis.X(month), "MMM yyyy");
            }
        }
    }

    private static Tick TimeTick(double x, string format) =>
        new(x, TimeAxis.Time(x).ToString(format, CultureInfo.InvariantCulture));

    private static (double Min, double Max) Range(IEnumerable<double> values)
    {
        var finite = values.Where(double.IsFinite).DefaultIfEmpty().ToList();
        var (min, max) = (finite.Min(), finite.Max());
        return max - min > Math.Abs(max) * 1e-12 ? (min, max) : (min, min + Math.Max(1, Math.Abs(min) * 1e-9));
    }
}
