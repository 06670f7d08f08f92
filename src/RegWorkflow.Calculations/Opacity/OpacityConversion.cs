namespace RegWorkflow.Calculations.Opacity;

public sealed record OpacityConversionInput(
    [Field("Monitor path length", "ft", Allowed.Positive)] double MonitorPathLength,
    [Field(
        "Outlet path length",
        "ft",
        Allowed.Positive,
        Help = "The outlet's diameter, or a rectangular outlet's length."
    )]
        double OutletPathLength,
    [Field("Opacity at the monitor", "%", Allowed.Percent)] double? Opacity = null,
    [Field("Or optical density at the monitor", Max = 10)] double? OpticalDensity = null,
    [Field("Width of a rectangular outlet", "ft", Allowed.Positive)] double? OutletWidth = null
);

public sealed record OpacityConversionResult(
    [Field("Opacity at the monitor", "%", Decimals = 2)] double MonitorOpacity,
    [Field("Optical density at the monitor")] double MonitorDensity,
    [Field("Opacity at the outlet", "%", Decimals = 2)] double OutletOpacity,
    [Field("Optical density at the outlet")] double OutletDensity
);

/// <summary>Opacity and optical density, over the monitor's path and over the outlet's.</summary>
public static class OpacityConversion
{
    internal const string Citation = $"{Cfr.Ps1} §12 (1991: §2.5, §8.5)";

    public static Worked<OpacityConversionResult> Calculate(OpacityConversionInput input)
    {
        var work = Working.Begin(input, Citation);
        Refuse.If(
            input is { Opacity: not null, OpticalDensity: not null },
            "opticalDensity",
            "give the opacity or the optical density, not both."
        );
        Refuse.If(input.Opacity == 100, "opacity", "must be less than 100%, which has no optical density.");
        var (l1, l2) = (input.MonitorPathLength, input.OutletPathLength);
        if (input.OutletWidth is { } width)
        {
            l2 = work.EquivalentDiameter(l2, width, "ft");
        }

        var d1 = input.Opacity is { } given
            ? work.Step(
                "Optical density at the monitor",
                "D1 = −log10(1 − Op1)",
                $"−log10(1 − {given / 100})",
                -Math.Log10(1 - given / 100)
            )
            : Refuse.IfMissing(input.OpticalDensity, "opacity", "unless an optical density is given");
        var op1 = input.Opacity ?? OfDensity(work, "Opacity at the monitor", d1);
        var d2 = work.Step(
            "Optical density at the outlet",
            "D2 = (L2 / L1) × D1",
            $"({l2} / {l1}) × {d1}",
            l2 / l1 * d1
        );
        var op2 = OfDensity(work, "Opacity at the outlet", d2);
        return work.Finish(
            new OpacityConversionResult(op1, d1, op2, d2),
            $"{op1:2}% opacity at the monitor is {op2:2}% at the outlet."
        );
    }

    internal static double OfDensity(Working work, string label, double density) =>
        work.Step(
            label,
            "Op = (1 − 10^−D) × 100",
            $"(1 − 10^−{density}) × 100",
            (1 - Math.Pow(10, -density)) * 100,
            "%"
        );

    internal static double OverPath(Working work, string label, double opacity, double from, double to) =>
        work.Step(
            label,
            "[1 − (1 − Op)^(new path / old path)] × 100",
            $"[1 − (1 − {opacity / 100})^({to} / {from})] × 100",
            (1 - Math.Pow(1 - opacity / 100, to / from)) * 100,
            "%"
        );
}
