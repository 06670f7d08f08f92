using RegWorkflow.Calculations.GasMonitors;

namespace RegWorkflow.Calculations.Opacity;

public sealed record OpacityDriftInput(
    [Field(
        "24-hour checks",
        MinCount = DriftDays.Count,
        MaxCount = 31,
        Help = "In percent opacity. The reference is the device's nominal value; under the 1991 text, the reading 24 hours before."
    )]
        IReadOnlyList<OpacityDriftDay> Days,
    [Field("Edition", Rare = true)] SpecificationEdition Edition = SpecificationEdition.InForce
);

public sealed record OpacityDriftDay(
    [Field("Zero reference", "", Allowed.Any, Max = 100)] double ZeroReference,
    [Field("Zero response", "", Allowed.Any, Max = 100)] double ZeroResponse,
    [Field("Upscale reference", "", Allowed.Percent)] double UpscaleReference,
    [Field("Upscale response", "", Allowed.Percent)] double UpscaleResponse,
    [Field("Date")] DateOnly? Date = null
);

public sealed record OpacityDriftResult(
    [Field("24-hour zero drift", "% opacity", Decimals = 2)] double ZeroDrift,
    [Field("24-hour upscale drift", "% opacity", Decimals = 2)] double UpscaleDrift,
    [Field("Passed")] bool Passed
);

public static class OpacityDrift
{
    internal const string Citation = $"{Cfr.Ps1} §8.1(4), §13.3(6)";

    public static Worked<OpacityDriftResult> Calculate(OpacityDriftInput input)
    {
        var work = Working.Begin(
            input,
            input.Edition is SpecificationEdition.Of1991 ? $"{Cfr.Ps1} §7.4, Table 1-1" : Citation,
            input.Edition.Name()
        );
        var zero = Drift("Zero drift", day => day.ZeroReference - day.ZeroResponse);
        var upscale = Drift("Upscale drift", day => day.UpscaleReference - day.UpscaleResponse);
        return work.FinishOnChecks(
            new OpacityDriftResult(zero, upscale, work.AllMet),
            $"Zero drift is {zero:2}% and upscale drift {upscale:2}% opacity."
        );

        double Drift(string name, Func<OpacityDriftDay, double> difference)
        {
            var error = OpacityCalibration.Error(work, name, new([.. input.Days.Select(difference)]), input.Edition);
            work.Check(name, Criterion.AtMost(error, DriftLimits.Opacity, OpacityCalibration.Unit));
            return error;
        }
    }
}
