namespace RegWorkflow.Calculations.Reduction;

/// <summary>
/// An exemption of Env-A 2000 that allows some minutes above the standard in any window of time: six in any sixty, say,
/// or the aggregate of sixty in any eight hours that Env-A 808.03(b)(2) has the monitor total.
/// </summary>
/// <param name="Ceiling">The opacity above which no minute is exempt, if the exemption has one.</param>
public sealed record OpacityAllowance(int Minutes, int WindowMinutes, double? Ceiling = null);
