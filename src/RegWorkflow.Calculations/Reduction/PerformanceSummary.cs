namespace RegWorkflow.Calculations.Reduction;

/// <summary>The causes of excess emissions on the summary form of 40 CFR 60.7(d).</summary>
public enum ExcessCause
{
    StartupOrShutdown,
    ControlEquipment,
    Process,
    OtherKnown,
    Unknown,
}

/// <summary>The causes of monitor downtime on the same form.</summary>
public enum DowntimeCause
{
    MonitorMalfunction,
    NonMonitorMalfunction,
    QualityAssurance,
    OtherKnown,
    Unknown,
}

/// <summary>
/// The summary report of 40 CFR 60.7(d) for one monitor, in minutes. Only operating time counts, and a minute that
/// several periods cover counts once, for the first of them.
/// </summary>
public sealed record PerformanceSummary(
    int OperatingMinutes,
    IReadOnlyDictionary<ExcessCause, int> Excess,
    IReadOnlyDictionary<DowntimeCause, int> Downtime
)
{
    public const double ExcessPercentLimit = 1;
    public const double DowntimePercentLimit = 5;

    public double ExcessPercent => PercentOfOperation(Excess.Values.Sum());

    public double DowntimePercent => PercentOfOperation(Downtime.Values.Sum());

    /// <summary>Under 40 CFR 60.7(d)(2), reaching either limit calls for the full report too.</summary>
    public bool NeedsFullReport =>
        Limit.AtLeast(ExcessPercent, ExcessPercentLimit) || Limit.AtLeast(DowntimePercent, DowntimePercentLimit);

    public static PerformanceSummary Of(
        Operation operation,
        IEnumerable<(Period Period, ExcessCause Cause)> excess,
        IEnumerable<(Period Period, DowntimeCause Cause)> downtime
    ) => new(operation.OperatingMinutes, MinutesByCause(operation, excess), MinutesByCause(operation, downtime));

    private double PercentOfOperation(int minutes) => OperatingMinutes == 0 ? 0 : minutes * 100.0 / OperatingMinutes;

    private static Dictionary<TCause, int> MinutesByCause<TCause>(
        Operation operation,
        IEnumerable<(Period Period, TCause Cause)> periods
    )
        where TCause : struct, Enum
    {
        var totals = Enum.GetValues<TCause>().ToDictionary(cause => cause, _ => 0);
        var counted = new bool[operation.Period.Minutes];
        foreach (var (period, cause) in periods)
        {
            var minutes = operation.Period.MinutesIn(period);
            for (var minute = minutes.Start.Value; minute < minutes.End.Value; minute++)
            {
                totals[cause] += operation.IsRunning(minute) && !counted[minute] ? 1 : 0;
                counted[minute] = true;
            }
        }

        return totals;
    }
}
