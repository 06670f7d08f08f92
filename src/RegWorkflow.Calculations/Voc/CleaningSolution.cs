namespace RegWorkflow.Calculations.Voc;

public sealed record CleaningConstituent(
    [Field("Parts by volume")] double Volume,
    [Field("VOC vapor pressure", "mm Hg")] double VaporPressure,
    [Field("Constituent")] string? Name = null
);

public sealed record CleaningSolutionInput(
    [Field("Constituents of the press-ready solution", MaxCount = 100, Help = "Water has a VOC vapor pressure of 0.")]
        IReadOnlyList<CleaningConstituent> Constituents,
    [Field("Limit", "mm Hg")] double? LimitMmHg = null
);

public sealed record CleaningSolutionResult(
    [Field("VOC composite partial vapor pressure", "mm Hg")] double VaporPressure,
    [Field("Passed")] bool? Passed
);

public static class CleaningSolution
{
    internal const string Citation = "Env-A 804.18(b)(2)";

    public static Worked<CleaningSolutionResult> Calculate(CleaningSolutionInput input)
    {
        var work = Working.Begin(input, Citation);
        var volume = work.Sum("Total volume", input.Constituents.Select(part => part.Volume), "parts");
        Refuse.If(volume == 0, "constituents", "their volume must add up to more than 0.");
        var pressure = work.SumOfProducts(
            "Composite vapor pressure",
            "Σ share of the volume × vapor pressure",
            input.Constituents.Select(part => (part.Volume / volume, part.VaporPressure)),
            "mm Hg"
        );
        var passed = work.AtMost("Vapor pressure against the limit", pressure, input.LimitMmHg, "mm Hg");
        return work.FinishOnLimit(
            new CleaningSolutionResult(pressure, passed),
            $"The VOC composite partial vapor pressure is {pressure} mm Hg.",
            passed
        );
    }
}
