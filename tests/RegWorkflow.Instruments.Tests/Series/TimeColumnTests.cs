using System.Globalization;

namespace RegWorkflow.Instruments.Tests.Series;

/// <summary>Times that only their column, or the file around it, can settle.</summary>
public sealed class TimeColumnTests
{
    // March 14 is day 31 + 28 + 14 = 73 of 2026, and 8:00 is second 28,800 of a day.
    [Theory]
    [InlineData("Date,Time,NOx\n2026073,0800,1\n2026073,0801,2\n", "2026-03-14 08:01:00")]
    [InlineData("Date,Time,NOx\n260314,080000,1\n260314,080100,2\n", "2026-03-14 08:01:00")]
    [InlineData("Date,Seconds,NOx\n3/14/2026,28800,1\n3/14/2026,28860,2\n", "2026-03-14 08:01:00")]
    [InlineData("dt,NOx\n1773475200,1\n1773475260,2\n", "2026-03-14 08:01:00")]
    [InlineData("Start: 3/14/2026 08:00:00\nTime (ms),NOx\n0,1\n30000,2\n60000,3\n", "2026-03-14 08:01:00")]
    [InlineData(
        "Start: 3/14/2026 08:00:00\nElapsed time,NOx\n23:00:00,1\n24:00:00,2\n25:30:10,3\n",
        "2026-03-15 09:30:10"
    )]
    [InlineData(
        "Date,Time,NOx\n20260314,0800,1.5\nMean,1.5,2.5\n20260314,0801,2.5\n20260314,0802,3.5\n",
        "2026-03-14 08:02:00"
    )]
    public void The_last_row_has_its_time(string text, string expected) =>
        Assert.Equal(DateTime.Parse(expected, CultureInfo.InvariantCulture), new Reads(text).Times[^1]);

    [Theory]
    [InlineData("Sat Mar 14 2026 08:00:00 GMT-0400 (Eastern Daylight Time)", -4)]
    [InlineData("2026-03-14T08:00:00-04:00[America/New_York]", -4)]
    [InlineData("2026-03-14 08:00:00 AKST", -9)]
    public void The_name_of_a_zone_may_end_a_stamp(string stamp, int hours)
    {
        var read = new Reads($"Time,NOx\n{stamp},1\n");

        Assert.Equal((new DateTime(2026, 3, 14, 8, 0, 0), hours), (read.Times[0], read.Offset!.Value.Hours));
    }

    [Theory]
    [InlineData("gga_2026-03-04_f0000.txt", 3, 4, false)]
    [InlineData("gga_2026-04-03_f0000.txt", 4, 3, false)]
    [InlineData("export_2026-06-30.txt", 4, 3, true)]
    public void The_files_name_settles_day_and_month_if_it_gives_the_first_date(
        string name,
        int month,
        int day,
        bool warns
    )
    {
        var read = new Reads("Time,NOx\n04/03/2026 08:00,1\n04/03/2026 08:01,2\n", new() { FileName = name });

        Assert.Equal((new DateTime(2026, month, day, 8, 0, 0), warns), (read.Times[0], read.Warnings.Length > 0));
    }

    [Theory]
    [InlineData("26/03/14", true)]
    [InlineData("14/03/26", false)]
    public void A_date_that_would_be_more_recent_year_first_draws_a_warning(string date, bool warns)
    {
        var read = new Reads($"Time,NOx\n{date} 08:00,1\n", new() { Today = new(2026, 7, 1) });

        Assert.Equal(warns, read.Warnings.Contains("March 26, 2014", StringComparison.Ordinal));
        Assert.Equal(warns, read.Warnings.Length > 0);
    }
}
