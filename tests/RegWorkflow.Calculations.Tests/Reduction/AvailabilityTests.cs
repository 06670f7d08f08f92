using RegWorkflow.Calculations.Reduction;
using static RegWorkflow.Calculations.Tests.Reduction.Data;

namespace RegWorkflow.Calculations.Tests.Reduction;

public class AvailabilityTests
{
    [Fact]
    public void Calibration_is_credited_and_audits_are_left_out()
    {
        var availability = Availability.Of(HourlyReduction.Of(Minutes(Runs("420v 60c 120a 120m 30v"))));

        Assert.Equal(new(12, 7, 1, 2), availability);
        Assert.Equal((80.0, true), (availability.Percent!.Value, availability.IsTooLow));
    }

    [Fact]
    public void An_idle_quarter_has_no_availability_and_has_not_failed() =>
        Assert.Equal((null, false), (new Availability(0, 0, 0, 0).Percent, new Availability(0, 0, 0, 0).IsTooLow));

    [Theory]
    [InlineData(900, 0, 0)]
    [InlineData(899, 0, -1)]
    [InlineData(899, 9, -1)]
    [InlineData(899, 10, 0)]
    [InlineData(950, 1208, 170)]
    public void The_affordable_downtime_is_a_tenth_of_the_hours_less_what_is_spent(int valid, int toCome, int left) =>
        Assert.Equal(left, new Availability(1005, valid, 0, 5).AffordableDowntime(toCome));

    [Fact]
    public void Part_75_counts_any_operation_and_credits_no_calibration() =>
        Assert.Equal(new(4, 3, 0, 0), Availability.Part75(HourlyReduction.Of(Minutes(Runs("120v 60c 10v")))));

    [Theory]
    [InlineData(8759, 8759)]
    [InlineData(8760, 8760)]
    public void Part_75_looks_back_8760_operating_hours(int validSinceGap, int counted) =>
        Assert.Equal(
            new(8760, counted, 0, 0),
            Availability.Part75(Hours([null, .. Enumerable.Repeat<double?>(1, validSinceGap)]))
        );

    [Theory]
    [InlineData(26_279, 1)]
    [InlineData(26_280, 0)]
    public void Part_75_looks_back_no_more_than_three_years(int idleSince, int counted) =>
        Assert.Equal(counted, Availability.Part75([.. Hours(1), .. new Hour[idleSince]]).OperatingHours);

    [Theory]
    [InlineData("PS-2", 400, 10)]
    [InlineData("ps 3", 25, 0.5)]
    [InlineData("PS-4A", 200, 10)]
    [InlineData("PS-6", 100, 2.4)]
    [InlineData("PS-1", 50, 2)]
    public void Each_specification_has_its_own_drift_limit(string specification, double span, double allowable) =>
        Assert.Equal(allowable, DriftRules.For(specification, span, false, [new(At(0), 0, 0, 80, 80)])[0].Allowable, 9);

    [Theory]
    [InlineData(50, 5.0, 0)]
    [InlineData(50, 5.1, 1)]
    [InlineData(200, 10.0, 0)]
    [InlineData(200, 10.1, 1)]
    [InlineData(500, 25.0, 0)]
    [InlineData(500, 25.1, 1)]
    public void Part_75_adds_a_period_from_the_failed_check(double span, double drift, int periods)
    {
        DailyCheck[] checks = [new(At(0), 0, 0, 40, 40), new(At(24), 0, drift, 40, 40), new(At(26), 0, 0, 40, 40)];

        var found = DriftRules.For("PS-2", span, isPart75: true, checks)[1].OutOfControl(checks);

        Assert.Equal(Enumerable.Repeat(Between(24, 26), periods), found.Select(each => each.Period));
    }
}
