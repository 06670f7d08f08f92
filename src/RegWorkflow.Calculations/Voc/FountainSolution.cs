namespace RegWorkflow.Calculations.Voc;

public sealed record FountainSolutionInput(
    [Field("VOC by Method 24", "%", Allowed.Positive, Max = 100)] double LaboratoryPercent,
    [Field("VOC of the solution in use, by hydrometer or refractometer", "%", Allowed.Percent)]
        double? MeterPercent = null,
    [Field("VOC limit", "%", Allowed.Percent)] double? LimitPercent = null,
    [Field("Solution temperature", "°F")] double? TemperatureF = null,
    [Field("Temperature limit", "°F")] double? LimitF = null
);

public sealed record FountainSolutionResult(
    [Field("Reading above the Method 24 value", "%", Decimals = 1)] double? Excess,
    [Field("Passed")] bool? Passed
);

public static class FountainSolution
{
    internal const string Citation = "Env-A 804.17";

    public static Worked<FountainSolutionResult> Calculate(FountainSolutionInput input)
    {
        var (work, laboratory) = (Working.Begin(input, Citation), input.LaboratoryPercent);
        work.Cite = $"{Citation}(a)(1)";
        work.AtMost("VOC content against the limit", laboratory, input.LimitPercent, "%");
        work.Cite = $"{Citation}(a)(2)";
        double? excess = input.MeterPercent is { } meter
            ? work.Step(
                "Reading above the Method 24 value",
                "(reading − Method 24) / Method 24 × 100",
                $"({meter} − {laboratory}) / {laboratory} × 100",
                (meter - laboratory) / laboratory * 100,
                "%"
            )
            : null;
        work.AtMost("Reading above the Method 24 value", excess, 10, "%");
        work.Cite = $"{Citation}(b)";
        Refuse.If(
            input is { LimitF: not null, TemperatureF: null },
            "temperatureF",
            "is required with a temperature limit."
        );
        work.AtMost("Solution temperature", input.TemperatureF, input.LimitF, "°F");
        var failures = work.AllMet ? "" : $" Not met: {work.Failures}.";
        return work.Finish(
            new FountainSolutionResult(excess, work.Outcome),
            $"The solution is {laboratory}% VOC by Method 24.{failures}",
            work.Outcome
        );
    }
}
