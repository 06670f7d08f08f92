namespace RegWorkflow.Calculations.InstrumentalMethods;

/// <summary>A run under the 2003 proposal, which reports an uncertainty interval in place of a correction.</summary>
internal static class ProposedAnalyzerRun
{
    public static Worked<AnalyzerRunResult> Calculate(AnalyzerRunInput input)
    {
        var work = Working.Begin(input, Cfr.Proposed7E, Editions.Proposed2003);
        var low = CheckGas(work, "Low-level gas", input.Low, input);
        var upscale = CheckGas(work, "Upscale gas", input.Upscale, input);
        work.NoteIf(input.Average > input.CalibrationSpan, "Report each minute above the span as a deviation (§13.1).");

        work.Cite = $"{Cfr.Proposed7E}, Eq. 7E-5";
        double[] biases = [low.PreBias, low.PostBias, upscale.PreBias, upscale.PostBias];
        Refuse.If(biases.Min() <= -100, "upscale", "a bias of -100% or less leaves no uncertainty interval.");
        var unconverted = Unconverted(work, input.NitrogenDioxide, input.ConverterEfficiency);
        var (lower, upper) = (Bound("lower", biases.Max()), Bound("upper", biases.Min()));

        var result = new AnalyzerRunResult(low, upscale, input.Average, null, work.AllMet, lower, upper);
        return work.FinishOnChecks(
            result,
            $"The run is valid. Its average of {input.Average} lies from {lower} to {upper}."
        );

        double Bound(string end, double bias) =>
            work.Step(
                $"Uncertainty interval, {end} end",
                "U = Cm / (1 + B) + unconverted NO2",
                $"{input.Average} / (1 + {bias / 100}) + {unconverted}",
                input.Average / (1 + bias / 100) + unconverted,
                input.Method.Unit()
            );
    }

    public static double Unconverted(Working work, double? nitrogenDioxide, double? converterEfficiency)
    {
        if (nitrogenDioxide is not { } no2)
        {
            return 0;
        }

        var efficiency =
            Refuse.IfMissing(converterEfficiency, "converterEfficiency", "with an NO2 concentration") / 100;
        return work.Step(
            "Unconverted NO2",
            "(1 − Eff) × C(NO2)",
            $"(1 − {efficiency}) × {no2}",
            (1 - efficiency) * no2,
            "ppm"
        );
    }

    public static (double Percent, bool Met) CalibrationError(
        Working work,
        string name,
        double certified,
        double direct,
        double? upperRangeLimit
    )
    {
        work.Cite = $"{Cfr.Proposed7E}, §13.4, Eq. 7E-1";
        var (divisor, limit, unit) =
            certified == 0
                ? (
                    Refuse.IfMissing(upperRangeLimit, "upperRangeLimit", "for a zero gas under the 2003 proposal"),
                    0.25,
                    "% of range"
                )
                : (certified, 2, "% of gas value");
        var label = $"{name}: calibration error";
        var percent = work.Step(
            label,
            certified == 0 ? "(Cdir − Cv) / range × 100" : "(Cdir − Cv) / Cv × 100",
            $"({direct} − {certified}) / {divisor} × 100",
            (direct - certified) / divisor * 100,
            unit
        );
        return (percent, work.Check(label, Criterion.Below(Math.Abs(percent), limit, unit)));
    }

    private static GasChecks CheckGas(Working work, string name, GasResponses gas, AnalyzerRunInput input)
    {
        var error = CalibrationError(work, name, gas.Certified, gas.Direct, input.UpperRangeLimit).Percent;

        // Eq. 7E-3 prints the gas value as the divisor, but §3.11 and §13.5 say the standard's concentration.
        work.Cite = $"{Cfr.Proposed7E}, §13.5, Eq. 7E-3";
        var (divisor, limit, unit) = input switch
        {
            { Method: InstrumentalMethod.Method3A } when gas.Certified > 0 => (gas.Certified, 3, "% of gas value"),
            { Method: InstrumentalMethod.Method3A } => (input.CalibrationSpan, 3, "% of span"),
            { StandardConcentration: { } standard } => (standard, 5, "% of standard"),
            _ => (input.CalibrationSpan, 5, "% of span"),
        };
        var lowStandard = input is { StandardConcentration: <= 10, Method: not InstrumentalMethod.Method3A };
        return new(error, Bias("before", gas.Pre), Bias("after", gas.Post), null);

        double Bias(string when, double response)
        {
            var (label, difference) = ($"{name}: bias {when} the run", response - gas.Certified);
            var percent = work.Step(
                label,
                "B = (Cs − Cv) / Ch × 100",
                $"({response} − {gas.Certified}) / {divisor} × 100",
                difference / divisor * 100,
                unit
            );
            work.Check(
                label,
                Criterion.AtMost(Math.Abs(percent), limit, unit),
                lowStandard ? Criterion.AtMost(Math.Abs(difference), 0.50, "ppm") : null
            );
            return percent;
        }
    }
}
