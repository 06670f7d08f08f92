namespace RegWorkflow.Calculations.Reduction;

/// <summary>When a device was in operation (Env-A 808.01(c)), minute by minute; null where nothing says.</summary>
public sealed class Operation(Period period, bool?[] running)
{
    public Period Period { get; } = period;

    public int OperatingMinutes => running.Count(minute => minute == true);

    /// <summary>Env-A 808.13(a)(11).</summary>
    public IReadOnlyList<Period> NotOperating => Period.RunsWhere(minute => running[minute] == false);

    /// <summary>These count as neither operation nor downtime, so someone has to account for them.</summary>
    public IReadOnlyList<Period> Unknown => Period.RunsWhere(minute => running[minute] is null);

    /// <summary>The midnights that begin its days with any operation.</summary>
    public IEnumerable<DateTime> Days =>
        running
            .Chunk(24 * 60)
            .Index()
            .Where(day => day.Item.Contains(true))
            .Select(day => Period.Start.AddDays(day.Index));

    public bool IsRunning(int minute) => running[minute] == true;

    /// <summary>From an on/off, fuel flow or load signal.</summary>
    public static Operation Above(MinuteSeries signal, double threshold) =>
        new(
            signal.Period,
            [.. signal.Values.Select(value => double.IsNaN(value) ? (bool?)null : Limit.Above(value, threshold))]
        );

    /// <summary>
    /// From hourly data that gives the fraction of each hour operated. It does not say which minutes those were, so
    /// they are put at the hour's start if the hour before ran to its end, and otherwise at its end.
    /// </summary>
    public static Operation FromHourFractions(MinuteSeries fractions)
    {
        var running = new bool?[fractions.Values.Length];
        for (var hour = 0; hour < running.Length; hour += 60)
        {
            var fraction = fractions.Values[hour];
            if (double.IsNaN(fraction))
            {
                continue;
            }

            // To the nearest minute, but 41.6 are not yet the 42 of an operating hour, and any operation is kept.
            var most = Limit.Below(fraction * 60, HourlyReduction.MinutesNeeded)
                ? HourlyReduction.MinutesNeeded - 1
                : 60;
            var minutes = fraction > 0 ? (int)Math.Clamp(Math.Round(fraction * 60), 1, most) : 0;
            var stopping = hour > 0 && running[hour - 1] == true;
            running.AsSpan(hour, 60).Fill(false);
            running.AsSpan(stopping ? hour : hour + 60 - minutes, minutes).Fill(true);
        }

        return new(fractions.Period, running);
    }

    public static Operation NotKnown(Period period) => new(period, new bool?[period.Minutes]);

    /// <summary>A copy in which another signal of the same period answers where this one is silent.</summary>
    public Operation Or(Operation other) =>
        new(Period, [.. running.Select((known, minute) => known ?? other.At(minute))]);

    public Operation During(Period part) => new(part, running[Period.MinutesIn(part)]);

    /// <summary>A copy in which what the operator states replaces what the signal shows.</summary>
    public Operation Stated(IEnumerable<(Period Period, bool Running)> statements)
    {
        bool?[] copy = [.. running];
        foreach (var statement in statements)
        {
            copy.AsSpan(Period.MinutesIn(statement.Period)).Fill(statement.Running);
        }

        return new(Period, copy);
    }

    private bool? At(int minute) => running[minute];
}
