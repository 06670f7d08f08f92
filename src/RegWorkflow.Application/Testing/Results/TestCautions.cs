using RegWorkflow.Application.Facilities;
using RegWorkflow.Calculations;

namespace RegWorkflow.Application.Testing.Results;

/// <summary>What is recorded as it happened and holds nothing back, but should not pass unremarked.</summary>
internal static class TestCautions
{
    public static IEnumerable<string> Of(TestData data, List<MeasurementResult> results, List<SiteCheck> checks) =>
        checks
            .Where(check => check.Worked.Verdict == Verdict.Failed)
            .Select(check => check.Failure)
            .Concat(
                results.SelectMany(result => Of(result).Select(caution => $"{result.Measurement.Title}: {caution}"))
            )
            .Concat(data.Kind == TestKind.StackTest ? Simultaneous(results) : []);

    private static IEnumerable<string> Of(MeasurementResult result)
    {
        if (result.CalibrationError is { Verdict: Verdict.Failed } error)
        {
            yield return $"the calibration error test failed{(BiasCorrection.Voids(error) ? ", which voids every run" : "")}. {error.Summary}";
        }

        if (
            result.Measurement is
            { ReferenceLog.GivesAverages: true, IsInstrumental: true, Calibration: null, HasValues: true }
        )
        {
            yield return "the run averages are the log's own, with no correction for bias made here (Method 7E §12.6).";
        }

        foreach (var run in result.Runs)
        {
            if (run.Analyzer is { Result.RunValid: false } analyzer)
            {
                yield return $"run {run.Run.Number} is void. {analyzer.Summary}";
            }
            else if (run.Analyzer is { Result.DriftPassed: false })
            {
                yield return $"drift in run {run.Run.Number} is over its limit. The run stands, but Method 7E §8.5 asks for a new calibration before the next.";
            }

            if (run is { Counts: true, Value: < 0 })
            {
                yield return $"run {run.Run.Number} is below zero, and counts as zero.";
            }
        }

        var timed = result
            .Runs.Select(run => run.Run)
            .Where(run => run.Start is not null)
            .OrderBy(run => run.Start)
            .ToList();
        foreach (var (first, second) in timed.Zip(timed.Skip(1)).Where(pair => pair.Second.Start < pair.First.End))
        {
            yield return $"runs {first.Number} and {second.Number} overlap.";
        }
    }

    private static IEnumerable<string> Simultaneous(List<MeasurementResult> results)
    {
        HashSet<int> Used(string pollutant) =>
            [
                .. results
                    .Where(result => result.Measurement.Parameter == pollutant)
                    .SelectMany(result => result.Runs)
                    .Where(run => run.Counts)
                    .Select(run => run.Run.Number),
            ];

        var (nox, co) = (Used(Pollutants.NOx), Used(Pollutants.CO));
        return nox.Count > 0 && co.Count > 0 && !nox.SetEquals(co)
            ?
            [
                "The NOx and CO results do not rest on the same runs, although Env-A 802.13 has them tested at the same time.",
            ]
            : [];
    }
}
