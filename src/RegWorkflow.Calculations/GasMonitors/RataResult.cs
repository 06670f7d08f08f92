namespace RegWorkflow.Calculations.GasMonitors;

public enum RataFrequency
{
    [Choice("semiannual", "Every 2 QA operating quarters")]
    Semiannual,

    [Choice("annual", "Every 4 QA operating quarters")]
    Annual,
}

/// <summary>A run, and the outcome were it rejected too. That is null where the rule allows no further rejection.</summary>
public sealed record RataRunResult(
    [Field("Used")] bool Used,
    [Field("Difference (reference − CEMS)")] double Difference,
    [Field("Relative accuracy if rejected", "%", Decimals = 2)] double? RelativeAccuracyIfRejected,
    [Field("Passes if rejected")] bool? PassedIfRejected
);

/// <summary>The relative accuracy is null when the reference mean is zero and another criterion decides.</summary>
public sealed record RataResult(
    [Field("Runs used")] int RunsUsed,
    [Field("Mean of the reference method")] double MeanReference,
    [Field("Mean of the CEMS")] double MeanMonitor,
    [Field("Mean difference")] double MeanDifference,
    [Field("Standard deviation")] double StandardDeviation,
    [Field("t value")] double TValue,
    [Field("Confidence coefficient")] double ConfidenceCoefficient,
    [Field("Relative accuracy", "%", Decimals = 2)] double? RelativeAccuracy,
    [Field("Relative accuracy against the standard", "%", Decimals = 2)] double? RelativeAccuracyOfStandard,
    [Field("Passed")] bool Passed,
    [Field("Differences by run")] IReadOnlyList<RataRunResult> Runs,
    [Field("Bias test passed")] bool? BiasPassed = null,
    [Field("Bias adjustment factor", Decimals = 3)] double? BiasAdjustmentFactor = null,
    [Field("RATA frequency earned")] RataFrequency? Frequency = null
);
