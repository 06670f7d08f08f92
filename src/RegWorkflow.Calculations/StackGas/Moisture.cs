namespace RegWorkflow.Calculations.StackGas;

public sealed record MoistureInput(
    [Field("Water gained by impingers and silica gel", "g", Help = "A milliliter counts as a gram.")] double WaterGrams,
    [Field("Metered gas volume", "ft³", Allowed.Positive)] double MeterCubicFeet,
    [Field("Meter calibration factor (Y)", "", Allowed.Positive, Max = 2)] double MeterFactor,
    [Field("Absolute pressure at the meter", "in. Hg", Allowed.Positive, Max = 40)] double MeterInHg,
    [Field("Meter temperature", "°F", Allowed.Any)] double MeterTemperatureF,
    [Field("Saturated gas: stack temperature", "°F", Max = 400, Rare = true)] double? StackTemperatureF = null,
    [Field("Saturated gas: absolute stack pressure", "in. Hg", Allowed.Positive, Max = 40, Rare = true)]
        double? StackInHg = null,
    [Field("Leak rate after the run", "cfm", Rare = true)] double? LeakCfm = null,
    [Field("Sampling time", "min", Allowed.Positive, Rare = true)] double? Minutes = null,
    [Field("Volume in each equal time increment", "ft³", Allowed.Positive, MinCount = 2, Rare = true)]
        IReadOnlyList<double>? Increments = null
);

public sealed record MoistureResult(
    [Field("Water vapor", "scf")] double WaterScf,
    [Field("Dry gas", "dscf")] double DryScf,
    [Field("Moisture at saturation", "fraction")] double? SaturatedFraction,
    [Field("Moisture", "fraction")] double MoistureFraction,
    [Field("Run valid")] bool? Passed
);

public static class Moisture
{
    internal const string Citation = $"{Cfr.Method} 4 §12";

    public static Worked<MoistureResult> Calculate(MoistureInput input)
    {
        var work = Working.Begin(input, Citation);
        var (grams, vm, y, pm, tm) = (
            input.WaterGrams,
            input.MeterCubicFeet,
            input.MeterFactor,
            input.MeterInHg,
            input.MeterTemperatureF
        );
        Refuse.If(tm <= -StackFlow.Rankine, "meterTemperatureF", "must be above absolute zero.");
        var water = work.Step("Water vapor", "Vw = 0.04716 × grams", $"0.04716 × {grams}", 0.04716 * grams, "scf");
        var dry = work.Step(
            "Dry gas",
            "Vm(std) = 17.64 × Y × Vm × Pm / (tm + 460)",
            $"17.64 × {y} × {vm} × {pm} / ({tm} + 460)",
            17.64 * y * vm * pm / (tm + StackFlow.Rankine),
            "dscf"
        );
        var measured = work.Step(
            "Moisture measured",
            "Bws = Vw / (Vw + Vm(std))",
            $"{water} / ({water} + {dry})",
            water / (water + dry)
        );
        var saturated = Saturation(work, input);
        work.NoteIf(saturated < measured, "The gas is saturated, so the moisture at saturation is used (§12.1.7).");
        var moisture = Math.Min(measured, saturated ?? 1);
        CheckSampling(work, input);
        return work.Finish(
            new MoistureResult(water, dry, saturated, moisture, work.Outcome),
            $"The moisture is {moisture * 100:2}% by volume.",
            work.Outcome
        );
    }

    private static double? Saturation(Working work, MoistureInput input)
    {
        if (input.StackTemperatureF is not { } ts)
        {
            return null;
        }

        var ps = Refuse.IfMissing(input.StackInHg, "stackInHg", "with a stack temperature");
        return work.Step(
            "Moisture at saturation",
            "10^(6.691 − 3144 / (ts + 390.86)) / Ps, at most 1",
            $"10^(6.691 − 3144 / ({ts} + 390.86)) / {ps}",
            Math.Min(1, Math.Pow(10, 6.691 - 3144 / (ts + 390.86)) / ps)
        );
    }

    private static void CheckSampling(Working work, MoistureInput input)
    {
        if (input.LeakCfm is { } leak)
        {
            work.Cite = $"{Cfr.Method} 4 §8.1.3.4";
            var (volume, minutes) = (
                input.MeterCubicFeet,
                Refuse.IfMissing(input.Minutes, "minutes", "with a leak rate")
            );
            var most = work.Step(
                "Leak rate allowed",
                "the lesser of 0.020 and 4% of the sampling rate",
                $"min(0.020, 0.04 × {volume} / {minutes})",
                Math.Min(0.020, 0.04 * volume / minutes),
                "cfm"
            );
            work.Check("Leak rate", Criterion.AtMost(leak, most, "cfm"));
        }

        if (input.Increments is { } increments)
        {
            work.Cite = $"{Citation}.1.6";
            var mean = work.Mean("Mean increment", increments, "ft³");
            work.Check(
                "Constant sampling rate",
                Criterion.AtMost(
                    increments.Max(increment => Math.Abs(increment - mean)) / mean * 100,
                    10,
                    "% from the mean"
                )
            );
        }
    }
}
