namespace RegWorkflow.Calculations.Voc;

public sealed record VocContentInput(
    [Field("Total volatiles", "% by weight", Allowed.Percent)] double VolatilesPercent,
    [Field("Water", "% by weight", Allowed.Percent)] double WaterPercent,
    [Field("Exempt compounds", "% by weight", Allowed.Percent)] double ExemptPercent,
    [Field("Coating density", "lb/gal", Allowed.Positive)] double Density,
    [Field("Density of the exempt compounds", "lb/gal", Allowed.Positive)] double? ExemptDensity = null,
    [Field("Solids by volume", "fraction", Allowed.Positive, Max = 1, Help = "From the maker's formulation.")]
        double? SolidsVolumeFraction = null,
    [Field("Emission standard", "lb/gal")] double? StandardLbPerGallon = null,
    [Field("Use the confidence limits for a waterborne coating (§12.6)", Rare = true)] bool ConfidenceLimits = false
);

public sealed record VocContentResult(
    [Field("VOC by weight", "fraction")] double VocWeightFraction,
    [Field("VOC in the coating as it is", "lb/gal")] double LbPerGallonOfMaterial,
    [Field("VOC less water and exempt compounds", "lb/gal")] double LbPerGallon,
    [Field("VOC less water and exempt compounds", "kg/l")] double KgPerLiter,
    [Field("VOC on a solids basis", "lb/gal solids")] double? LbPerGallonSolids,
    [Field("Passed")] bool? Passed
);

/// <summary>A coating's VOC content from the results of Method 24.</summary>
public static class VocContent
{
    internal const string Citation = $"Env-A 804.04; {Cfr.Method} 24 §12";

    private const double WaterLbPerGallon = 8.33;

    public static Worked<VocContentResult> Calculate(VocContentInput input)
    {
        var work = Working.Begin(input, Citation);
        var (wv, ww, we, dc) = (
            input.VolatilesPercent / 100,
            input.WaterPercent / 100,
            input.ExemptPercent / 100,
            input.Density
        );
        Refuse.If(
            Limit.Above(ww + we, wv),
            "volatilesPercent",
            "must be at least waterPercent plus exemptPercent, which it includes."
        );
        if (input.ConfidenceLimits)
        {
            const double Precision = 0.002 / Metric.KgPerLiterPerLbPerGallon;
            Refuse.If(dc <= Precision, "density", "is less than the method's precision.");
            wv = work.Step("Volatiles, lower limit", "Wv × (1 − 0.047)", $"{wv} × 0.953", wv * 0.953);
            ww = work.Step("Water, upper limit", "Ww × (1 + 0.075)", $"{ww} × 1.075", ww * 1.075);
            dc = work.Step("Density, lower limit", "Dc − 0.002 kg/l", $"{dc} − {Precision}", dc - Precision, "lb/gal");
        }

        var voc = work.Step(
            "VOC by weight",
            "Wo = Wv − Ww − We, at least 0",
            $"{wv} − {ww} − {we}",
            Math.Max(0, wv - ww - we)
        );
        var material = work.Step("VOC in the coating as it is", "Wo × Dc", $"{voc} × {dc}", voc * dc, "lb/gal");
        var water = work.Step(
            "Water by volume",
            "Vw = Ww × Dc / Dw",
            $"{ww} × {dc} / {WaterLbPerGallon}",
            ww * dc / WaterLbPerGallon
        );
        var exempt = 0.0;
        if (we > 0)
        {
            var de = Refuse.IfMissing(input.ExemptDensity, "exemptDensity", "for a coating with exempt compounds");
            exempt = work.Step("Exempt compounds by volume", "Ve = We × Dc / De", $"{we} × {dc} / {de}", we * dc / de);
        }

        Refuse.If(
            Limit.AtLeast(water + exempt, 1),
            "waterPercent",
            "and the exempt compounds leave no volume of coating."
        );
        var content = work.Step(
            "VOC less water and exempt compounds",
            "Wo × Dc / (1 − Vw − Ve)",
            $"{material} / (1 − {water} − {exempt})",
            material / (1 - water - exempt),
            "lb/gal"
        );
        double? ofSolids = input.SolidsVolumeFraction is { } solids
            ? work.Step(
                "VOC on a solids basis",
                "Wo × Dc / Vs",
                $"{material} / {solids}",
                material / solids,
                "lb/gal solids"
            )
            : null;
        var passed = work.AtMost("VOC content against the standard", content, input.StandardLbPerGallon, "lb/gal");
        return work.FinishOnLimit(
            new VocContentResult(voc, material, content, content * Metric.KgPerLiterPerLbPerGallon, ofSolids, passed),
            $"The VOC content is {content} lb/gal, less water and exempt compounds.",
            passed
        );
    }
}
