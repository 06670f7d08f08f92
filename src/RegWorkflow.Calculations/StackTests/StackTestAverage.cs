namespace RegWorkflow.Calculations.StackTests;

public sealed record StackTestRun([Field("Result")] double Value, [Field("Valid")] bool Valid = true);

public sealed record StackTestAverageInput(
    [Field("Runs", MinCount = 2, MaxCount = 100)] IReadOnlyList<StackTestRun> Runs,
    [Field("Limit")] double? Limit = null,
    [Field("Units of the runs and the limit")] string? Unit = null,
    [Field("Approval to use two runs", Help = "Who approved it, and when.")] string? TwoRunApproval = null,
    [Field("The limit is a minimum, such as an efficiency")] bool LimitIsMinimum = false
);

public sealed record StackTestAverageResult(
    [Field("Valid runs")] int RunsUsed,
    [Field("Mean")] double Mean,
    [Field("Share of the limit", "%", Decimals = 1)] double? PercentOfLimit,
    [Field("Passed")] bool? Passed
);

public static class StackTestAverage
{
    internal const string Citation = "Env-A 802.02(a)(1); 40 CFR 60.8(f)";

    public static Worked<StackTestAverageResult> Calculate(StackTestAverageInput input)
    {
        var work = Working.Begin(input, Citation);
        List<double> valid = [.. input.Runs.Where(run => run.Valid).Select(run => run.Value)];
        Refuse.If(valid.Count < 2, "runs", $"a test needs three valid runs, but has {valid.Count}.");
        Refuse.If(
            valid.Count == 2 && string.IsNullOrWhiteSpace(input.TwoRunApproval),
            "runs",
            "a test needs three valid runs. Two count only with a recorded approval (40 CFR 60.8(f))."
        );
        work.NoteIf(valid.Count == 2, $"Two runs are used, as approved: {input.TwoRunApproval}");

        var unit = input.Unit ?? "";
        var mean = work.Mean("Mean of the valid runs", valid, unit);
        var text = $"The mean of {valid.Count} valid runs is {Figures.WithUnit(Figures.Significant(mean), unit)}";
        if (input.Limit is not { } limit)
        {
            return work.Finish(
                new StackTestAverageResult(valid.Count, mean, null, null),
                $"{text}. No limit was given."
            );
        }

        var criterion = input.LimitIsMinimum
            ? Criterion.AtLeast(mean, limit, unit)
            : Criterion.AtMost(mean, limit, unit);
        var passed = work.Check("Mean against the limit", criterion);
        var result = new StackTestAverageResult(valid.Count, mean, limit > 0 ? mean / limit * 100 : null, passed);
        return work.Finish(result, $"{text}; the limit is {criterion.LimitText}.", passed);
    }
}
