namespace RegWorkflow.Calculations.Opacity;

public sealed record Method9Input(
    [Field(
        "Readings, 15 seconds apart",
        "%",
        Allowed.Percent,
        MinCount = Method9.SetSize,
        MaxCount = 5760,
        Help = "In order, with no break."
    )]
        IReadOnlyList<double> Readings,
    [Field("Opacity limit", "%", Allowed.Percent)] double? Limit = null,
    [Field("Six-minute periods allowed above the limit", Rare = true, Help = "For these readings as a whole.")]
        int PeriodsAllowed = 0
);

public sealed record Method9Result(
    [Field("Highest six-minute average", "%", Decimals = 1)] double HighestSixMinuteAverage,
    [Field("It begins at reading")] int FirstReading,
    [Field("Average of all readings", "%", Decimals = 1)] double Average,
    [Field("Six-minute periods above the limit")] int? PeriodsOverLimit,
    [Field("Passed")] bool? Passed
);

public static class Method9
{
    internal const string Citation = $"Env-A 807.02(a); {Cfr.Method} 9 §2.5";
    internal const int SetSize = 24;

    public static Worked<Method9Result> Calculate(Method9Input input)
    {
        var (work, readings) = (Working.Begin(input, Citation), input.Readings);
        work.NoteIf(
            readings.Any(reading => reading % 5 != 0),
            "The method records readings to the nearest 5%; some of these are not."
        );
        List<double> sums =
        [
            .. Enumerable
                .Range(0, readings.Count - SetSize + 1)
                .Select(first => readings.Skip(first).Take(SetSize).Sum()),
        ];
        var start = sums.IndexOf(sums.Max());
        var highest = work.Step(
            $"Highest set: readings {start + 1} to {start + SetSize}",
            "Σ readings / 24",
            $"{sums[start]} / {SetSize}",
            sums[start] / SetSize,
            "%"
        );
        var average = work.Step(
            "Average of all readings",
            "Σ readings / n",
            $"{readings.Sum()} / {readings.Count}",
            readings.Average(),
            "%"
        );
        int? over = input.Limit is { } limit ? SetsAbove(sums, limit) : null;
        var passed =
            input.PeriodsAllowed == 0
                ? work.AtMost("Highest six-minute average", highest, input.Limit, "%")
                : work.AtMost("Six-minute periods above the limit", over, input.PeriodsAllowed, "");
        return work.Finish(
            new Method9Result(highest, start + 1, average, over, passed),
            $"The highest six-minute average is {highest:1}% opacity.",
            passed
        );
    }

    // Any 24 readings in a row make a set, but sets may not overlap. Taking each as early as possible finds the most.
    private static int SetsAbove(List<double> sums, double limit)
    {
        var count = 0;
        for (var first = 0; first < sums.Count; first++)
        {
            if (Limit.Above(sums[first] / SetSize, limit))
            {
                count++;
                first += SetSize - 1;
            }
        }

        return count;
    }
}
