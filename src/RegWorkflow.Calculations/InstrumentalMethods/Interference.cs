namespace RegWorkflow.Calculations.InstrumentalMethods;

public sealed record InterferenceInput(
    [Field(
        "Calibration span",
        "ppm",
        Allowed.Positive,
        Help = "Under the 2003 proposal, the analyzer's upper range limit."
    )]
        double CalibrationSpan,
    [Field("Response to each interfering gas", "ppm", Allowed.Any, MaxCount = 50)] IReadOnlyList<double> Responses,
    [Field("Edition", Rare = true)] MethodEdition Edition = MethodEdition.InForce
);

public sealed record InterferenceResult(
    [Field("Total response", "ppm")] double Total,
    [Field("Total response", "% of span", Decimals = 2)] double PercentOfSpan,
    [Field("Passed")] bool Passed
);

public static class Interference
{
    internal const string Citation = $"{Cfr.Method7E} §13.4";

    public static Worked<InterferenceResult> Calculate(InterferenceInput input)
    {
        var (proposed, span) = (input.Edition is MethodEdition.Proposed2003, input.CalibrationSpan);
        var work = Working.Begin(input, proposed ? $"{Cfr.Proposed7E}, §13.6" : Citation, input.Edition.Name());
        work.NoteIf(input.Responses.Min() < 0, "Responses are added without their signs, so that they cannot cancel.");
        var total = work.Sum("Total response", input.Responses.Select(Math.Abs), "ppm");
        var percent = work.Share("Total response", total, span, "span");
        var passed = work.Check(
            "Total response",
            Criterion.AtMost(percent, 2.5, "% of span"),
            proposed || Limit.Above(span, 10) ? null : Criterion.AtMost(total, Limit.Below(span, 5) ? 0.2 : 0.5, "ppm")
        );
        return work.FinishOnLimit(
            new InterferenceResult(total, percent, passed),
            $"The interference is {total} ppm, or {percent:2}% of the span.",
            passed
        );
    }
}
