using RegWorkflow.Calculations.Reduction;
using static RegWorkflow.Calculations.Tests.Reduction.Data;

namespace RegWorkflow.Calculations.Tests.Reduction;

public class AveragingTests
{
    [Theory]
    [InlineData(1, 1)]
    [InlineData(3, 2)]
    [InlineData(4, 3)]
    [InlineData(8, 6)]
    [InlineData(12, 9)]
    [InlineData(24, 18)]
    public void A_block_needs_the_valid_hours_of_808_14(int blockHours, int needed)
    {
        double? AverageWith(int valid) =>
            BlockAverages
                .OfHours(
                    Hours([.. Enumerable.Range(0, 24).Select(hour => hour < valid ? 8 : (double?)null)]),
                    blockHours,
                    BlockAverages.MinimumHours(blockHours)!.Value
                )[0]
                .Value;

        Assert.Equal(8, AverageWith(needed));
        Assert.Null(AverageWith(needed - 1));
    }

    [Fact]
    public void Each_valid_hour_weighs_the_same_in_a_block()
    {
        var hours = HourlyReduction.Of(Minutes(Runs("42v 18m 60v 41v 19m"), minute => minute < 60 ? 10 : 20));

        Assert.Equal(new(Between(0, 3), 15), BlockAverages.OfHours(hours, 3, 2).Single());
    }

    [Fact]
    public void A_six_minute_average_needs_all_its_minutes()
    {
        var averages = BlockAverages.OfMinutes(Minutes(Runs("11v 1c"), minute => minute), 6);

        Assert.Equal([2.5, null], averages.Select(average => average.Value));
    }

    [Theory]
    [InlineData(0.1, 0)]
    [InlineData(0.1001, 1)]
    public void An_average_on_the_limit_has_not_exceeded_it(double value, int exceedances) =>
        Assert.Equal(exceedances, Exceedance.Among(BlockAverages.OfHours(Hours(0.1, 0.1, value), 3, 2), 0.1).Count);

    [Fact]
    public void Neighbors_join_into_one_period_of_excess()
    {
        var exceedances = Exceedance.Among(BlockAverages.OfHours(Hours(50, 70, 40, 44), 1, 1), 40);

        var periods = ExcessPeriod.Join(exceedances, 40);

        Assert.Equal([Between(0, 2), Between(3, 4)], periods.Select(period => period.Period));
        Assert.Equal((60.0, 70.0, 50.0), (periods[0].Mean, periods[0].Highest, periods[0].PercentAbove!.Value));
    }

    [Fact]
    public void Only_an_average_wholly_within_exempt_periods_is_exempt()
    {
        var found = Exceedance.Among(Opacities(30, 30), 20, [Between(0, 0.05), Between(0.05, 0.15)]);

        Assert.Equal([true, false], found.Select(exceedance => exceedance.Exempt));
        Assert.Equal(Between(0.1, 0.2), ExcessPeriod.Join(found, 20).Single().Period);
    }

    [Theory]
    [InlineData(8, false)]
    [InlineData(9, true)]
    public void Six_minutes_in_any_sixty_are_allowed(int cleanBlocksBetween, bool secondIsExempt)
    {
        var averages = Opacities([30, .. Enumerable.Repeat(5.0, cleanBlocksBetween), 30]);

        var found = Exceedance.Among(averages, 20, allowance: new(6, 60));

        Assert.Equal([true, secondIsExempt], found.Select(exceedance => exceedance.Exempt));
    }

    [Theory]
    [InlineData(27, true)]
    [InlineData(27.1, false)]
    public void An_allowance_stops_at_its_ceiling(double opacity, bool exempt) =>
        Assert.Equal(exempt, Exceedance.Among(Opacities(opacity), 20, allowance: new(6, 60, 27))[0].Exempt);

    [Fact]
    public void The_aggregate_is_exceeded_by_the_eleventh_block_in_eight_hours()
    {
        var averages = Opacities([.. Enumerable.Range(0, 55).Select(block => block % 5 == 0 ? 30.0 : 5)]);

        var excess = Exceedance.Among(averages, 20, allowance: new(60, 480)).Single(found => !found.Exempt);

        Assert.Equal((At(5), 66), (excess.Period.Start, excess.MinutesInWindow!.Value));
    }

    [Theory]
    [InlineData(9, 49, false)]
    [InlineData(10, 49, true)]
    [InlineData(9, 50, true)]
    public void The_full_report_is_due_from_1_percent_excess_or_5_percent_downtime(int excess, int down, bool full)
    {
        var operation = new Operation(Between(0, 24), [.. Enumerable.Range(0, 1440).Select(minute => minute >= 440)]);
        Period First(int minutes) => new(Midnight, Midnight.AddMinutes(440 + minutes));

        var summary = PerformanceSummary.Of(
            operation,
            [(First(excess), ExcessCause.Process), (First(excess), ExcessCause.Unknown)],
            [(First(down), DowntimeCause.QualityAssurance)]
        );

        Assert.Equal((excess, 0), (summary.Excess[ExcessCause.Process], summary.Excess[ExcessCause.Unknown]));
        Assert.Equal(full, summary.NeedsFullReport);
    }

    private static IReadOnlyList<Average> Opacities(params double[] blocks) =>
        BlockAverages.OfMinutes(Minutes(new('v', blocks.Length * 6), m => blocks.ElementAtOrDefault(m / 6)), 6);
}
