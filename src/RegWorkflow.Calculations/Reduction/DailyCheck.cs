namespace RegWorkflow.Calculations.Reduction;

/// <summary>A calibration drift check at the zero and the high level, 40 CFR 60.13(d)(1).</summary>
public sealed record DailyCheck(
    DateTime Completed,
    double ZeroReference,
    double ZeroResponse,
    double HighReference,
    double HighResponse
)
{
    public double ZeroDrift => ZeroResponse - ZeroReference;

    public double HighDrift => HighResponse - HighReference;

    /// <summary>The larger drift of the two levels, without sign, in the monitor's units.</summary>
    public double Drift => Math.Max(Math.Abs(ZeroDrift), Math.Abs(HighDrift));
}
