namespace RegWorkflow.Calculations.InstrumentalMethods;

/// <summary>Whether one run of an instrumental method is valid, and its concentration corrected for bias.</summary>
public static class AnalyzerRun
{
    internal const string Citation = $"{Cfr.Method7E} §12, §13";

    public static Worked<AnalyzerRunResult> Calculate(AnalyzerRunInput input)
    {
        if (input.Edition is MethodEdition.Proposed2003)
        {
            return ProposedAnalyzerRun.Calculate(input);
        }

        var work = Working.Begin(input, input.Method.Citation());
        Refuse.If(
            input.Upscale.Certified <= input.Low.Certified,
            "upscale.certified",
            "must be above the low-level gas."
        );
        var low = CheckGas(work, "Low-level gas", input.Low, input);
        var upscale = CheckGas(work, "Upscale gas", input.Upscale, input);

        var unit = input.Method.Unit();
        work.Cite = $"{Cfr.Method7E} §8.4";
        var inSpan = work.Check(
            "Run average within the span",
            Criterion.AtMost(input.Average, input.CalibrationSpan, unit)
        );
        var corrected = Correct(work, input, unit);

        var valid = low.Valid && upscale.Valid && inSpan;
        var steady = low.Steady && upscale.Steady;
        work.NoteIf(
            !(low.Valid && upscale.Valid && steady),
            "Pass a new calibration error test and bias check before the next run (Method 7E §8.5)."
        );
        work.NoteIf(valid && !steady, "Drift is over its limit, which by itself does not void the run.");
        var result = new AnalyzerRunResult(low.Checks, upscale.Checks, corrected, steady, valid);
        return valid
            ? work.Finish(
                result,
                $"The run is valid. Its corrected concentration is {Figures.WithUnit(Figures.Significant(corrected), unit)}.",
                true
            )
            : work.Finish(result, $"The run is invalid. Not met: {work.Failures}.", false);
    }

    private static (GasChecks Checks, bool Valid, bool Steady) CheckGas(
        Working work,
        string name,
        GasResponses gas,
        AnalyzerRunInput input
    )
    {
        var analyzer = (input.CalibrationSpan, input.Method);
        var error = work.CalibrationError(name, (gas.Direct, gas.Certified), analyzer);

        // A dilution system has no direct mode, so its checks are against the certified value.
        var (against, equation) = input.Dilution
            ? (gas.Certified, "SCE = (Cs − Cv) / CS × 100")
            : (gas.Direct, "SB = (Cs − Cdir) / CS × 100");
        work.Cite = $"{Cfr.Method7E} §13.2, Eq. 7E-{(input.Dilution ? 3 : 2)}";
        var pre = work.OfSpan(
            $"{name}: bias before the run",
            equation,
            (gas.Pre, against),
            analyzer,
            AnalyzerLimits.BiasPercent
        );
        var post = work.OfSpan(
            $"{name}: bias after the run",
            equation,
            (gas.Post, against),
            analyzer,
            AnalyzerLimits.BiasPercent
        );

        work.Cite = $"{Cfr.Method7E} §13.3, Eq. 7E-4";
        var drift = work.Step(
            $"{name}: drift",
            "D = |SBfinal − SBinitial|",
            $"|{post.Percent} − {pre.Percent}|",
            Math.Abs(post.Percent - pre.Percent),
            "% of span"
        );
        var steady = work.Within(
            $"{name}: drift",
            drift,
            AnalyzerLimits.DriftPercent,
            gas.Post - gas.Pre,
            input.Method
        );
        return (new(error.Percent, pre.Percent, post.Percent, drift), error.Met && pre.Met && post.Met, steady);
    }

    private static double Correct(Working work, AnalyzerRunInput input, string unit)
    {
        const string Label = "Corrected concentration";
        work.Cite = $"{Cfr.Method7E} §12.6";
        var co = work.Mean("Mean low-level response (Co)", [input.Low.Pre, input.Low.Post], unit);
        var cm = work.Mean("Mean upscale response (Cm)", [input.Upscale.Pre, input.Upscale.Post], unit);
        Refuse.If(Limit.AtMost(cm, co), "upscale", "its system responses must be above those of the low-level gas.");

        var (average, coa, cma) = (input.Average, input.Low.Certified, input.Upscale.Certified);
        return coa == 0
            ? work.Step(
                Label,
                "Cgas = (Cavg − Co) × Cma / (Cm − Co)",
                $"({average} − {co}) × {cma} / ({cm} − {co})",
                (average - co) * cma / (cm - co),
                unit,
                $"{Cfr.Method7E}, Eq. 7E-5b"
            )
            : work.Step(
                Label,
                "Cgas = (Cavg − Cm) × (Cma − Coa) / (Cm − Co) + Cma",
                $"({average} − {cm}) × ({cma} − {coa}) / ({cm} − {co}) + {cma}",
                (average - cm) * (cma - coa) / (cm - co) + cma,
                unit,
                $"{Cfr.Method7E}, Eq. 7E-5a"
            );
    }
}
