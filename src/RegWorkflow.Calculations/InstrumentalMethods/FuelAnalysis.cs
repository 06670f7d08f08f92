namespace RegWorkflow.Calculations.InstrumentalMethods;

public sealed record FuelAnalysisInput(
    [Field("Carbon", "% by weight", Allowed.Percent)] double Carbon,
    [Field("Hydrogen", "% by weight", Allowed.Percent)] double Hydrogen,
    [Field("Sulfur", "% by weight", Allowed.Percent)] double Sulfur,
    [Field("Nitrogen", "% by weight", Allowed.Percent)] double Nitrogen,
    [Field("Oxygen", "% by weight", Allowed.Percent)] double Oxygen,
    [Field("Gross calorific value", "Btu/lb", Allowed.Positive, Help = "On the same basis as the analysis.")]
        double BtuPerPound
);

public sealed record FuelAnalysisResult(
    [Field("Dry F factor (Fd)", "dscf/MMBtu", Decimals = 0)] double Fd,
    [Field("CO2 F factor (Fc)", "scf/MMBtu", Decimals = 0)] double Fc
);

/// <summary>F factors from a fuel's ultimate analysis.</summary>
public static class FuelAnalysis
{
    internal const string Citation = $"{Cfr.Method} 19 §12.3.2";

    public static Worked<FuelAnalysisResult> Calculate(FuelAnalysisInput input)
    {
        var work = Working.Begin(input, Citation);
        var (c, h, s, n, o, gcv) = input;

        // A laboratory's rounded figures can add up to a little over 100.
        Refuse.If(c + h + s + n + o > 100.5, "carbon", "and the other elements add up to more than 100%.");
        var fd = work.Step(
            "Dry F factor",
            "Fd = 10⁶ × (3.64 H + 1.53 C + 0.57 S + 0.14 N − 0.46 O) / GCV",
            $"10⁶ × (3.64 × {h} + 1.53 × {c} + 0.57 × {s} + 0.14 × {n} − 0.46 × {o}) / {gcv}",
            1e6 * (3.64 * h + 1.53 * c + 0.57 * s + 0.14 * n - 0.46 * o) / gcv,
            "dscf/MMBtu"
        );
        Refuse.If(fd <= 0, "oxygen", "is too high for a fuel: it leaves no combustion gas.");
        var fc = work.Step(
            "CO2 F factor",
            "Fc = 10⁶ × 0.321 C / GCV",
            $"10⁶ × 0.321 × {c} / {gcv}",
            1e6 * 0.321 * c / gcv,
            "scf/MMBtu"
        );
        return work.Finish(new FuelAnalysisResult(fd, fc), $"Fd is {fd:0} and Fc is {fc:0} scf/MMBtu.");
    }
}
