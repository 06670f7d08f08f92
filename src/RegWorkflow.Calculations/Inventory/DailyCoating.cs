using RegWorkflow.Calculations.Voc;

namespace RegWorkflow.Calculations.Inventory;

/// <summary>A coating, ink or diluent as its data sheet describes it. Percentages are by weight, but for the solids.</summary>
/// <param name="ExemptDensity">In lb/gal; needed only where there are exempt compounds.</param>
public sealed record Formulation(
    string Name,
    double Density,
    double Volatiles,
    double Water,
    double Exempt,
    double? ExemptDensity,
    double? SolidsByVolume
)
{
    private const double WaterPoundsPerGallon = 8.33;

    public double VocFraction => Math.Max(0, Volatiles - Water - Exempt) / 100;

    public double VocPerGallon => Density * VocFraction;

    /// <summary>The part of a gallon that is neither water nor exempt; null without the exempt compounds' density.</summary>
    public double? CountedVolume =>
        1 - Density * Water / 100 / WaterPoundsPerGallon - (Exempt == 0 ? 0 : Density * Exempt / 100 / ExemptDensity);
}

/// <summary>One line's day under Env-A 804.06, or under 804.07 to 804.11 where it has control equipment.</summary>
public static class DailyCoating
{
    public static Worked<CoatingVocResult> Uncontrolled(
        IReadOnlyList<(Formulation Material, double Gallons)> used,
        double? standard
    ) =>
        CoatingVoc.Calculate(
            new(
                [
                    .. used.Select(use =>
                        Counted(use.Material) is > 0 and var part
                            ? new CoatingUse(use.Gallons * part, use.Material.VocPerGallon / part, use.Material.Name)
                            : new(0, 0, use.Material.Name)
                    ),
                ],
                standard
            )
        );

    public static Worked<CoatingControlResult> Controlled(
        IReadOnlyList<(Formulation Material, double Gallons)> used,
        double standard,
        double capture,
        double removal
    )
    {
        var solids = used.Sum(use => use.Gallons * Solids(use.Material));
        var vocGallons = used.Sum(use => use.Gallons * (Counted(use.Material) - Solids(use.Material)));
        Refuse.If(solids == 0, "coatings", "the day's materials hold no solids.");
        Refuse.If(vocGallons <= 0, "coatings", "their solids, water and exempt compounds leave no volume for the VOC.");

        // M is "as applied", and the records do not say which coating a diluent went into: it is spread over the day's solids.
        var thinned =
            used.Where(use => Solids(use.Material) == 0).Sum(use => use.Gallons * use.Material.VocPerGallon) / solids;
        var highest = used.Where(use => Solids(use.Material) > 0 && use.Gallons > 0)
            .Max(use => use.Material.VocPerGallon / Solids(use.Material));
        return CoatingControl.Calculate(
            new(
                standard,
                used.Sum(use => use.Gallons * use.Material.VocPerGallon) / vocGallons,
                highest + thinned,
                capture,
                removal,
                [
                    .. used.Select(use => new ControlledCoating(
                        use.Gallons,
                        use.Material.VocFraction,
                        use.Material.Density,
                        Solids(use.Material),
                        use.Material.Name
                    )),
                ]
            )
        );
    }

    private static double Counted(Formulation material)
    {
        Refuse.If(
            material.CountedVolume is null,
            material.Name,
            "the density of its exempt compounds is not on record."
        );
        return Math.Max(0, material.CountedVolume!.Value);
    }

    private static double Solids(Formulation material)
    {
        Refuse.If(
            material is { SolidsByVolume: null, Volatiles: < 100 },
            material.Name,
            "its solids by volume are not on record."
        );
        return material.SolidsByVolume / 100 ?? 0;
    }
}
