namespace RegWorkflow.Calculations.Reduction;

/// <summary>A valid average above an emission standard, Env-A 808.01(d) and (f).</summary>
/// <param name="Period">The time that the average answers for.</param>
/// <param name="Exempt">Covered by an exemption, and so not an excess emission.</param>
/// <param name="MinutesInWindow">Under an allowance, the minutes above the standard in the window that ends here.</param>
public sealed record Exceedance(Period Period, double Value, bool Exempt = false, int? MinutesInWindow = null)
{
    /// <summary>An average is exempt when exempt periods cover all of it, or while the allowance lasts.</summary>
    public static IReadOnlyList<Exceedance> Among(
        IEnumerable<Average> averages,
        double limit,
        IEnumerable<Period>? exemptPeriods = null,
        OpacityAllowance? allowance = null
    )
    {
        var exempt = Period.Union(exemptPeriods ?? []);
        var window = new Queue<Period>();
        List<Exceedance> found = [];
        foreach (var average in averages)
        {
            if (average.Value is not { } value || !Limit.Above(value, limit))
            {
                continue;
            }

            var step = average.Step;
            var marked = exempt.Any(period => period.Start <= step.Start && step.End <= period.End);
            if (marked || allowance is null)
            {
                found.Add(new(step, value, marked));
                continue;
            }

            window.Enqueue(step);
            while (window.Count > 1 && window.Peek().Start < step.End.AddMinutes(-allowance.WindowMinutes))
            {
                window.Dequeue();
            }

            var minutes = window.Sum(period => period.Minutes);
            var belowCeiling = allowance.Ceiling is not { } ceiling || Limit.AtMost(value, ceiling);
            found.Add(new(step, value, minutes <= allowance.Minutes && belowCeiling, minutes));
        }

        return found;
    }
}
