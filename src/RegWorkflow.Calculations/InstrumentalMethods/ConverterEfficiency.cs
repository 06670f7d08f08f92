namespace RegWorkflow.Calculations.InstrumentalMethods;

public sealed record ConverterEfficiencyInput(
    [Field("Certified NO2", "ppm", Allowed.Positive)] double? Certified = null,
    [Field("Direct response", "ppm")] double? Response = null,
    [Field("Bag test: highest NOx response", "ppm", Allowed.Positive)] double? Peak = null,
    [Field("Bag test: NOx response at the end", "ppm")] double? Final = null,
    [Field("Edition", Rare = true)] MethodEdition Edition = MethodEdition.InForce
);

public sealed record ConverterEfficiencyResult(
    [Field("Conversion efficiency", "%", Decimals = 1)] double? Efficiency,
    [Field("Decrease from the peak", "%", Decimals = 2)] double? Decrease,
    [Field("Passed")] bool Passed
);

/// <summary>How well an analyzer turns NO2 into NO, by an NO2 gas or by the alternative test with a bag.</summary>
public static class ConverterEfficiency
{
    internal const string Citation = $"{Cfr.Method7E} §13.5";

    public static Worked<ConverterEfficiencyResult> Calculate(ConverterEfficiencyInput input)
    {
        var proposed = input.Edition is MethodEdition.Proposed2003;
        var work = Working.Begin(
            input,
            proposed ? $"{Cfr.Proposed7E}, §13.7, Eq. 7E-4" : Citation,
            input.Edition.Name()
        );
        if (input is { Peak: null, Final: null })
        {
            var certified = Refuse.IfMissing(input.Certified, "certified", "unless the bag test is used");
            var response = Refuse.IfMissing(input.Response, "response", "with a certified gas");
            var efficiency = work.Step(
                "Conversion efficiency",
                "Eff = Cdir / Cv × 100",
                $"{response} / {certified} × 100",
                response / certified * 100,
                "%"
            );
            var limit = new Criterion(efficiency, proposed ? Inequality.Above : Inequality.AtLeast, 90, "%");
            work.Check("Conversion efficiency", limit);
            return work.FinishOnLimit(
                new ConverterEfficiencyResult(efficiency, null, limit.Met),
                $"The converter's efficiency is {limit.ValueText}.",
                limit.Met
            );
        }

        Refuse.If(
            input is not { Certified: null, Response: null },
            "peak",
            "give the NO2 gas test or the bag test, not both."
        );
        Refuse.If(proposed, "peak", "the 2003 proposal has no bag test.");
        var (peak, final) = (
            Refuse.IfMissing(input.Peak, "peak", "for the bag test"),
            Refuse.IfMissing(input.Final, "final", "for the bag test")
        );
        Refuse.If(final > peak, "final", "cannot be above the highest response.");
        var decrease = work.Step(
            "Decrease from the peak",
            "(peak − final) / peak × 100",
            $"({peak} − {final}) / {peak} × 100",
            (peak - final) / peak * 100,
            "%"
        );
        var passed = work.Check("Decrease from the peak", Criterion.AtMost(decrease, 2.0, "%"));
        return work.FinishOnLimit(
            new ConverterEfficiencyResult(null, decrease, passed),
            $"The response fell by {decrease:2}% from its peak.",
            passed
        );
    }
}
