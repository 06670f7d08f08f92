using System.Globalization;

namespace RegWorkflow.Calculations.Reduction;

/// <summary>A drift, in the monitor's units, above which a rule puts the monitor out of control.</summary>
public sealed record DriftThreshold(double Value, string Citation);

/// <summary>
/// The out-of-control periods that follow from daily checks: the union of Env-A 808.01(g) and the federal rule. Each
/// ends at the first later check within <paramref name="Allowable"/>.
/// </summary>
/// <param name="Allowable">The specification's own drift limit.</param>
/// <param name="FiveDays">Out of control from the check that exceeds it on the fifth day running.</param>
/// <param name="FromCheck">Out of control from the check that exceeds it.</param>
/// <param name="FromPrecedingCheck">Out of control from the check before the one that exceeds it.</param>
public sealed record DriftRule(
    double Allowable,
    DriftThreshold? FiveDays,
    DriftThreshold? FromCheck,
    DriftThreshold? FromPrecedingCheck
)
{
    private const int ConsecutiveDays = 5;

    public static DriftRule Gas(double allowable) =>
        new(
            allowable,
            FiveDays: new(2 * allowable, "Env-A 808.01(g)(1)a"),
            FromCheck: null,
            FromPrecedingCheck: new(4 * allowable, "Env-A 808.01(g)(1)b")
        );

    public static DriftRule Opacity(double allowable) =>
        new(
            allowable,
            FiveDays: new(2, "Env-A 808.01(g)(2)a"),
            FromCheck: new(2 * allowable, "40 CFR 60, Appendix F, Procedure 3, section 10.4(1)"),
            FromPrecedingCheck: new(5, "Env-A 808.01(g)(2)b")
        );

    public IEnumerable<OutOfControlPeriod> OutOfControl(IEnumerable<DailyCheck> dailyChecks)
    {
        DailyCheck[] checks = [.. dailyChecks.OrderBy(check => check.Completed)];
        var ends = NextPassingChecks(checks);
        var days = DaysRunning(checks);
        for (var index = 0; index < checks.Length; index++)
        {
            var check = checks[index];
            if (days[index] >= ConsecutiveDays)
            {
                var reason = Reason(FiveDays!, $"on {ConsecutiveDays} consecutive days");
                yield return new(check.Completed, ends[index], reason);
            }

            if (Exceeds(check, FromCheck))
            {
                yield return new(check.Completed, ends[index], Reason(FromCheck!, At(check)));
            }

            if (Exceeds(check, FromPrecedingCheck))
            {
                // With no earlier check on record, nothing vouches for any earlier data.
                var start = index > 0 ? checks[index - 1].Completed : DateTime.MinValue;
                yield return new(start, ends[index], Reason(FromPrecedingCheck!, At(check)));
            }
        }
    }

    private DateTime?[] NextPassingChecks(DailyCheck[] checks)
    {
        var ends = new DateTime?[checks.Length];
        for (var index = checks.Length - 2; index >= 0; index--)
        {
            var next = checks[index + 1];
            ends[index] = Limit.AtMost(next.Drift, Allowable) ? next.Completed : ends[index + 1];
        }

        return ends;
    }

    /// <summary>
    /// For each check above the five-day threshold, on how many days running that has happened. A day counts once,
    /// even if an adjustment later that day brings the drift back. A day without a check, as when the unit is down,
    /// neither counts nor interrupts. The check that ends a five-day period starts the count afresh.
    /// </summary>
    private int[] DaysRunning(DailyCheck[] checks)
    {
        var counts = new int[checks.Length];
        var running = 0;
        foreach (var day in Enumerable.Range(0, checks.Length).GroupBy(index => checks[index].Completed.Date))
        {
            var counted = false;
            foreach (var index in day)
            {
                if (Exceeds(checks[index], FiveDays))
                {
                    running += counted ? 0 : 1;
                    counted = true;
                    counts[index] = running;
                }
                else if (running >= ConsecutiveDays && Limit.AtMost(checks[index].Drift, Allowable))
                {
                    (running, counted) = (0, false);
                }
            }

            running = counted ? running : 0;
        }

        return counts;
    }

    private static bool Exceeds(DailyCheck check, DriftThreshold? threshold) =>
        threshold is not null && Limit.Above(check.Drift, threshold.Value);

    private static string At(DailyCheck check) =>
        string.Create(CultureInfo.InvariantCulture, $"({check.Drift:0.###} on {check.Completed:MM/dd/yyyy HH:mm})");

    private static OutOfControlReason Reason(DriftThreshold threshold, string when) =>
        new(
            string.Create(CultureInfo.InvariantCulture, $"Calibration drift above {threshold.Value:0.###} {when}"),
            threshold.Citation
        );
}
