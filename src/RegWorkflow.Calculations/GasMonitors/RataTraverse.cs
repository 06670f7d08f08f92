namespace RegWorkflow.Calculations.GasMonitors;

public sealed record RataTraverseInput(
    [Field("Length of the measurement line", "in", Allowed.Positive, Help = "Wall to wall, through the center.")]
        double LineInches,
    [Field("Stratification is possible", Help = "Yes after a wet scrubber, or where two streams join.")]
        bool StratificationPossible
);

public sealed record RataTraverseResult(
    [Field("Points, from the wall", "in", Decimals = 1)] IReadOnlyList<double> Points,
    [Field("Short line that may be used instead", "in", Decimals = 1)] IReadOnlyList<double>? ShortLine
);

/// <summary>Where the reference method samples during a relative accuracy test.</summary>
public static class RataTraverse
{
    internal const string Citation = $"{Cfr.Ps2} §8.1.3.2 (1991: §3.2)";

    private const double InchesPerMeter = 100 / Metric.CentimetersPerInch;
    private static readonly double[] Percents = [16.7, 50.0, 83.3];
    private static readonly double[] ShortLineMeters = [0.4, 1.2, 2.0];

    public static Worked<RataTraverseResult> Calculate(RataTraverseInput input)
    {
        var (work, line) = (Working.Begin(input, Citation), input.LineInches);
        List<double> points =
        [
            .. Percents.Select(
                (percent, index) =>
                    work.Step($"Point {index + 1}", "share × line", $"{percent}% × {line}", percent / 100 * line, "in")
            ),
        ];
        var mayShorten = !input.StratificationPossible && Limit.Above(line / InchesPerMeter, 2.4);
        work.NoteIf(mayShorten, "The line is longer than 2.4 m, so points at 0.4, 1.2 and 2.0 m may be used instead.");
        return work.Finish(
            new RataTraverseResult(
                points,
                mayShorten ? [.. ShortLineMeters.Select(meters => meters * InchesPerMeter)] : null
            ),
            $"Sample at {points[0]:1}, {points[1]:1} and {points[2]:1} in from the wall."
        );
    }
}
