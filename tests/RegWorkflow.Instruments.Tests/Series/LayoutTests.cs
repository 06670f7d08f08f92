namespace RegWorkflow.Instruments.Tests.Series;

/// <summary>Each file in Layouts holds the same four made-up readings, from 08:00 on March 14, 2026, in another layout.</summary>
public sealed class LayoutTests
{
    private static readonly double[] Values = [10.5, 20.25, 30.75, 41.5];

    private static readonly Dictionary<string, string> HeadingsOtherThanNOx = new()
    {
        ["array-without-headings"] = "Column 5",
        ["chinese-headings"] = "氮氧化物(mg/m3)",
        ["date-and-hour"] = "NOx Mass (lbs)",
        ["elapsed-seconds"] = "NOx [ppm]",
        ["four-heading-rows"] = "NOx_Avg",
        ["german-spreadsheet"] = "NOx [ppm]",
        ["labels-in-each-row"] = "nox",
        ["local-and-utc-stamps"] = "NOx Conc",
        ["long-by-parameter"] = "Sample Measurement",
        ["long-by-tag"] = "TagVal",
        ["long-by-variable"] = "VarValue",
        ["long-without-headings"] = "Column 5",
        ["milliseconds-in-own-column"] = "CH1 NOx",
        ["minimum-and-maximum-of-each-tag"] = "NOx MAX",
        ["numbers-as-headings"] = "42603",
        ["offset-in-heading"] = "NOx, ppm (LGR S/N: 1)",
        ["one-heading-with-its-unit-between-blanks"] = "NOx (ppm)",
        ["serial-capture"] = "Column 2",
        ["signature-at-the-foot"] = "[NOx]_ppm",
        ["spaced-month-name"] = "NOx_0",
        ["stamp-with-bare-hour"] = "NOx ppm",
        ["unit-first-headings"] = "ppm NOx",
        ["web-page"] = "NOx ppm",
    };

    private static readonly Dictionary<string, string> Parameters = new()
    {
        ["long-by-parameter"] = "33 / 001 / 0001 / NOx / 1",
        ["long-by-tag"] = "NOx",
        ["long-by-variable"] = "NOx",
        ["long-without-headings"] = "NOx",
    };

    private static readonly string[] Hourly =
    [
        "date-and-hour",
        "hour-as-a-range",
        "hour-of-the-day-with-am",
        "hours-under-the-date",
        "long-by-parameter",
        "long-without-headings",
        "report-with-summary",
        "stamp-with-bare-hour",
        "start-and-end-stamps",
        "year-month-day-columns",
    ];

    public static TheoryData<string> Layouts =>
        [.. Directory.GetFiles(Reads.LayoutFolder).Select(path => Path.GetFileNameWithoutExtension(path))];

    [Theory]
    [MemberData(nameof(Layouts))]
    public void Every_layout_gives_the_same_readings(string layout)
    {
        foreach (var lineEnd in (string[])["\n", "\r\n"])
        {
            var read = new Reads(Reads.Layout(layout).ReplaceLineEndings(lineEnd));

            var times = Enumerable
                .Range(0, 4)
                .Select(row => new DateTime(2026, 3, 14, 8, 0, 0).AddMinutes(Hourly.Contains(layout) ? 60 * row : row));
            Assert.Equal(times, read.Times.Distinct().Select(time => time.AddMilliseconds(-time.Millisecond)));
            Assert.Equal(
                Values,
                read.Numbers(
                    HeadingsOtherThanNOx.GetValueOrDefault(layout, "NOx"),
                    Parameters.GetValueOrDefault(layout)
                )
            );
            Assert.False(read.Reader.IsTruncated);
        }
    }

    [Theory]
    [InlineData("four-heading-rows", "NOx_Avg", "ppm", null)]
    [InlineData("unit-beside-each-value", "NOx", "ppm", null)]
    [InlineData("date-and-hour", "NOx Mass (lbs)", "lbs", "NOx Mass Measure Indicator")]
    [InlineData("value-and-status-under-each-name", "O2", "%", "O2 Status")]
    [InlineData("unnamed-flag-columns", "O2", null, "Column 5")]
    [InlineData("printed-report", "NOx", "ppm", null)]
    [InlineData("minimum-and-maximum-of-each-tag", "NOx MIN", "ppm", null)]
    [InlineData("time-before-date-without-year", "Chamb Temp", null, "Flags")]
    public void A_column_knows_its_unit_and_its_status(string layout, string heading, string? unit, string? status)
    {
        var column = new Reads(Reads.Layout(layout)).Reader.Column(heading);

        Assert.Equal((unit, status), (column.Unit, column.StatusHeading));
    }

    [Theory]
    [InlineData("NOx at 3 % O2 ppm", "ppm")]
    [InlineData("NOx 1 hr", null)]
    [InlineData("CO₂_(µmol_mol⁻¹)", "µmol/mol")]
    [InlineData("NOx (3% O2) [ppm]", "ppm")]
    public void What_qualifies_a_reading_is_not_its_unit(string heading, string? unit) =>
        Assert.Equal(unit, new Reads($"Time,{heading}\n2026-03-14 08:00,1\n").Reader.Column(heading).Unit);

    [Theory]
    [InlineData("offset-in-heading", -5)]
    [InlineData("iso-with-offset", -5)]
    [InlineData("weekday-and-zone", -5)]
    [InlineData("unix-milliseconds", 0)]
    [InlineData("local-and-utc-stamps", null)]
    public void An_offset_from_UTC_is_kept_beside_the_stamp(string layout, int? hours) =>
        Assert.Equal(hours, new Reads(Reads.Layout(layout)).Offset?.TotalHours);

    [Theory]
    [InlineData("printed-report")]
    [InlineData("flags-set-off-by-blanks")]
    public void A_flag_stays_with_its_number(string layout) =>
        Assert.Equal([null, null, "C", null], new Reads(Reads.Layout(layout)).Cells("O2").Select(cell => cell.Word));

    [Fact]
    public void Headings_that_come_again_in_another_order_are_matched_by_name()
    {
        var read = new Reads(
            "Time,NOx,O2\n2026-03-14 08:00,30,3\n2026-03-14 08:01,31,4\nTime,NOx,O2\n2026-03-14 08:02,32,5\nTime,O2,NOx\n2026-03-14 08:03,6,33\n"
        );

        Assert.Equal([30, 31, 32, 33], read.Numbers("NOx"));
        Assert.Contains("headings change at line 6", read.Warnings);
    }

    [Fact]
    public void Tables_under_a_line_that_names_their_parameter_are_kept_apart()
    {
        var read = new Reads(
            "Parameter: NOx\nTime,Value\n2026-03-14 08:00,1\n2026-03-14 09:00,2\n\nParameter: SO2\nTime,Value\n2026-03-14 08:00,40\n2026-03-14 09:00,50\n"
        );

        Assert.Equal([1, 2], read.Numbers("Value", "NOx"));
        Assert.Equal([40, 50], read.Numbers("Value", "SO2"));
    }

    [Fact]
    public void Readings_above_a_page_heading_are_kept_though_some_are_words()
    {
        var read = new Reads(
            "Time,NOx\n3/14/26 8:00,Down\n3/14/26 8:01,1\n3/14/26 8:02,2\n3/14/26 8:03,3\nStation,Print date,Operator,Sheet\nTime,NOx\n3/14/26 8:04,4\n"
        );

        Assert.Equal([double.NaN, 1, 2, 3, 4], read.Numbers("NOx"));
    }

    [Fact]
    public void A_day_that_begins_with_the_unit_down_keeps_its_first_hours()
    {
        var read = new Reads("Report for 3/14/2026\nHour,O2,NOx\n0,Down,Down\n1,3.1,10\n2,3.2,20\n");

        Assert.Equal(new(2026, 3, 14), read.Times[0]);
        Assert.Equal(["Down", null, null], read.Cells("NOx").Select(cell => cell.Word));
    }

    [Fact]
    public void A_summary_beside_whole_numbers_is_not_taken_for_their_decimals() =>
        Assert.Equal(
            [10, 20, 30],
            new Reads(
                "Time,NOx,,Summary,\n3/14/26 8:00,10,,Mean,20\n3/14/26 8:01,20,,Max,30\n3/14/26 8:02,30,,,\n"
            ).Numbers("NOx")
        );

    [Fact]
    public void A_minus_sign_apart_from_its_number_counts() =>
        Assert.Equal([-0.25, -0.25, -0.5, -0.5], new Reads(Reads.Layout("sign-apart-from-number")).Numbers("Draft"));

    [Fact]
    public void The_name_of_a_loggers_table_is_no_unit() =>
        Assert.Null(
            new Reads("TOACI1,Mill,Min\nTMSTAMP,RECNBR,NOx\n2026-03-14 08:00,0,1.5\n").Reader.Column("NOx").Unit
        );

    [Fact]
    public void A_run_of_nines_among_numbers_as_large_draws_no_warning() =>
        Assert.Equal("", new Reads("Time,Flow\n3/14/26 8:00,9998\n3/14/26 8:01,9999\n").Warnings);

    [Fact]
    public void Each_day_of_a_report_takes_the_date_above_it()
    {
        var read = new Reads(
            "Date: 03/14/2026\nTime,NOx\n08:00,1\n09:00,2\n10:00,3\nPrinted: 03/20/2026\nDate: 03/16/2026\nTime,NOx\n08:00,4\n"
        );

        Assert.Equal([new(2026, 3, 14, 10, 0, 0), new(2026, 3, 16, 8, 0, 0)], read.Times[^2..]);
    }

    [Theory]
    [InlineData(
        "NOx Time,NOx,O2 Time,O2\n3/14/26 8:00,1,3/14/26 8:00,5\n3/14/26 8:01,2,3/14/26 8:06,6\n",
        "\"O2 Time\" holds times of its own"
    )]
    [InlineData("Time,NOx\n3/14/26 8:00,1.5,2.5\n3/14/26 8:01,1.5,2.5\n", "more cells than line 1 has headings")]
    [InlineData("Time,NOx\n3/14/26 8:00,1.5\n3/14/26 8:01,1.5,CAL\n3/14/26 8:02,1.5\n", "text beyond the last column")]
    [InlineData(
        "Time,Flow,O2\n3/14/26 8:00,985.5,3.2\n3/14/26 8:01,1,011.5,3.4\n3/14/26 8:02,992.5,3.6\n",
        "line 3 (4 cells for 3 columns)"
    )]
    [InlineData(
        "Time;Flow\n14.03.2026 8:00;1.234\n14.03.2026 8:01;1.235\n",
        "nothing in the file settles what the mark in 1.234 is"
    )]
    [InlineData("Time,PM\n3/14/26 8:00,12\n3/14/26 9:00,+099999\n", "Line 3: 99999 under \"PM\" looks like a code")]
    [InlineData(
        "Date Time NOx\n3/ 4/2026 8: 0 1.5\n3/14/26 8:00 2.5\n3/14/26 9:00 3.5\n",
        "Line 2 has numbers but no valid"
    )]
    [InlineData(
        "Date,0:00,1:00,2:00,3:00,4:00,5:00\n3/14/26,1,2,3,4,5,6\n3/15/26,1,2,3,4,5,6\n",
        "run across the page"
    )]
    [InlineData("Date,Time,NOx\n260314,0800,1\n260314,0801,2\n", "260314 was read as year, month and day")]
    [InlineData(
        "Date,Gas,Zero\n3/14/26 7:00,A,0.1\nTime,NOx\n3/14/26 8:00,1\n3/14/26 8:01,2\n",
        "table at line 1 has other"
    )]
    [InlineData("3/14/26 7:59,1.5\nTime,NOx\n3/14/26 8:00,2.5\n3/14/26 8:01,3.5\n", "Line 1 looks like one of them")]
    [InlineData(
        "Time;CH4;CO2;O2;CO\n14.03.2026 8:00;1.913;421,5;20,9;0.5\n",
        "1.913 was read as a thousands separator"
    )]
    public void What_may_be_misread_draws_a_warning(string text, string warning) =>
        Assert.Contains(warning, new Reads(text).Warnings);
}
