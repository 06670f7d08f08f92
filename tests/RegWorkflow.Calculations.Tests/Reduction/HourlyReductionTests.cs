using RegWorkflow.Calculations.Reduction;
using static RegWorkflow.Calculations.Tests.Reduction.Data;

namespace RegWorkflow.Calculations.Tests.Reduction;

public class HourlyReductionTests
{
    [Theory]
    [InlineData("60-", HourKind.NotOperating)]
    [InlineData("41v 19-", HourKind.Partial)]
    [InlineData("42v 18-", HourKind.Valid)]
    [InlineData("42v 18m", HourKind.Valid)]
    [InlineData("41v 19m", HourKind.Downtime)]
    [InlineData("41v 19b", HourKind.Downtime)]
    [InlineData("41v 1a 18m", HourKind.Audit)]
    [InlineData("40v 1a 19m", HourKind.Downtime)]
    [InlineData("41v 1c 18m", HourKind.Calibration)]
    [InlineData("40v 1c 19m", HourKind.Downtime)]
    [InlineData("30v 15c 15a", HourKind.Audit)]
    [InlineData("20v 20c 20a", HourKind.Downtime)]
    [InlineData("60s", HourKind.Downtime)]
    public void An_hour_is_judged_by_42_minutes(string minutes, HourKind kind) =>
        Assert.Equal(kind, HourlyReduction.Of(Minutes(Runs(minutes)))[0].Kind);

    [Fact]
    public void Only_one_calibration_hour_a_day_is_credited()
    {
        var hours = HourlyReduction.Of(Minutes(Runs("1320v 180c")));

        Assert.Equal(
            [HourKind.Calibration, HourKind.Downtime, HourKind.Calibration],
            hours[22..25].Select(h => h.Kind)
        );
    }

    [Fact]
    public void The_average_is_that_of_the_valid_minutes()
    {
        var minutes = Minutes(Runs("45v 15c"), minute => minute < 45 ? minute : 900);

        Assert.Equal(22, HourlyReduction.Of(minutes)[0].ValidAverage);
    }

    [Theory]
    [InlineData(18, HourKind.Valid)]
    [InlineData(19, HourKind.Downtime)]
    public void An_out_of_control_period_excludes_the_minute_at_its_end(int end, HourKind kind)
    {
        var minutes = Minutes(Runs("60v"), outOfControl: [new(Midnight, Midnight.AddMinutes(end))]);

        Assert.Equal(kind, HourlyReduction.Of(minutes)[0].Kind);
    }

    [Fact]
    public void Hours_before_certification_need_substitute_data()
    {
        var hours = HourlyReduction.Of(Minutes(Runs("120v"), certified: At(1)));

        Assert.Equal((HourKind.Uncertified, true), (hours[0].Kind, hours[0].NeedsSubstitute));
        Assert.Equal(HourKind.Valid, hours[1].Kind);
    }

    [Fact]
    public void A_combined_hour_is_valid_only_if_both_monitors_are_and_the_equation_has_an_answer()
    {
        var combined = Hours(6, 6, null, 6)
            .Zip(Hours(2, null, 2, 0), (a, b) => a.Combine(b, (x, y) => y == 0 ? null : x / y));

        Assert.Equal([3, null, null, null], combined.Select(hour => hour.ValidAverage));
    }

    [Theory]
    [InlineData(0.70, 42)]
    [InlineData(0.695, 41)]
    [InlineData(0.01, 1)]
    [InlineData(0, 0)]
    public void A_fraction_of_an_hour_never_rounds_up_to_an_operating_hour(double fraction, int minutes)
    {
        var series = new MinuteSeriesBuilder(Between(0, 1))
            .Add(Midnight, TimeSpan.FromHours(1), fraction, ReadingStatus.Valid)
            .Build();

        Assert.Equal(minutes, Operation.FromHourFractions(series).OperatingMinutes);
    }

    [Fact]
    public void A_blank_operating_signal_is_unknown_until_the_operator_says()
    {
        var signal = new MinuteSeries(
            new(Midnight, Midnight.AddMinutes(3)),
            [5, 5.1, double.NaN],
            new ReadingStatus[3]
        );
        var operation = Operation.Above(signal, 5);

        Assert.Equal((1, 1), (operation.OperatingMinutes, operation.Unknown.Single().Minutes));
        Assert.Equal(2, operation.Stated([(operation.Unknown[0], true)]).OperatingMinutes);
    }
}
