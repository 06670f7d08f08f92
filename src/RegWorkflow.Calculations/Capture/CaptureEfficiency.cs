namespace RegWorkflow.Calculations.Capture;

public enum MeasuringEnclosure
{
    [Choice("temporary", "Temporary total enclosure", "TTE")]
    Temporary,

    [Choice("building", "Building enclosure", "BE")]
    Building,
}

public sealed record CaptureEfficiencyInput(
    [Field("Fugitive VOC (F)", "lb")] double Fugitive,
    [Field("Gas/gas: VOC captured (G)", "lb")] double? Captured = null,
    [Field("Liquid/gas: liquid VOC input (L)", "lb", Allowed.Positive)] double? LiquidInput = null,
    [Field("Enclosure")] MeasuringEnclosure Enclosure = MeasuringEnclosure.Temporary,
    [Field("Required efficiency", "%", Allowed.Percent)] double? Required = null
);

public sealed record CaptureEfficiencyResult(
    [Field("Capture efficiency", "%", Decimals = 2)] double CaptureEfficiency,
    [Field("Passed")] bool? Passed
);

public static class CaptureEfficiency
{
    internal const string Citation = "Env-A 805.04";

    public static Worked<CaptureEfficiencyResult> Calculate(CaptureEfficiencyInput input)
    {
        const string Label = "Capture efficiency";
        var building = input.Enclosure is MeasuringEnclosure.Building;
        var paragraph = input.LiquidInput is null ? (building ? "(c)" : "(a)") : (building ? "(d)" : "(b)");
        var work = Working.Begin(input, Citation + paragraph);
        var (f, symbol) = (input.Fugitive, building ? "FB" : "F");
        Refuse.If(
            input is { Captured: not null, LiquidInput: not null },
            "liquidInput",
            "give it or the VOC captured, not both."
        );
        Refuse.If(f > input.LiquidInput, "fugitive", "cannot be more than the liquidInput.");
        Refuse.If(input.Captured + f == 0, "captured", "and the fugitive VOC cannot both be 0.");
        var efficiency = input switch
        {
            { LiquidInput: { } l } => work.Step(
                Label,
                $"CE = (L − {symbol}) / L × 100",
                $"({l} − {f}) / {l} × 100",
                (l - f) / l * 100,
                "%"
            ),
            { Captured: { } g } => work.Step(
                Label,
                $"CE = G / (G + {symbol}) × 100",
                $"{g} / ({g} + {f}) × 100",
                g / (g + f) * 100,
                "%"
            ),
            _ => throw new CalculationInputException("captured", "is required, unless the liquidInput is given."),
        };
        var passed = work.AtLeast(Label, efficiency, input.Required, "%");
        return work.FinishOnLimit(
            new CaptureEfficiencyResult(efficiency, passed),
            $"The capture efficiency is {efficiency:2}%.",
            passed
        );
    }
}
