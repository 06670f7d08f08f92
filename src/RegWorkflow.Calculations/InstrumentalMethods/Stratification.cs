namespace RegWorkflow.Calculations.InstrumentalMethods;

public sealed record StratificationInput(
    [Field("Concentration at each point", MinCount = 3, MaxCount = 100, Help = "3 or 12 points, in ppm or percent.")]
        IReadOnlyList<double> Concentrations,
    [Field("Measured as O2 or CO2")] bool Diluent = false,
    [Field("Edition", Rare = true)] MethodEdition Edition = MethodEdition.InForce
);

public sealed record StratificationResult(
    [Field("Mean concentration")] double Mean,
    [Field("Largest difference from the mean")] double LargestDifference,
    [Field("Point nearest the mean")] int NearestPoint,
    [Field("Sampling points required")] int PointsRequired
);

public static class Stratification
{
    internal const string Citation = $"Env-A 802.02(c); {Cfr.Method7E} §8.1.2";

    public static Worked<StratificationResult> Calculate(StratificationInput input)
    {
        var proposed = input.Edition is MethodEdition.Proposed2003;
        var work = Working.Begin(input, proposed ? Cfr.Proposed7E : Citation, input.Edition.Name());
        var (points, unit) = (input.Concentrations, input.Diluent ? "% O2 or CO2" : "ppm");
        work.NoteIf(!proposed && points.Count is not (3 or 12), "The method's test has 3 or 12 points.");
        work.NoteIf(proposed, "The 2003 proposal compares concentrations that are already corrected for dilution.");

        var mean = work.Mean("Mean concentration", points, unit);
        Refuse.If(proposed && mean == 0, "concentrations", "must not all be 0.");
        var farthest = points.MaxBy(point => Math.Abs(point - mean));
        var largest = work.Step(
            "Largest difference",
            "|C − mean|",
            $"|{farthest} − {mean}|",
            Math.Abs(farthest - mean),
            unit
        );
        var nearest = points.Index().MinBy(point => Math.Abs(point.Item - mean)).Index + 1;

        var (required, finding) =
            Within("Unstratified", 5.0, input.Diluent ? 0.3 : 0.5)
                ? (1, $"unstratified: sample at point {nearest}, which is nearest the mean")
            : Within("Minimally stratified", 10.0, input.Diluent ? 0.5 : 1.0)
                ? (3, "minimally stratified: sample at 3 points")
            : (12, "stratified: sample at 12 points");
        return work.Finish(new StratificationResult(mean, largest, nearest, required), $"The gas is {finding}.");

        bool Within(string label, double percent, double absolute) =>
            work.Check(
                label,
                mean > 0 ? Criterion.AtMost(largest / mean * 100, percent, "% of mean") : null,
                proposed ? null : Criterion.AtMost(largest, absolute, unit)
            );
    }
}
