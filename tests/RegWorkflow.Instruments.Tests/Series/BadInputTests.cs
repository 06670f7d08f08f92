using System.Buffers.Binary;
using System.Text;

namespace RegWorkflow.Instruments.Tests.Series;

public sealed class BadInputTests
{
    private static readonly string Minutes =
        "Time,NOx,O2\n"
        + string.Concat(Enumerable.Range(10, 40).Select(minute => $"2026-03-14 08:{minute},1{minute}.5,3.{minute}\n"));

    [Theory]
    [InlineData("", "empty")]
    [InlineData("NOx,CO\n31.2,4.1\n30.8,4.3\n", "No time column")]
    [InlineData("Flow,CO\n45000,4.1\n45001,4.3\n", "No time column")]
    [InlineData("Time,NOx\n24:45.3,1\n24:46.3,2\n", "No time column")]
    [InlineData("Date,Time,NOx\n", "headings, but no rows")]
    [InlineData("SN:\tA-1\nTimestamp:\t2026-03-14 08:00:00\nDATAH\tDATE\tTIME\tNOx\n", "No time column")]
    [InlineData("Time,NOx\n08:00,1\n08:01,2\n", "no date")]
    [InlineData("Time (s),NOx\n0,1\n10,2\n20,2\n", "does not say from what date and time")]
    [InlineData(
        "Printed;7/14/2026\nDate;Time;NOx\n26-08-2945;01:21:44;0\n26-08-2945;01:21:54;2\n",
        "\"26-08-2945\", on line 4, is not a possible date"
    )]
    [InlineData("Time,08:00,08:01,08:02\nNOx,1,2,3\n", "times run across line 1")]
    [InlineData("Time,NOx,O2\n14/03/2026 08:00,10,5,3,2\n14/03/2026 08:01,11,5,3,4\n", "commas seem to stand both")]
    [InlineData("{\"time\": 1}", "JSON")]
    [InlineData("%PDF-1.7\n", "PDF")]
    [InlineData("<table><tr><td>Time</td><td>NOx</td></tr><tr><td>2026-03-14 08:00</td><td>1", "truncated")]
    public void A_file_that_is_no_time_series_is_refused_with_the_cause(string text, string cause) =>
        Assert.Contains(cause, Reads.Refusal(text));

    [Fact]
    public void Binary_data_is_refused()
    {
        var noise = new byte[50_000];
        new Random(1).NextBytes(noise);

        Assert.Contains("binary", Reads.Refusal(noise));
    }

    [Fact]
    public void A_truncated_archive_or_workbook_is_refused()
    {
        var text = Encoding.UTF8.GetBytes(Minutes);
        foreach (var file in (byte[][])[Reads.Gzip(text), Reads.Zip(("a.csv", text)), ResavingTests.ExampleWorkbook()])
        {
            Assert.Contains("truncated", Reads.Refusal(file[..(file.Length * 2 / 3)]));
        }
    }

    [Theory]
    [InlineData(1, false)] // only the line's end is missing
    [InlineData(2, true)] // a decimal
    [InlineData(5, true)] // the last cell
    [InlineData(8, true)] // within the first number
    [InlineData(20, true)] // within the date
    public void A_last_line_that_stops_short_is_not_taken(int lost, bool truncated)
    {
        var read = new Reads(Minutes[..^lost]);

        Assert.Equal((truncated, truncated ? 39 : 40), (read.Reader.IsTruncated, read.Times.Length));
    }

    [Fact]
    public void Columns_are_taken_up_to_the_limit()
    {
        static string Wide(int columns) =>
            $"Time{string.Concat(Enumerable.Range(1, columns - 1).Select(column => $",c{column}"))}\n2026-03-14 08:00{string.Concat(Enumerable.Repeat(",1.5", columns - 1))}\n";

        Assert.Equal([1.5], new Reads(Wide(2_000)).Numbers("c1999"));
        Assert.Contains("limit of 2,000 columns", Reads.Refusal(Wide(2_001)));
    }

    [Fact]
    public void Lines_are_taken_up_to_the_limit()
    {
        static string Long(int length) =>
            $"Time,NOx,Note\n2026-03-14 08:00,1,a\n{"2026-03-14 08:01,2,".PadRight(length, 'x')}\n";

        Assert.Equal([1, 2], new Reads(Long(100_000)).Numbers("NOx"));
        Assert.Contains("line 3 is more than the limit of 100,000 characters", Reads.Refusal(Long(100_001)));
    }

    [Fact]
    public void Rows_past_the_limit_are_refused() =>
        Assert.Contains(
            "limit of 20,000,000 rows",
            Reads.Refusal(Reads.Gzip(Encoding.UTF8.GetBytes(Minutes + new string('\n', 20_000_000))))
        );

    [Fact]
    public void An_archive_that_unpacks_past_the_limit_is_refused_unread()
    {
        var file = Reads.Zip(("a.csv", Encoding.UTF8.GetBytes(Minutes)));
        var directory = file.AsSpan().LastIndexOf("PK\u0001\u0002"u8);
        BinaryPrimitives.WriteUInt32LittleEndian(file.AsSpan(directory + 24), 2_000_000_001);

        Assert.Contains("unpacked size", Reads.Refusal(file));
    }

    [Fact]
    public void Archives_nest_up_to_the_limit()
    {
        var deepest = Reads.Gzip(Reads.Zip(("a", Reads.Zip(("b", Encoding.UTF8.GetBytes(Minutes))))));

        Assert.Equal(40, new Reads(deepest).Times.Length);
        Assert.Contains("nested deeper", Reads.Refusal(Reads.Zip(("c", deepest))));
    }
}
