namespace RegWorkflow.Calculations.Opacity;

public sealed record AttenuatorSelectionInput(
    [Field("Opacity standard", "%", Allowed.Percent)] double Standard,
    [Field("Monitor path length", "ft", Allowed.Positive)] double MonitorPathLength,
    [Field("Outlet path length", "ft", Allowed.Positive, Help = OpacityCalibration.OutletHelp)] double OutletPathLength,
    [Field("Edition", Rare = true)] SpecificationEdition Edition = SpecificationEdition.InForce,
    [Field("1991: span", "%", Allowed.Percent, Rare = true)] double? Span = null,
    [Field("1991: upscale calibration value", "%", Allowed.Percent, Rare = true)] double? UpscaleValue = null
);

/// <summary>In force, a range of opacities. Under the 1991 text, an optical density and the nearest filter sold.</summary>
public sealed record AttenuatorChoice(
    [Field("Range")] string Range,
    [Field("Least opacity", "%", Decimals = 1)] double? Least = null,
    [Field("Greatest opacity", "%", Decimals = 1)] double? Most = null,
    [Field("Optical density wanted", Decimals = 3)] double? Density = null,
    [Field("Nearest filter's density", Decimals = 2)] double? FilterDensity = null,
    [Field("Its opacity", "%", Decimals = 0)] double? FilterOpacity = null
);

public sealed record AttenuatorSelectionResult(
    [Field("Attenuators to use")] IReadOnlyList<AttenuatorChoice> Attenuators
);

public static class AttenuatorSelection
{
    internal const string Citation = $"{Cfr.Ps1} §8.1(3)(ii)";

    private static readonly string[] Ranges = ["Low", "Mid", "High"];

    public static Worked<AttenuatorSelectionResult> Calculate(AttenuatorSelectionInput input) =>
        input.Edition is SpecificationEdition.Of1991 ? BySpan(input) : ByStandard(input);

    private static Worked<AttenuatorSelectionResult> ByStandard(AttenuatorSelectionInput input)
    {
        var work = Working.Begin(input, Citation);
        Refuse.If(
            Limit.Below(input.Standard, 10),
            "standard",
            "is below 10%, for which ASTM D6216 lists no attenuators."
        );
        work.Note("The ranges are those of ASTM D6216 §7.5, and are not checked against its text.");
        double[] bounds = Limit.Below(input.Standard, 20) ? [5, 10, 20, 40] : [10, 20, 30, 60];
        var atMonitor = Array.ConvertAll(bounds, bound =>
            OpacityConversion.OverPath(
                work,
                Figures.Text($"Attenuator that reads {bound}% at the outlet"),
                bound,
                input.OutletPathLength,
                input.MonitorPathLength
            )
        );
        return work.Finish(
            new AttenuatorSelectionResult([
                .. Ranges.Select((range, index) => new AttenuatorChoice(range, atMonitor[index], atMonitor[index + 1])),
            ]),
            $"Use attenuators of {atMonitor[0]:1} to {atMonitor[1]:1}%, {atMonitor[1]:1} to {atMonitor[2]:1}% and {atMonitor[2]:1} to {atMonitor[3]:1}% opacity."
        );
    }

    private static Worked<AttenuatorSelectionResult> BySpan(AttenuatorSelectionInput input)
    {
        var work = Working.Begin(input, $"{Cfr.Ps1} §7.1.2, Table 1-2", Editions.Of1991);
        var span = Refuse.IfMissing(input.Span, "span", "under the 1991 text");
        double[] densities = span switch
        {
            40 => [0.05, 0.1, 0.2],
            50 or 60 => [0.1, 0.2, 0.3],
            70 => [0.1, 0.3, 0.4],
            80 => [0.1, 0.3, 0.6],
            90 => [0.1, 0.4, 0.7],
            100 => [0.1, 0.4, 0.9],
            _ => throw new CalculationInputException("span", "must be 40, 50, 60, 70, 80, 90 or 100."),
        };
        List<AttenuatorChoice> choices = [.. Ranges.Zip(densities, Choose)];
        work.Cite = $"{Cfr.Ps1} §3.3";
        bool? passed = input.UpscaleValue is { } upscale
            ? work.Check(
                "Upscale value, from the standard to half the span",
                Criterion.Between(upscale, input.Standard, span / 2, "%")
            )
            : null;
        return work.Finish(
            new AttenuatorSelectionResult(choices),
            $"Use filters of optical density {choices[0].FilterDensity}, {choices[1].FilterDensity} and {choices[2].FilterDensity}.",
            passed
        );

        AttenuatorChoice Choose(string range, double d2)
        {
            var (l1, l2) = (input.MonitorPathLength, input.OutletPathLength);
            var d1 = work.Step(
                $"{range} range: optical density",
                "D1 = D2 × (L1 / L2)",
                $"{d2} × ({l1} / {l2})",
                d2 * l1 / l2
            );

            // Filters are sold in steps of 0.1 up to 1.0; the table itself also names one of 0.05.
            var filter = d1 < 0.075 ? 0.05 : Math.Min(1, Figures.Round(d1, 1));
            return new(
                range,
                Density: d1,
                FilterDensity: filter,
                FilterOpacity: OpacityConversion.OfDensity(work, $"{range} range: nearest filter", filter)
            );
        }
    }
}
