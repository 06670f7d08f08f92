namespace RegWorkflow.Calculations.GasMonitors;

/// <summary>What Part 75 adds to a RATA: alternatives for low emitters, the bias test and the frequency earned.</summary>
internal static class Part75Rata
{
    private const double AnnualPercent = 7.5;
    private const double DefaultBiasFactor = 1.111;

    /// <summary>The mean difference that passes (App. A §3.3) or earns the annual frequency (App. B §2.3.1.2).</summary>
    public static Criterion? Alternative(RataInput input, RataStatistics test, RataFrequency frequency)
    {
        var annual = frequency is RataFrequency.Annual;
        return input.Parameter switch
        {
            Part75Parameter.Diluent => test.MeanDifference(annual ? 0.7 : 1.0, "% O2 or CO2"),
            Part75Parameter.Moisture => test.MeanDifference(annual ? 1.0 : 1.5, "% H2O"),
            Part75Parameter.Flow => LowFlow(input, test, annual ? 1.5 : 2.0),
            _ when !IsLowEmitter(input, test) => null,
            Part75Parameter.NoxRate => test.MeanDifference(annual ? 0.015 : 0.020, "lb/MMBtu"),
            _ => test.MeanDifference(annual ? 12 : 15, "ppm"),
        };
    }

    public static RataResult Complete(Working work, RataInput input, RataStatistics test, RataResult result)
    {
        if (!result.Passed)
        {
            work.Note("A failed RATA earns no frequency and no bias adjustment factor.");
            return result;
        }

        work.Cite = $"{Cfr.Part75B} §2.3.1.2";
        var annual = work.Check(
            "Annual frequency",
            test.OfReference(AnnualPercent),
            Alternative(input, test, RataFrequency.Annual)
        );
        result = result with { Frequency = annual ? RataFrequency.Annual : RataFrequency.Semiannual };
        if (input.Parameter is Part75Parameter.Diluent or Part75Parameter.Moisture)
        {
            return result;
        }

        // The difference keeps its sign: only a monitor that reads low is biased.
        work.Cite = $"{Cfr.Part75A} §7.6.4";
        var unbiased = work.Check(
            "Bias test: mean difference against the confidence coefficient",
            Criterion.AtMost(test.Differences.Mean, test.Differences.Confidence, input.Unit ?? "")
        );
        return result with
        {
            BiasPassed = unbiased,
            BiasAdjustmentFactor = unbiased ? 1 : BiasFactor(work, input, test),
        };
    }

    private static double BiasFactor(Working work, RataInput input, RataStatistics test)
    {
        const string Label = "Bias adjustment factor";
        work.Cite = $"{Cfr.Part75A} §7.6.5";
        work.Note("The bias test failed: multiply the monitor's data by the factor from the next clock hour on.");
        var low = IsLowEmitter(input, test);
        Refuse.If(
            input.UseDefaultBiasFactor && !low,
            "useDefaultBiasFactor",
            "is only for SO2 and NOx monitors whose reference mean is at most 250 ppm or 0.200 lb/MMBtu."
        );
        if (input.UseDefaultBiasFactor || (low && test.MeanMonitor <= 0))
        {
            return work.Step(Label, "default for a low emitter", $"{DefaultBiasFactor}", DefaultBiasFactor);
        }

        var difference = Math.Abs(test.Differences.Mean);
        Refuse.If(
            test.MeanMonitor <= 0,
            "runs",
            "the monitor's mean must be more than 0 for a bias adjustment factor."
        );
        var factor = Figures.Round(1 + difference / test.MeanMonitor, 3);
        work.NoteIf(low && factor > DefaultBiasFactor, "As a low emitter, the unit may use 1.111 instead.");
        return work.Step(
            Label,
            "BAF = 1 + |dm| / CEMS, to 3 decimals",
            $"1 + {difference} / {test.MeanMonitor}",
            factor
        );
    }

    private static bool IsLowEmitter(RataInput input, RataStatistics test) =>
        input.Parameter switch
        {
            Part75Parameter.So2 or Part75Parameter.Nox => Limit.AtMost(test.MeanReference, 250),
            Part75Parameter.NoxRate => Limit.AtMost(test.MeanReference, 0.200),
            _ => false,
        };

    private static Criterion? LowFlow(RataInput input, RataStatistics test, double limit)
    {
        // Runs without a unit can only be at most 10 if they are velocities.
        var inFps = input.Unit is null || FieldChoice.Same(input.Unit, "fps") || FieldChoice.Same(input.Unit, "ft/s");
        var velocity = input.MeanVelocityFps ?? (inFps ? test.MeanReference : double.PositiveInfinity);
        return test.MeanReference > 0 && Limit.AtMost(velocity, 10.0)
            ? Criterion.AtMost(
                Math.Abs(test.Differences.Mean) * velocity / test.MeanReference,
                limit,
                "fps mean difference"
            )
            : null;
    }
}
