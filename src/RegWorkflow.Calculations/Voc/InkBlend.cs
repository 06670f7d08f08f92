namespace RegWorkflow.Calculations.Voc;

public sealed record InkConstituent(
    [Field("Share of the blend by volume", "fraction", Allowed.Fraction)] double VolumeFraction,
    [Field("VOC less water and exempt compounds", "% by volume", Allowed.Percent)] double VocPercent,
    [Field("Constituent")] string? Name = null
);

public sealed record InkBlendInput(
    [Field("Constituents", MaxCount = 100)] IReadOnlyList<InkConstituent> Constituents,
    [Field("Limit", "% by volume", Allowed.Percent)] double? LimitPercent = null
);

public sealed record InkBlendResult(
    [Field("Average VOC content", "% by volume")] double VocPercent,
    [Field("Passed")] bool? Passed
);

public static class InkBlend
{
    internal const string Citation = "Env-A 804.16(b)(2)";

    public static Worked<InkBlendResult> Calculate(InkBlendInput input)
    {
        var work = Working.Begin(input, Citation);
        var whole = input.Constituents.Sum(part => part.VolumeFraction);

        // Thirds typed as 0.333 do not quite add up.
        Refuse.If(
            Limit.Above(Math.Abs(whole - 1), 0.002),
            "constituents",
            Figures.Text($"their shares (volumeFraction) must add up to 1, not {whole}.")
        );
        var average = work.SumOfProducts(
            "Average VOC content",
            "VA = Σ Fi × Vi",
            input.Constituents.Select(part => (part.VolumeFraction, part.VocPercent)),
            "% by volume"
        );
        var passed = work.AtMost("VOC content against the limit", average, input.LimitPercent, "% by volume");
        return work.FinishOnLimit(
            new InkBlendResult(average, passed),
            $"The blend is {average}% VOC by volume.",
            passed
        );
    }
}
