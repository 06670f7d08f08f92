using System.Text;
using RegWorkflow.Instruments.RunSheets;

namespace RegWorkflow.Instruments.Tests.RunSheets;

public class MinuteLogTests
{
    private const string Log = """
        Time,NOx (ppm),O2 (%)
        2027-05-18 07:59:50,900,3
        2027-05-18 08:00:00,10,3
        2027-05-18 08:00:30,20,3
        2027-05-18 08:01:10,-999,3
        2027-05-18 08:02:59,60,3
        2027-05-18 08:03:00,900,3
        """;

    private static readonly DateTime Eight = new(2027, 5, 18, 8, 0, 0);

    [Fact]
    public void A_window_holds_its_start_but_not_its_end_and_weighs_every_reading_alike()
    {
        var window = Nox().Window(Eight, Eight.AddMinutes(3));

        Assert.Equal([15, 60], window.Minutes.Select(minute => minute.Mean));
        Assert.Equal((30, 3, 1), (window.Mean, window.Readings, window.MissingMinutes));
    }

    [Fact]
    public void A_window_outside_the_log_has_no_mean_until_the_clocks_agree()
    {
        var (start, end) = (Eight.AddHours(1), Eight.AddMinutes(61));

        Assert.Null(Nox().Window(start, end).Mean);
        Assert.Equal(15, Nox().Shifted(60).Window(start, end).Mean);
    }

    private static MinuteChannel Nox() =>
        MinuteLog
            .Read(new MemoryStream(Encoding.UTF8.GetBytes(Log)), new())
            .Channels.Single(channel => channel.Meaning is { Parameter: "NOx", Unit: "ppm" });
}
