namespace RegWorkflow.Calculations.Voc;

public sealed record CoatingUse(
    [Field("Volume less water and exempt compounds", "gal")] double Gallons,
    [Field("VOC content less water and exempt compounds", "lb/gal")] double LbPerGallon,
    [Field("Coating or diluent")] string? Name = null
);

public sealed record CoatingVocInput(
    [Field("Coatings and diluents, as applied")] IReadOnlyList<CoatingUse> Coatings,
    [Field("Emission standard", "lb/gal")] double? StandardLbPerGallon = null
);

public sealed record CoatingVocResult(
    [Field("Total volume", "gal")] double Gallons,
    [Field("VOC content", "lb/gal")] double LbPerGallon,
    [Field("VOC content", "kg/l")] double KgPerLiter,
    [Field("Passed")] bool? Passed
);

/// <summary>One equation serves a formulation (804.05) and a line's daily-weighted average (804.06).</summary>
public static class CoatingVoc
{
    internal const string Citation = "Env-A 804.05, 804.06";

    public static Worked<CoatingVocResult> Calculate(CoatingVocInput input)
    {
        var work = Working.Begin(input, Citation);
        var volumes = input.Coatings.Select(coating => coating.Gallons);
        var total = work.Step("Total volume", "VT = Σ Vi", $"{volumes}", volumes.Sum(), "gal");
        Refuse.If(total == 0, "coatings", "their gallons must add up to more than 0.");
        var content = work.Step(
            "VOC content",
            "P = Σ(Vi × Ci) / VT",
            $"({input.Coatings.Select(FormattableString (c) => $"{c.Gallons} × {c.LbPerGallon}")}) / {total}",
            input.Coatings.Sum(coating => coating.Gallons * coating.LbPerGallon) / total,
            "lb/gal"
        );
        bool? passed = input.StandardLbPerGallon is { } standard
            ? work.Check("VOC content against the standard", Criterion.AtMost(content, standard, "lb/gal"))
            : null;
        return work.FinishOnLimit(
            new CoatingVocResult(total, content, content * Metric.KgPerLiterPerLbPerGallon, passed),
            $"The VOC content is {content} lb/gal, less water and exempt compounds.",
            passed
        );
    }
}
