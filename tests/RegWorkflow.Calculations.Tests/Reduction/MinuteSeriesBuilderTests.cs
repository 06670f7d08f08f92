using RegWorkflow.Calculations.Reduction;
using static RegWorkflow.Calculations.Tests.Reduction.Data;

namespace RegWorkflow.Calculations.Tests.Reduction;

public class MinuteSeriesBuilderTests
{
    [Theory]
    [InlineData(3, ReadingStatus.Valid, 1)]
    [InlineData(2, ReadingStatus.Calibration, 5)]
    public void A_minute_of_10_second_data_needs_half_its_readings(int valid, ReadingStatus status, double value)
    {
        var builder = new MinuteSeriesBuilder(Between(0, 1));
        for (var reading = 0; reading < 6; reading++)
        {
            var flag = reading < valid ? ReadingStatus.Valid : ReadingStatus.Calibration;
            builder.Add(Midnight.AddSeconds(reading * 10), TimeSpan.FromSeconds(10), reading, flag);
        }

        var series = builder.Build();

        Assert.Equal((status, value), (series.Statuses[0], series.Values[0]));
        Assert.Equal(ReadingStatus.Missing, series.Statuses[1]);
    }

    [Theory]
    [InlineData(59)]
    [InlineData(62)]
    public void A_stamp_that_is_seconds_off_stays_in_its_minute(int second)
    {
        var builder = new MinuteSeriesBuilder(Between(0, 1));

        var series = builder.Add(Midnight.AddSeconds(second), TimeSpan.FromMinutes(1), 7, ReadingStatus.Valid).Build();

        Assert.Equal(1, Array.IndexOf(series.Values, 7));
    }

    [Fact]
    public void A_long_reading_fills_those_of_its_minutes_that_lie_in_the_period()
    {
        var series = new MinuteSeriesBuilder(Between(0, 1))
            .Add(At(-0.75), TimeSpan.FromHours(1), 7, ReadingStatus.Valid)
            .Add(At(9000), TimeSpan.FromHours(1), 7, ReadingStatus.Valid)
            .Build();

        Assert.Equal(15, series.Values.Count(value => value == 7));
    }

    [Fact]
    public void An_edit_leaves_the_original_alone()
    {
        var original = MinuteSeries.Empty(Between(0, 2));

        var edited = original.Edited([(Between(1, 5), ReadingStatus.Valid, 3)]);

        Assert.Equal(60, edited.Values.Count(value => value == 3));
        Assert.All(original.Values, value => Assert.True(double.IsNaN(value)));
    }
}
