namespace RegWorkflow.Calculations.StackGas;

public sealed record MolecularWeightInput(
    [Field("O2, dry", "%", Allowed.Percent)] double OxygenDry,
    [Field("CO2, dry", "%", Allowed.Percent)] double CarbonDioxideDry,
    [Field("Moisture", "fraction", Allowed.Fraction)] double MoistureFraction
);

public sealed record MolecularWeightResult(
    [Field("Molecular weight, dry", "lb/lb-mole")] double Dry,
    [Field("Molecular weight, wet", "lb/lb-mole")] double Wet
);

public static class MolecularWeight
{
    internal const string Citation = $"{Cfr.Method} 3 §12; Method 2 §12.5";

    public static Worked<MolecularWeightResult> Calculate(MolecularWeightInput input)
    {
        var work = Working.Begin(input, Citation);
        var weight = Show(work, input.OxygenDry, input.CarbonDioxideDry, input.MoistureFraction);
        return work.Finish(weight, $"{weight.Dry:2} lb/lb-mole dry; {weight.Wet:2} wet.");
    }

    internal static MolecularWeightResult Show(Working work, double o2, double co2, double moisture)
    {
        Refuse.If(Limit.Above(o2 + co2, 100), "carbonDioxideDry", "together with the oxygen, must be at most 100%.");
        Refuse.If(moisture == 1, "moistureFraction", "must be less than 1.");
        var dry = work.Step(
            "Molecular weight, dry",
            "Md = 0.44 × CO2 + 0.32 × O2 + 0.28 × (100 − CO2 − O2)",
            $"0.44 × {co2} + 0.32 × {o2} + 0.28 × (100 − {co2} − {o2})",
            0.44 * co2 + 0.32 * o2 + 0.28 * (100 - co2 - o2),
            "lb/lb-mole",
            $"{Cfr.Method} 3 §12"
        );
        var wet = work.Step(
            "Molecular weight, wet",
            "Ms = Md × (1 − Bws) + 18.0 × Bws",
            $"{dry} × (1 − {moisture}) + 18.0 × {moisture}",
            dry * (1 - moisture) + 18.0 * moisture,
            "lb/lb-mole",
            $"{Cfr.Method} 2 §12.5"
        );
        return new(dry, wet);
    }
}
