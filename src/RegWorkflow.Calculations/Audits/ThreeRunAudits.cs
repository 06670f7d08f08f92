namespace RegWorkflow.Calculations.Audits;

public sealed record AuditRun([Field("Reference method")] double Reference, [Field("CEMS")] double Monitor);

public sealed record RelativeAccuracyAuditInput(
    [Field("Runs", MinCount = 3, MaxCount = 3)] IReadOnlyList<AuditRun> Runs,
    [Field("Emission standard", "", Allowed.Positive, Help = "In the units of the runs.")] double? Standard = null,
    [Field("Units of the runs")] string? Unit = null,
    [Field("Reference methods used")] string? Methods = null
);

public sealed record FlowAuditInput(
    [Field("Velocity traverses", MinCount = 3, MaxCount = 3, Help = "Both flows in wet scfh.")]
        IReadOnlyList<AuditRun> Runs
);

/// <summary>The accuracy is null when the reference mean is zero and the standard decides.</summary>
public sealed record ThreeRunAuditResult(
    [Field("Mean of the reference method")] double MeanReference,
    [Field("Mean of the CEMS")] double MeanMonitor,
    [Field("Relative accuracy", "%", Decimals = 2)] double? RelativeAccuracy,
    [Field("Difference against the standard", "%", Decimals = 2)] double? RelativeAccuracyOfStandard,
    [Field("Passed")] bool Passed
);

/// <summary>The relative accuracy audits (RAA) of a gas monitor and of a flow monitor.</summary>
public static class ThreeRunAudits
{
    internal const string GasCitation = $"{Cfr.Procedure1} §5.1.3, §5.2.3(3)";
    internal const string FlowCitation = "Env-A 808.09(d)";

    public static Worked<ThreeRunAuditResult> OfGas(RelativeAccuracyAuditInput input) =>
        Assess(Working.Begin(input, GasCitation), input.Runs, input.Unit ?? "", 15, input.Standard);

    public static Worked<ThreeRunAuditResult> OfFlow(FlowAuditInput input) =>
        Assess(Working.Begin(input, FlowCitation), input.Runs, "scfh", 10.0, null);

    private static Worked<ThreeRunAuditResult> Assess(
        Working work,
        IReadOnlyList<AuditRun> runs,
        string unit,
        double limit,
        double? standard
    )
    {
        var reference = work.Mean("Mean of the reference method (RM)", [.. runs.Select(run => run.Reference)], unit);
        var monitor = work.Mean("Mean of the CEMS", [.. runs.Select(run => run.Monitor)], unit);
        Refuse.If(reference == 0 && standard is null, "runs", "the reference method's mean must be more than 0.");
        var accuracy = Percent("Relative accuracy", "RM", reference);
        var ofStandard = Percent("Difference against the standard", "standard", standard);
        Criterion?[] criteria =
        [
            accuracy is { } a ? Criterion.AtMost(Math.Abs(a), limit, "% of reference mean") : null,
            ofStandard is { } s ? Criterion.AtMost(Math.Abs(s), 7.5, "% of standard") : null,
        ];
        var passed = work.Check("Relative accuracy", criteria);
        var deciding = criteria.OfType<Criterion>().OrderBy(criterion => !criterion.Met).First();
        return work.Finish(
            new ThreeRunAuditResult(reference, monitor, accuracy, ofStandard, passed),
            $"The CEMS reads {(monitor < reference ? "low" : "high")} by {deciding.ValueText}; the limit is {deciding.Limit}%.",
            passed
        );

        double? Percent(string label, string symbol, double? of) =>
            of is > 0 and { } by
                ? work.Step(
                    label,
                    $"(CEMS − RM) / {symbol} × 100",
                    $"({monitor} − {reference}) / {by} × 100",
                    (monitor - reference) / by * 100,
                    "%"
                )
                : null;
    }
}
