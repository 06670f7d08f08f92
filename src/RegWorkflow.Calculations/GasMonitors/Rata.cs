namespace RegWorkflow.Calculations.GasMonitors;

/// <summary>The relative accuracy of a gas or flow monitor against the reference method.</summary>
public static class Rata
{
    public const int FewestRuns = 9;
    public const int MostRejected = 3;
    internal const string Citation = $"{Cfr.Ps2} to PS-7; {Cfr.Part75A}";

    public static Worked<RataResult> Calculate(RataInput input)
    {
        var work = Working.Begin(input, input.Specification.Citation(), input.Edition.Name());
        CheckRuns(input);
        var test = new RataStatistics([.. input.Runs.Where(run => run.Used)]);
        var criteria = RataLimits.For(input, test);
        Refuse.If(
            criteria.All(criterion => criterion is null),
            "runs",
            "the reference method's mean is 0, so relative accuracy needs an emission standard."
        );

        var ofStandard = Show(work, input, test);
        work.Cite = RataLimits.Citation(input.Specification, input.Edition);
        var passed = work.Check("Relative accuracy", criteria);
        work.NoteIf(input.LimitPercent is not null, "The limit on the reference mean was entered by the user.");
        work.NoteIf(
            !passed && input.Standard is null && input.Specification is not (Specification.Ps3 or Specification.Part75),
            "No emission standard was given, so the alternative limit on the standard was not tried."
        );

        var d = test.Differences;
        var result = new RataResult(
            test.Runs.Count,
            test.MeanReference,
            test.MeanMonitor,
            d.Mean,
            d.Deviation,
            d.T,
            d.Confidence,
            test.RelativeAccuracy,
            ofStandard,
            passed,
            [.. input.Runs.Select((_, index) => IfRejected(input, index))]
        );
        if (input.Specification is Specification.Part75)
        {
            result = Part75Rata.Complete(work, input, test, result);
        }

        return work.Finish(result, $"{Summary(test, criteria)}", passed);
    }

    private static double? Show(Working work, RataInput input, RataStatistics test)
    {
        string[] equations = (input.Specification, input.Edition) switch
        {
            (Specification.Part75, _) => [.. Enumerable.Range(7, 4).Select(n => $"{Cfr.Part75A}, Eq. A-{n}")],
            (_, SpecificationEdition.Of1991) => [.. Enumerable.Range(1, 4).Select(n => $"{Cfr.Ps2}, Eq. 2-{n}")],
            _ => [.. Enumerable.Range(3, 4).Select(n => $"{Cfr.Ps2}, Eq. 2-{n}")],
        };
        var (unit, d) = (input.Unit ?? "", test.Differences);
        work.Mean("Mean of the reference method (RM)", [.. test.Runs.Select(run => run.Reference)], unit);
        work.Mean("Mean of the CEMS", [.. test.Runs.Select(run => run.Monitor)], unit);
        d.Show(work, "", unit, equations);
        if (test.MeanReference > 0)
        {
            Divide("Relative accuracy", "RM", test.MeanReference);
        }

        return input.Standard is { } standard
            ? Divide("Relative accuracy against the standard", "standard", standard)
            : null;

        double Divide(string label, string symbol, double by) =>
            work.Step(
                label,
                $"RA = (|dm| + |CC|) / {symbol} × 100",
                $"({Math.Abs(d.Mean)} + {d.Confidence}) / {by} × 100",
                d.Error / by * 100,
                "%",
                equations[3]
            );
    }

    private static RataRunResult IfRejected(RataInput input, int index)
    {
        var run = input.Runs[index];
        var row = new RataRunResult(run.Used, run.Reference - run.Monitor, null, null);
        List<RataRun> rest = [.. input.Runs.Where((other, at) => other.Used && at != index)];
        if (!run.Used || rest.Count < FewestRuns || input.Runs.Count - rest.Count > MostRejected)
        {
            return row;
        }

        var test = new RataStatistics(rest);
        return row with
        {
            RelativeAccuracyIfRejected = test.RelativeAccuracy,
            PassedIfRejected = RataLimits.For(input, test).Any(criterion => criterion is { Met: true }),
        };
    }

    private static string Summary(RataStatistics test, Criterion?[] criteria)
    {
        var alternative = criteria.FirstOrDefault(criterion => criterion is { Met: true });
        var main = criteria[0] is { } first
            ? Figures.Text(
                $"Relative accuracy is {first.Value:2}% of the reference mean over {test.Runs.Count} runs; the limit is {first.Limit}%."
            )
            : "The reference mean is 0.";
        return alternative is null || criteria[0] is { Met: true }
            ? main
            : $"{main} The alternative is met: {alternative.ValueText} (limit {Figures.Significant(alternative.Limit)}).";
    }

    private static void CheckRuns(RataInput input)
    {
        var rejected = input.Runs.Count(run => !run.Used);
        var used = input.Runs.Count - rejected;
        Refuse.If(rejected > MostRejected, "runs", $"at most {MostRejected} runs may be rejected, but {rejected} are.");
        Refuse.If(used < FewestRuns, "runs", $"at least {FewestRuns} runs must be used, but {used} are.");
        if (input.Specification is Specification.Part75)
        {
            Refuse.IfMissing(input.Parameter, "parameter", "for Part 75");
            Refuse.If(input.Edition is SpecificationEdition.Of1991, "edition", "Part 75 has no 1991 edition.");
        }
    }
}
