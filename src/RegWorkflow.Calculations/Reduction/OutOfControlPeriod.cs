namespace RegWorkflow.Calculations.Reduction;

/// <summary>Why a monitor's data is invalid, with the paragraph that says so.</summary>
public sealed record OutOfControlReason(string Text, string Citation);

/// <summary>A period in which a monitor's data is invalid, Env-A 808.01(g).</summary>
/// <param name="Period">Starts or ends at the extreme of <see cref="DateTime"/> where no check bounds it.</param>
public sealed record OutOfControlPeriod(Period Period, IReadOnlyList<OutOfControlReason> Reasons)
{
    public OutOfControlPeriod(DateTime start, DateTime? end, OutOfControlReason reason)
        : this(new Period(start, end ?? DateTime.MaxValue), [reason]) { }

    /// <summary>No check or audit has ended it yet.</summary>
    public bool IsOpen { get; private init; } = Period.End == DateTime.MaxValue;

    /// <summary>The union of the periods, cut to a reporting period, each with all its reasons.</summary>
    public static IReadOnlyList<OutOfControlPeriod> Union(IEnumerable<OutOfControlPeriod> periods, Period within) =>
        [
            .. Period
                .Join(periods.Where(period => period.Period.Start < period.Period.End), period => period.Period)
                .Where(run => run.Period.Overlaps(within))
                .Select(run => new OutOfControlPeriod(
                    run.Period.ClipTo(within),
                    [.. run.Items.SelectMany(period => period.Reasons).Distinct()]
                )
                {
                    IsOpen = run.Period.End == DateTime.MaxValue,
                }),
        ];
}
