using RegWorkflow.Application.Facilities;
using RegWorkflow.Calculations;
using RegWorkflow.Calculations.InstrumentalMethods;

namespace RegWorkflow.Application.Testing.Results;

/// <summary>Pairs each run with the bias checks around it, and corrects it by Method 7E.</summary>
internal static class BiasCorrection
{
    // Method 7E §8.5: a RATA may go three runs between checks; a compliance test checks after every run.
    private const int RataRunsBetweenChecks = 3;

    public static MeasurementResult Correct(Measurement measurement, TestKind kind)
    {
        var runs = measurement.Runs;
        if (measurement is not { Calibration: { } gases, IsInstrumental: true })
        {
            return new(measurement, [.. runs.Select(run => new RunResult(run, run.Reference))], []);
        }

        if (
            gases
            is not {
                Low: { Certified: { } low, Direct: { } lowDirect },
                Mid: { Certified: { } mid, Direct: { } midDirect },
                High: { Certified: { } span, Direct: { } highDirect }
            }
        )
        {
            return new(
                measurement,
                [.. runs.Select(run => new RunResult(run, null))],
                ["Enter the certified value and the direct response of all three calibration gases."]
            );
        }

        var problems = new List<string>();
        var method = MethodOf(measurement.Parameter);
        var error = Tentatively.Calculate(
            () =>
                CalibrationError.Calculate(
                    new(new(low, lowDirect), new(mid, midDirect), new(span, highDirect), method)
                ),
            problems,
            "Calibration"
        );
        var (upscale, upscaleDirect) = gases.UpscaleIsHigh ? (span, highDirect) : (mid, midDirect);
        var between = kind == TestKind.Rata ? RataRunsBetweenChecks : 1;
        var lows = Brackets(runs.Select(run => (run.LowBefore, run.LowAfter)), between);
        var upscales = Brackets(runs.Select(run => (run.UpscaleBefore, run.UpscaleAfter)), between);
        return new(measurement, [.. runs.Select(Correct)], problems) { CalibrationError = error };

        RunResult Correct(TestRun run, int index)
        {
            if (run.Reference is not { } average)
            {
                return new(run, null);
            }

            if (
                lows[index] is not var (lowBefore, lowAfter)
                || upscales[index] is not var (upscaleBefore, upscaleAfter)
            )
            {
                problems.AddRange(
                    run.Used ? [$"Run {run.Number} needs the low-level and upscale responses before and after it."] : []
                );
                return new(run, null);
            }

            var input = new AnalyzerRunInput(
                span,
                average,
                new(low, lowDirect, lowBefore, lowAfter),
                new(upscale, upscaleDirect, upscaleBefore, upscaleAfter),
                method,
                gases.Dilution
            );
            var worked = Tentatively.Calculate(() => AnalyzerRun.Calculate(input), problems, $"Run {run.Number}");
            var valid = worked?.Result.RunValid != false && !Voids(error);
            return new(run, worked?.Result.CorrectedConcentration, valid) { Analyzer = worked, Responses = input };
        }
    }

    /// <summary>A gas outside its range is a deviation to report. Only a response outside its limit voids the runs.</summary>
    public static bool Voids(Worked? calibration) =>
        calibration?.Checks.Any(check =>
            !check.Met && check.Label.EndsWith("calibration error", StringComparison.Ordinal)
        ) == true;

    /// <summary>A check after one run serves as the check before the next, unless a new one was made.</summary>
    private static List<(double Before, double After)?> Brackets(
        IEnumerable<(double? Before, double? After)> responses,
        int mostRuns
    )
    {
        var brackets = new List<(double, double)?>();
        double? before = null;
        var waiting = 0;
        foreach (var run in responses)
        {
            (before, waiting) =
                run.Before is not null && run.Before != before ? (run.Before, 1) : (before, waiting + 1);
            brackets.Add(null);
            if (run.After is not { } after)
            {
                continue;
            }

            for (var i = 1; before is not null && waiting <= mostRuns && i <= waiting; i++)
            {
                brackets[^i] = (before.Value, after);
            }

            (before, waiting) = (after, 0);
        }

        return brackets;
    }

    private static InstrumentalMethod MethodOf(string parameter) =>
        parameter switch
        {
            Pollutants.NOx => InstrumentalMethod.Method7E,
            Pollutants.SO2 => InstrumentalMethod.Method6C,
            Pollutants.CO => InstrumentalMethod.Method10,
            _ => InstrumentalMethod.Method3A,
        };
}
