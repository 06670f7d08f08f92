namespace RegWorkflow.Calculations.Voc;

public sealed record ControlledCoating(
    [Field("Volume used", "gal")] double Gallons,
    [Field("VOC by weight", "fraction", Allowed.Fraction)] double VocWeightFraction,
    [Field("Density", "lb/gal", Allowed.Positive)] double Density,
    [Field("Solids by volume", "fraction", Allowed.Fraction)] double SolidsVolumeFraction,
    [Field("Coating or solvent")] string? Name = null
);

public sealed record CoatingControlInput(
    [Field("Emission standard (Ec)", "lb/gal", Help = "Per gallon of coating, from Env-A 1200.")]
        double StandardLbPerGallon,
    [Field("Density of the VOC (dA)", "lb/gal", Allowed.Positive)] double VocDensity,
    [Field("Highest VOC content of the day per gallon of solids (M)", "lb/gal", Allowed.Positive)]
        double MaximumLbPerGallonSolids,
    [Field("Capture efficiency", "%", Allowed.Percent)] double CaptureEfficiency,
    [Field("Removal efficiency", "%", Allowed.Percent)] double RemovalEfficiency,
    [Field("Coatings and dilution solvents of the day")] IReadOnlyList<ControlledCoating> Coatings
);

public sealed record CoatingControlResult(
    [Field("Emission standard", "lb/gal solids")] double StandardLbPerGallonSolids,
    [Field("Daily-weighted average", "lb/gal solids")] double DailyLbPerGallonSolids,
    [Field("Required overall efficiency", "%", Decimals = 2)] double RequiredEfficiency,
    [Field("Measured overall efficiency", "%", Decimals = 2)] double MeasuredEfficiency,
    [Field("Passed")] bool Passed
);

public static class CoatingControl
{
    internal const string Citation = "Env-A 804.07 to 804.11";

    public static Worked<CoatingControlResult> Calculate(CoatingControlInput input)
    {
        var work = Working.Begin(input, Citation);
        var (ec, density, m, capture, removal, coatings) = input;
        Refuse.If(
            Limit.AtMost(density, ec),
            "vocDensity",
            "must be more than the emission standard (standardLbPerGallon)."
        );
        var standard = work.Step(
            "Emission standard on a solids basis",
            "S = Ec / (1 − Ec / dA)",
            $"{ec} / (1 − {ec} / {density})",
            ec / (1 - ec / density),
            "lb/gal solids",
            "Env-A 804.07"
        );

        var solids = coatings.Sum(c => c.Gallons * c.SolidsVolumeFraction);
        Refuse.If(
            solids == 0,
            "coatings",
            "hold no solids: gallons and solidsVolumeFraction must be more than 0 for one."
        );
        var vocTerms = coatings.Select(FormattableString (c) => $"{c.Gallons} × {c.VocWeightFraction} × {c.Density}");
        var solidsTerms = coatings.Select(FormattableString (c) => $"{c.Gallons} × {c.SolidsVolumeFraction}");
        var daily = work.Step(
            "Daily-weighted average",
            "SW = Σ(Vi × Wi × Di) / Σ(Vi × Fi)",
            $"({vocTerms}) / ({solidsTerms})",
            coatings.Sum(c => c.Gallons * c.VocWeightFraction * c.Density) / solids,
            "lb/gal solids",
            "Env-A 804.08"
        );
        work.NoteIf(
            Limit.Above(daily, m),
            "The daily-weighted average is above the highest content entered (M). Check M."
        );

        var required = work.Step(
            "Required overall efficiency",
            "RE = (M − S) × 100 / M",
            $"({m} − {standard}) × 100 / {m}",
            (m - standard) * 100 / m,
            "%",
            "Env-A 804.09"
        );
        var measured = work.Step(
            "Measured overall efficiency",
            "EMEAS = CE / 100 × RE / 100 × 100",
            $"{capture} / 100 × {removal} / 100 × 100",
            capture * removal / 100,
            "%",
            "Env-A 804.10"
        );

        // 804.11 points to the "RE" of 804.10, the device's removal efficiency, but means that of 804.09.
        work.Cite = "Env-A 804.11";
        var passed = work.Check("Measured against required efficiency", Criterion.AtLeast(measured, required, "%"));
        return work.Finish(
            new CoatingControlResult(standard, daily, required, measured, passed),
            $"The overall efficiency is {measured:2}%; {required:2}% is required.",
            passed
        );
    }
}
