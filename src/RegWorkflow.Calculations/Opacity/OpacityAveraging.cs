namespace RegWorkflow.Calculations.Opacity;

public sealed record AveragedAttenuator(
    [Field("Attenuator's value at the outlet", "%", Allowed.Percent)] double Opacity,
    [Field("Average recorded", "%", Allowed.Percent)] double Recorded
);

public sealed record OpacityAveragingInput(
    [Field("Low, mid and high attenuators", MinCount = 3, MaxCount = 10)] IReadOnlyList<AveragedAttenuator> Attenuators
);

public sealed record OpacityAveragingResult(
    [Field("Differences", "% opacity", Decimals = 2)] IReadOnlyList<double> Differences,
    [Field("Passed")] bool Passed
);

/// <summary>Whether the data recorder averages and records an attenuator's value correctly.</summary>
public static class OpacityAveraging
{
    internal const string Citation = $"{Cfr.Ps1} §13.3(4)";

    public static Worked<OpacityAveragingResult> Calculate(OpacityAveragingInput input)
    {
        var work = Working.Begin(input, Citation);
        List<double> differences = [.. input.Attenuators.Select(Difference)];
        return work.FinishOnChecks(
            new OpacityAveragingResult(differences, work.AllMet),
            $"The largest difference is {differences.Max(Math.Abs):2}% opacity."
        );

        double Difference(AveragedAttenuator attenuator, int index)
        {
            var (label, (value, recorded)) = ($"Attenuator {index + 1}", attenuator);
            work.Check(label, Criterion.AtMost(Math.Abs(recorded - value), 2, OpacityCalibration.Unit));
            return work.Step(
                label,
                "recorded − certified",
                $"{recorded} − {value}",
                recorded - value,
                OpacityCalibration.Unit
            );
        }
    }
}
