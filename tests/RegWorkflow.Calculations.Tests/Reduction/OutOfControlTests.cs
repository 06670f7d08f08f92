using RegWorkflow.Calculations.Reduction;
using static RegWorkflow.Calculations.Tests.Reduction.Data;

namespace RegWorkflow.Calculations.Tests.Reduction;

public class OutOfControlTests
{
    private static readonly DriftRule Gas = DriftRule.Gas(2.5);
    private static readonly DriftRule Opacity = DriftRule.Opacity(2);
    private static readonly Period Month = Between(0, 31 * 24);

    [Theory]
    [InlineData(new[] { 5.1, 5.1, 5.1, 5.1, 5.1, 0 }, new[] { 4, 5 })]
    [InlineData(new[] { 5.1, 5.1, 5.1, 5.1, 5.0, 0 }, new int[0])]
    [InlineData(new[] { 5.1, 5.1, 0, 5.1, 5.1, 5.1, 0 }, new int[0])]
    [InlineData(new[] { -5.1, 5.1, -5.1, 5.1, -5.1, 2.6, 2.5 }, new[] { 4, 6 })]
    [InlineData(new[] { 0, 0, 10.0, 0 }, new int[0])]
    [InlineData(new[] { 0, 0, 10.1, 0 }, new[] { 1, 3 })]
    [InlineData(new[] { 0, 10.1, 0, 10.1, 0 }, new[] { 0, 4 })]
    public void Gas_drift_puts_a_monitor_out_of_control_between_these_days(double[] drifts, int[] days) =>
        Assert.Equal(days, Days(Gas, drifts));

    [Theory]
    [InlineData(new[] { 0, 4.0, 0 }, new int[0])]
    [InlineData(new[] { 0, 4.1, 0 }, new[] { 1, 2 })]
    [InlineData(new[] { 0, 5.0, 2.1, 2.0 }, new[] { 1, 3 })]
    [InlineData(new[] { 0, 5.1, 0 }, new[] { 0, 2 })]
    [InlineData(new[] { 2.1, 2.1, 2.1, 2.1, 2.0, 0 }, new int[0])]
    [InlineData(new[] { 2.1, 2.1, 2.1, 2.1, 2.1, 0 }, new[] { 4, 5 })]
    public void Opacity_takes_the_union_of_the_state_and_federal_periods(double[] drifts, int[] days) =>
        Assert.Equal(days, Days(Opacity, drifts));

    [Fact]
    public void A_drift_on_the_limit_in_decimals_has_not_exceeded_it()
    {
        // 16.1 - 6.1 is 10.000000000000002 in binary.
        DailyCheck[] checks = [Check(0, 0), new(At(24), 0, 0, 6.1, 16.1)];

        Assert.Empty(Gas.OutOfControl(checks));
    }

    [Fact]
    public void The_zero_level_counts_as_much_as_the_high() =>
        Assert.Single(Gas.OutOfControl([Check(0, 0), new(At(24), 0, -10.1, 90, 90)]));

    [Fact]
    public void Five_checks_in_fewer_days_are_not_five_days() =>
        Assert.Empty(Gas.OutOfControl([Check(0, 6), Check(3, 6), Check(24, 6), Check(48, 6), Check(72, 6)]));

    [Fact]
    public void Neither_an_idle_day_nor_a_daily_adjustment_interrupts_the_five_days()
    {
        DailyCheck[] checks = [Check(0, 6), Check(1, 0), Check(24, 6), Check(120, 6), Check(144, 6), Check(168, 6)];

        Assert.Equal(At(168), Gas.OutOfControl(checks).Single().Period.Start);
    }

    [Fact]
    public void Corrective_action_starts_the_five_days_afresh()
    {
        DailyCheck[] checks = [.. Enumerable.Range(0, 6).Select(day => Check(day * 24, 6)), Check(100, 0)];

        Assert.Equal(Between(96, 100), Gas.OutOfControl(checks).Single().Period);
    }

    [Fact]
    public void A_period_that_no_check_bounds_fills_the_reporting_period_and_is_open()
    {
        var period = OutOfControlPeriod.Union(Gas.OutOfControl([Check(30, 11)]), Month).Single();

        Assert.Equal((Month, true), (period.Period, period.IsOpen));
    }

    [Fact]
    public void A_check_in_the_next_quarter_reaches_back_into_this_one()
    {
        var period = OutOfControlPeriod.Union(Gas.OutOfControl([Check(726, 0), Check(750, 11), Check(755, 0)]), Month);

        Assert.Equal((Between(726, 744), false), (period[0].Period, period[0].IsOpen));
    }

    [Fact]
    public void Only_a_pass_of_the_same_audit_ends_a_failed_one()
    {
        AuditOutcome[] audits =
        [
            new("RATA", At(1), true, ""),
            new("RATA", At(2), false, ""),
            new("CGA", At(3), true, ""),
            new("RATA", At(4), true, ""),
        ];

        Assert.Equal(Between(2, 4), AuditOutcome.OutOfControl(audits).Single().Period);
    }

    private static DailyCheck Check(double hour, double drift) => new(At(hour), 0, 0, 90, 90 + drift);

    private static IEnumerable<int> Days(DriftRule rule, double[] drifts) =>
        OutOfControlPeriod
            .Union(rule.OutOfControl(drifts.Select((drift, day) => Check(day * 24, drift))), Month)
            .SelectMany(found => new[] { found.Period.Start.Day - 1, found.Period.End.Day - 1 });
}
