using RegWorkflow.Application.Calculators;
using RegWorkflow.Application.Testing.Results;
using RegWorkflow.Calculations;
using RegWorkflow.Pdf;

namespace RegWorkflow.Application.Testing.Reports;

internal static class ResultSections
{
    public static IEnumerable<Block> Summary(TestResults results)
    {
        yield return Overall(results);
        yield return ResultTables.Summary(results);
        var part75 = results.Measurements.Where(result => result.Rata?.Result.BiasAdjustmentFactor is not null);
        foreach (var result in part75)
        {
            var rata = result.Rata!.Result;
            yield return new Paragraph(
                $"{result.Measurement.Title}: the bias test of 40 CFR 75 is {(rata.BiasPassed == true ? "passed" : "not passed")}, and the bias adjustment factor is {Show.Number(rata.BiasAdjustmentFactor, 3)}."
            );
        }

        if (results.Checks.Count > 0)
        {
            yield return new LabelList([
                .. results.Checks.Select(check => new Labelled(
                    check.Title,
                    $"{check.Worked.Summary}{(check.Worked.Verdict == Verdict.Failed ? $" This does not meet {check.Worked.Citation}." : "")}"
                )),
            ]);
        }
    }

    public static IEnumerable<Block> Results(TestResults results) =>
        results.Measurements.SelectMany(result =>
            result.Rata is { } rata ? Audited(result, rata)
            : result.Rates.Count > 0 ? Tested(result)
            : []
        );

    private static CallOut Overall(TestResults results)
    {
        var verdicts = results
            .Measurements.SelectMany(result =>
                result
                    .Rates.Select(rate => (Worked?)rate.Average)
                    .Append(result.Rata)
                    .Select(worked => (result.Measurement.Name, worked?.Verdict))
            )
            .ToLookup(found => found.Verdict, found => found.Name);
        string Names(Verdict verdict) => string.Join(" and ", verdicts[verdict].Distinct());

        var what = results.Measurements.Any(result => result.Rata is not null)
            ? "The relative accuracy requirement is"
            : "The emission limit is";
        return results.AllProblems.Any() ? new("Incomplete", string.Join('\n', results.AllProblems))
            : verdicts.Contains(Verdict.Failed)
                ? new("Failed", $"{what} not met for: {Names(Verdict.Failed)}.", Tone.Bad)
            : verdicts.Contains(Verdict.Passed) ? new("Passed", $"{what} met for: {Names(Verdict.Passed)}.", Tone.Good)
            : new("Results", "No limit was assessed.");
    }

    private static IEnumerable<Block> Audited(MeasurementResult result, Worked rata) =>
        [
            new Heading(result.Measurement.Title, 2),
            WorkedBlocks.Verdict(rata),
            ResultTables.Pairs(result),
            new LabelList(ResultTables.Statistics(rata)),
            WorkedBlocks.Limits(rata),
            new Paragraph($"{rata.Citation}. Edition: {rata.Edition}.") { IsNote = true },
            new BarChart(
                TitleOf(result),
                result.Measurement.Unit,
                Names(result.Runs),
                [
                    new("Reference method", [.. result.Runs.Select(run => run.Value)]),
                    new("CEMS", [.. result.Runs.Select(run => run.Run.Monitor)]),
                ]
            ),
        ];

    private static IEnumerable<Block> Tested(MeasurementResult result)
    {
        yield return new Heading(result.Measurement.Name, 2);
        yield return ResultTables.Rates(result);
        foreach (var rate in result.Rates)
        {
            if (rate is { Average: { } average, Limit: { Value: { } limit, Citation: var source } })
            {
                var verdict = WorkedBlocks.Verdict(average);
                yield return source.Length > 0
                    ? verdict with
                    {
                        Text = $"{verdict.Text}\nSource of the limit: {source}",
                    }
                    : verdict;
                yield return new BarChart(
                    TitleOf(result),
                    rate.Unit,
                    [.. Names(rate.Runs), "Mean"],
                    [new(result.Measurement.Name, [.. rate.Runs.Select(run => run.Value), average.Result.Mean])]
                )
                {
                    Limits = [new($"Limit {Show.Significant(limit)}", limit)],
                };
            }
        }
    }

    private static string TitleOf(MeasurementResult result) =>
        $"{result.Measurement.Name} by run{(result.Runs.All(run => run.Counts) ? "" : "; a run in parentheses is not used")}";

    private static List<string> Names(IEnumerable<RunResult> runs) =>
        [.. runs.Select(run => run.Counts ? $"Run {run.Run.Number}" : $"({run.Run.Number})")];
}
