using MathNet.Numerics.Statistics;

namespace RegWorkflow.Calculations.Capture;

public sealed record CaptureConfidenceInput(
    [Field("Capture efficiency of each run", "%", Allowed.Positive, MinCount = 3, MaxCount = 100)]
        IReadOnlyList<double> Runs,
    [Field("Required efficiency", "%", Allowed.Percent)] double? Required = null
);

/// <summary>Runs that miss the objective and average over 100% give no lower limit and nothing to claim.</summary>
public sealed record CaptureConfidenceResult(
    [Field("Valid runs")] int RunsUsed,
    [Field("Mean", "%", Decimals = 2)] double Mean,
    [Field("Data quality indicator (P)", "%", Decimals = 2)] double DqoPercent,
    [Field("Data quality objective met")] bool DqoMet,
    [Field("Lower confidence limit", "%", Decimals = 2)] double? LowerConfidenceLimit,
    [Field("Capture efficiency to claim", "%", Decimals = 2)] double? CaptureEfficiency,
    [Field("Passed")] bool? Passed
);

/// <summary>The data quality objective (DQO) and lower confidence limit (LCL) approaches.</summary>
public static class CaptureConfidence
{
    internal const string Citation = $"Env-A 805.05(c), (d); {Appendix}";

    private const string Appendix = "40 CFR 63, Subpart KK, App. A";

    public static Worked<CaptureConfidenceResult> Calculate(CaptureConfidenceInput input)
    {
        var work = Working.Begin(input, Citation);
        List<double> valid = [.. input.Runs.Where(run => Limit.AtMost(run, 105))];
        var n = valid.Count;
        Refuse.If(n < 3, "runs", $"at least 3 must be valid (105% or less), but {n} are.");
        work.NoteIf(n < input.Runs.Count, $"Runs above 105% are discarded: {input.Runs.Count - n}.");

        work.Cite = $"{Appendix} §3";
        var mean = work.Mean("Mean of the valid runs", valid, "%");
        var s = work.Step(
            "Standard deviation",
            "s = √[Σ(x − mean)² / (n − 1)]",
            $"√[({valid.Select(FormattableString (x) => $"({x} − {mean})²")}) / {n - 1}]",
            valid.StandardDeviation(),
            "%"
        );
        var (t95, t80) = (Student.T(0.975, n - 1), Student.T(0.90, n - 1));
        var p = work.Step(
            "Data quality indicator",
            "P = t(0.975) × s / (√n × mean) × 100",
            $"{t95} × {s} / (√{n} × {mean}) × 100",
            t95 * s / (Math.Sqrt(n) * mean) * 100,
            "%"
        );
        var dqoMet = work.Check("Data quality objective", Criterion.AtMost(p, 5, "%"));

        work.Cite = $"{Appendix} §4";
        if (!dqoMet && Limit.Above(mean, 100))
        {
            return work.Finish(
                new CaptureConfidenceResult(n, mean, p, false, null, null, false),
                $"The objective is not met and the mean is above 100%, so more runs are needed.",
                false
            );
        }

        var lcl = work.Step(
            "Lower confidence limit",
            "LCL = mean − t(0.90) × s / √n",
            $"{mean} − {t80} × {s} / √{n}",
            mean - t80 * s / Math.Sqrt(n),
            "%"
        );
        var claimed = dqoMet ? Math.Min(mean, 100) : lcl;
        var passed = work.AtLeast("Capture efficiency", claimed, input.Required, "%");
        var basis = dqoMet ? "met, so the mean is used" : "not met, so the lower confidence limit is used";
        return work.Finish(
            new CaptureConfidenceResult(n, mean, p, dqoMet, lcl, claimed, passed),
            $"The data quality objective is {basis}: {claimed:2}%.",
            passed
        );
    }
}
