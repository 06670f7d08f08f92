using System.Globalization;

namespace RegWorkflow.Instruments.Tests.Series;

public sealed class StampTests
{
    [Theory]
    [InlineData("3/14/2026 12:00:00 AM", "2026-03-14T00:00:00")]
    [InlineData("3/14/2026 12:30 PM", "2026-03-14T12:30:00")]
    [InlineData("3/14/2026 11:59:59 p.m.", "2026-03-14T23:59:59")]
    [InlineData("31/12/2026 24:00", "2027-01-01T00:00:00")]
    [InlineData("3/14/69 08:00", "2069-03-14T08:00:00")]
    [InlineData("3/14/70 08:00", "1970-03-14T08:00:00")]
    [InlineData("14MAR2026:08:00:00", "2026-03-14T08:00:00")]
    [InlineData("14. März 2026 08:00", "2026-03-14T08:00:00")]
    [InlineData("20260314T080000Z", "2026-03-14T08:00:00")]
    [InlineData("2026-12-31T23:59:59", "2026-12-31T23:59:59")]
    [InlineData("2026-12-31 24:00:00", "2027-01-01T00:00:00")]
    [InlineData("46095.75", "2026-03-14T18:00:00")]
    [InlineData("2028-02-29 08:00", "2028-02-29T08:00:00")]
    public void A_stamp_is_read_without_a_format(string stamp, string expected) =>
        Assert.Equal([DateTime.Parse(expected, CultureInfo.InvariantCulture)], Read(stamp).Times);

    [Theory]
    [InlineData("2026-02-29 08:00")]
    [InlineData("2026-03-14 24:01")]
    [InlineData("2026-03-14 08:60")]
    [InlineData("2026-03-14 13:00 AM")]
    [InlineData("2026-02-29 08:00:00")]
    [InlineData("2026-03-14 24:00:01")]
    [InlineData("2026-03-14 08:60:00")]
    [InlineData("2026-03-14 08:0O:00")]
    [InlineData("202G-03-14 08:00:00")]
    public void A_row_with_an_impossible_stamp_is_listed_with_its_line(string stamp)
    {
        var read = Read("2026-02-27 08:00", "2026-02-28 08:00", stamp, "2026-03-15 08:00");

        Assert.Equal(3, read.Times.Length);
        Assert.Equal([(4, "no valid date and time")], read.Reader.Skipped.Select(row => (row.Line, row.Reason)));
    }

    [Fact]
    public void A_thirteenth_far_into_the_file_settles_the_order()
    {
        var start = new DateTime(2026, 2, 1);
        var read = Read([
            .. Enumerable
                .Range(0, 13 * 24 * 6)
                .Select(step => start.AddMinutes(10 * step).ToString("dd/MM/yyyy HH:mm", CultureInfo.InvariantCulture)),
        ]);

        Assert.Equal((start, start.AddDays(13).AddMinutes(-10), ""), (read.Times[0], read.Times[^1], read.Warnings));
    }

    [Fact]
    public void Passing_midnight_settles_the_order()
    {
        var read = Read("02/03/2026 23:59", "03/03/2026 00:00");

        Assert.Equal((new DateTime(2026, 3, 2, 23, 59, 0), ""), (read.Times[0], read.Warnings));
    }

    [Fact]
    public void An_open_order_is_month_first_with_a_warning_until_it_is_set()
    {
        const string Text = "Time,NOx\n02/03/2026 08:00,1\n02/03/2026 08:01,1\n";
        var (assumed, told) = (new Reads(Text), new Reads(Text, new() { DateOrder = DateOrder.DayFirst }));

        Assert.Equal(new DateTime(2026, 2, 3), assumed.Times[0].Date);
        Assert.Contains("month first, as February 3", assumed.Warnings);
        Assert.Equal((new DateTime(2026, 3, 2), ""), (told.Times[0].Date, told.Warnings));
    }

    [Fact]
    public void An_order_that_the_data_contradict_is_refused()
    {
        var refusal = Assert.Throws<UnreadableFileException>(() =>
            new Reads("Time,NOx\n03/14/2026 08:00,1\n", new() { DateOrder = DateOrder.DayFirst })
        );

        Assert.Contains("\"03/14/2026 08:00\" does not exist", refusal.Message);
    }

    [Fact]
    public void Stamps_without_a_year_cross_into_the_next()
    {
        var read = new Reads("Time,NOx\n12-31 23:59,1\n01-01 00:00,2\n", new() { Today = new(2027, 1, 4) });

        Assert.Equal([new(2026, 12, 31, 23, 59, 0), new(2027, 1, 1)], read.Times);
        Assert.Contains("no year", read.Warnings);
    }

    [Fact]
    public void The_repeated_autumn_hour_is_kept_and_reported()
    {
        var read = Read("2026-11-01 01:58", "2026-11-01 01:59", "2026-11-01 01:00", "2026-11-01 01:01");

        Assert.Equal(4, read.Times.Length);
        Assert.Matches("jumps back at line 4.*daylight saving", read.Warnings);
    }

    [Fact]
    public void A_blank_a_word_or_a_missing_code_is_never_a_number()
    {
        string[] cells =
        [
            "0",
            "",
            "NaN",
            "NoData",
            "-999",
            "-9999.00",
            "9.9E37",
            "<0.5",
            "12.5*",
            "#N/A",
            "-998",
            "-7",
        ];
        var rows = cells.Select((cell, minute) => $"2026-03-14 08:{minute:00},{cell}\n");
        var read = new Reads($"Time,NOx\n{string.Concat(rows)}", new() { MissingCodes = [-7] });

        Assert.Equal([0, -998], read.Numbers("NOx").Where(double.IsFinite));
        Assert.Equal(new(12.5, "*"), read.Cells("NOx")[8]);
    }

    private static Reads Read(params string[] stamps) =>
        new($"Time,NOx\n{string.Concat(stamps.Select(stamp => $"{stamp},1\n"))}");
}
