namespace RegWorkflow.Calculations.InstrumentalMethods;

public sealed record SamplePoint(
    [Field("Concentration, dry", "ppm", Max = 1e6)] double PpmDry,
    [Field("O2, dry", "%")] double OxygenDry
);

public sealed record OxygenCorrectionInput(
    [Field("Correct to O2 of", "%")] double ReferenceOxygen,
    [Field("Sample points", MaxCount = 100)] IReadOnlyList<SamplePoint> Points,
    [Field("Edition", Rare = true)] MethodEdition Edition = MethodEdition.InForce
);

public sealed record OxygenCorrectionResult(
    [Field("Corrected, by point", "ppm")] IReadOnlyList<double> Points,
    [Field("Corrected average", "ppm")] double Average
);

/// <summary>Corrects each point of a run to a level of O2 before they are averaged.</summary>
public static class OxygenCorrection
{
    internal const string Citation = $"{Cfr.Method} 20 §12";

    public static Worked<OxygenCorrectionResult> Calculate(OxygenCorrectionInput input)
    {
        var citation = input.Edition is MethodEdition.Proposed2003 ? $"{Cfr.Proposed7E}, Eq. 7E-11, 7E-12" : Citation;
        var work = Working.Begin(input, citation, input.Edition.Name());
        RequireBelowAir(input.ReferenceOxygen, "referenceOxygen");
        List<double> corrected = [.. input.Points.Select(Correct)];
        var average = work.Mean("Corrected average", corrected, "ppm");
        return work.Finish(
            new OxygenCorrectionResult(corrected, average),
            $"The average is {average} ppm at {input.ReferenceOxygen}% O2."
        );

        double Correct(SamplePoint point, int index)
        {
            RequireBelowAir(point.OxygenDry, $"points[{index}].oxygenDry");
            return Show(work, $"Point {index + 1}", point, input.ReferenceOxygen, citation);
        }
    }

    internal static void RequireBelowAir(double oxygen, string field) =>
        Refuse.If(Limit.AtLeast(oxygen, EmissionRate.OxygenInAir), field, "must be less than the 20.9% of dry air.");

    internal static double Show(Working work, string label, SamplePoint point, double reference, string citation) =>
        work.Step(
            label,
            "Cadj = Cd × (20.9 − O2ref) / (20.9 − O2d)",
            $"{point.PpmDry} × (20.9 − {reference}) / (20.9 − {point.OxygenDry})",
            point.PpmDry * (EmissionRate.OxygenInAir - reference) / (EmissionRate.OxygenInAir - point.OxygenDry),
            "ppm",
            citation
        );
}
