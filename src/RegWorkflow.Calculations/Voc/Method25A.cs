namespace RegWorkflow.Calculations.Voc;

public sealed record OrganicGas(
    [Field("Certified value", "ppm", Allowed.Positive)] double Certified,
    [Field("Response", "ppm", Allowed.Any)] double Response
);

public sealed record OrganicDriftCheck(
    [Field("Zero response", "ppm", Allowed.Any)] double Zero,
    [Field("Mid-level response", "ppm", Allowed.Any)] double Mid
);

public sealed record Method25AInput(
    [Field("Span", "ppm", Allowed.Positive)] double Span,
    [Field("Response to zero gas", "ppm", Allowed.Any)] double ZeroResponse,
    [Field("Low-level gas")] OrganicGas Low,
    [Field("Mid-level gas")] OrganicGas Mid,
    [Field("High-level gas")] OrganicGas High,
    [Field("Drift checks", MaxCount = 100, Help = "Hourly, and at the end of the test.")]
        IReadOnlyList<OrganicDriftCheck>? Checks = null
);

public sealed record OrganicDrift(
    [Field("Zero drift", "% of span", Decimals = 2)] double Zero,
    [Field("Calibration drift", "% of span", Decimals = 2)] double Mid,
    [Field("Passed")] bool Passed
);

public sealed record Method25AResult(
    [Field("Calibration error, low", "% of gas value", Decimals = 2)] double LowError,
    [Field("Calibration error, mid", "% of gas value", Decimals = 2)] double MidError,
    [Field("Drift")] IReadOnlyList<OrganicDrift> Checks,
    [Field("Passed")] bool Passed
);

/// <summary>Calibration error and drift of a total hydrocarbon analyzer. Both limits are strict.</summary>
public static class Method25A
{
    internal const string Citation = $"{Cfr.Method} 25A";

    public static Worked<Method25AResult> Calculate(Method25AInput input)
    {
        var work = Working.Begin(input, Citation);
        work.Cite = $"{Citation} §7.1";
        foreach (
            var (name, gas, least) in new[] { ("Low", input.Low, 25), ("Mid", input.Mid, 45), ("High", input.High, 80) }
        )
        {
            work.Check(
                $"{name}-level gas: range",
                Criterion.Between(gas.Certified / input.Span * 100, least, least + 10, "% of span")
            );
        }

        work.Cite = $"{Citation} §8.4, §13.1.3";
        var (low, mid) = (
            Error(work, input, "Low-level gas", input.Low),
            Error(work, input, "Mid-level gas", input.Mid)
        );
        work.Cite = $"{Citation} §8.6.2, §13.1";
        List<OrganicDrift> drifts = [.. (input.Checks ?? []).Select(Check)];
        work.NoteIf(drifts is [], "No drift check was entered, so only the calibration is assessed.");
        work.NoteIf(
            drifts.Exists(drift => !drift.Passed),
            "Void the data before the failed check, or recalibrate and report it under both calibrations."
        );
        return work.FinishOnChecks(
            new Method25AResult(low, mid, drifts, work.AllMet),
            $"The calibration errors are {low:2}% and {mid:2}% of the gas values."
        );

        OrganicDrift Check(OrganicDriftCheck check, int index)
        {
            var zero = Drift($"Check {index + 1}: zero drift", check.Zero, input.ZeroResponse);
            var upscale = Drift($"Check {index + 1}: calibration drift", check.Mid, input.Mid.Response);
            return new(zero.Percent, upscale.Percent, zero.Met && upscale.Met);
        }

        (double Percent, bool Met) Drift(string label, double response, double initial)
        {
            var percent = work.Step(
                label,
                "(response − initial) / span × 100",
                $"({response} − {initial}) / {input.Span} × 100",
                (response - initial) / input.Span * 100,
                "% of span"
            );
            return (percent, work.Check(label, Criterion.Below(Math.Abs(percent), 3, "% of span")));
        }
    }

    private static double Error(Working work, Method25AInput input, string name, OrganicGas gas)
    {
        var (zero, high) = (input.ZeroResponse, input.High);
        var predicted = work.Step(
            $"{name}: predicted response",
            "R0 + (Rhigh − R0) × C / Chigh",
            $"{zero} + ({high.Response} − {zero}) × {gas.Certified} / {high.Certified}",
            zero + (high.Response - zero) * gas.Certified / high.Certified,
            "ppm"
        );
        var error = work.Step(
            $"{name}: calibration error",
            "(response − predicted) / C × 100",
            $"({gas.Response} − {predicted}) / {gas.Certified} × 100",
            (gas.Response - predicted) / gas.Certified * 100,
            "% of gas value"
        );
        work.Check($"{name}: calibration error", Criterion.Below(Math.Abs(error), 5, "% of gas value"));
        return error;
    }
}
