namespace RegWorkflow.Calculations.Opacity;

public sealed record Attenuator(
    [Field("Certified opacity", "%", Allowed.Percent)] double Opacity,
    [Field("Readings", "%", Allowed.Any, Max = 110, MinCount = 3, MaxCount = 20)] IReadOnlyList<double> Readings,
    [Field("Serial number")] string? SerialNumber = null,
    [Field("Calibrated on")] DateOnly? CalibratedOn = null
);

public sealed record OpacityCalibrationInput(
    [Field("Monitor path length", "ft", Allowed.Positive)] double MonitorPathLength,
    [Field("Outlet path length", "ft", Allowed.Positive, Help = OpacityCalibration.OutletHelp)] double OutletPathLength,
    [Field("Low, mid and high attenuators", MinCount = 3, MaxCount = 10, Help = "Five readings each.")]
        IReadOnlyList<Attenuator> Attenuators,
    [Field("Edition", Rare = true)] SpecificationEdition Edition = SpecificationEdition.InForce
);

public sealed record AttenuatorResult(
    [Field("Value at the outlet", "%", Decimals = 2)] double PathAdjustedOpacity,
    [Field("Mean difference", "%", Decimals = 2)] double MeanDifference,
    [Field("Confidence coefficient", "%", Decimals = 2)] double ConfidenceCoefficient,
    [Field("Calibration error", "% opacity", Decimals = 2)] double Error,
    [Field("Passed")] bool Passed
);

public sealed record OpacityCalibrationResult(
    [Field("Calibration error")] IReadOnlyList<AttenuatorResult> Attenuators,
    [Field("Passed")] bool Passed
);

public static class OpacityCalibration
{
    internal const string Citation = $"{Cfr.Ps1} §8.1(3)(ii), §13.3(2)";
    internal const string Unit = "% opacity";
    internal const string OutletHelp = "The monitor's again, if it does not correct for the outlet.";

    public static Worked<OpacityCalibrationResult> Calculate(OpacityCalibrationInput input)
    {
        var old = input.Edition is SpecificationEdition.Of1991;
        var work = Working.Begin(input, old ? $"{Cfr.Ps1} §7.1.4, Table 1-1" : Citation, input.Edition.Name());
        work.NoteIf(
            input.Attenuators.Any(attenuator => attenuator.Readings.Count < 5),
            "Fewer than five readings will do for a quarterly audit, but not for certification."
        );
        return Assess(work, input);
    }

    internal static Worked<OpacityCalibrationResult> Assess(Working work, OpacityCalibrationInput input)
    {
        List<AttenuatorResult> rows = [.. input.Attenuators.Select(Row)];
        return work.FinishOnChecks(
            new OpacityCalibrationResult(rows, work.AllMet),
            $"The largest calibration error is {rows.Max(row => row.Error):2}% opacity."
        );

        AttenuatorResult Row(Attenuator attenuator, int index)
        {
            var name = $"Attenuator {index + 1}";
            var expected = OpacityConversion.OverPath(
                work,
                $"{name}: value at the outlet",
                attenuator.Opacity,
                input.MonitorPathLength,
                input.OutletPathLength
            );
            var differences = new Differences([.. attenuator.Readings.Select(reading => reading - expected)]);
            var error = Error(work, name, differences, input.Edition);
            return new(
                expected,
                differences.Mean,
                differences.Confidence,
                error,
                work.Check($"{name}: calibration error", Criterion.AtMost(error, 3, Unit))
            );
        }
    }

    /// <summary>PS-1 states calibration error and both drifts in this way.</summary>
    internal static double Error(Working work, string name, Differences differences, SpecificationEdition edition)
    {
        string[] equations =
        [
            .. Enumerable.Range(edition is SpecificationEdition.Of1991 ? 2 : 3, 4).Select(n => $"{Cfr.Ps1}, Eq. 1-{n}"),
        ];
        differences.Show(work, name, Unit, equations);
        return work.Step(
            $"{name}: error",
            "Er = |dm| + |CC|",
            $"{Math.Abs(differences.Mean)} + {differences.Confidence}",
            differences.Error,
            Unit,
            equations[3]
        );
    }
}
