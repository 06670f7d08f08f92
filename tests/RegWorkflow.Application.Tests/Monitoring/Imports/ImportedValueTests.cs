using System.Globalization;
using RegWorkflow.Application.Monitoring;
using RegWorkflow.Application.Monitoring.Imports;
using RegWorkflow.Application.Monitoring.Imports.Readings;
using RegWorkflow.Calculations.Reduction;
using static RegWorkflow.Application.Tests.Monitoring.Imports.ImportBench;
using static RegWorkflow.Calculations.Reduction.ReadingStatus;

namespace RegWorkflow.Application.Tests.Monitoring.Imports;

public sealed class ImportedValueTests
{
    [Fact]
    public async Task Statuses_come_from_their_column_or_the_cell_and_an_unlisted_one_is_never_valid()
    {
        await using var bench = await StartAsync();
        const string Head = "Time,Unit On,NOx (ppb),NOx Status\n";
        const string Sample =
            Head
            + "7/14/26 0:00,On,1500,OK\n7/14/26 0:01,On,90000,CAL\n7/14/26 0:02,Off,Maint,OK\n7/14/26 0:03,On,-999,OK\n7/14/26 0:04,On,,OK\n";

        var outcome = await bench.ImportAsync(
            Sample + "7/14/26 0:05,On,2000,Good\n",
            await bench.SuggestedAsync(Sample)
        );

        var stored = await bench.StoredAsync(Day, 6);
        Assert.Equal([Valid, Calibration, Maintenance, Missing, Missing, Invalid], stored.Statuses);
        Assert.Equal([1.5, 90, double.NaN, double.NaN, double.NaN, 2], stored.Values);
        Assert.Equal([1, 1, 0], await bench.ValuesAsync(Day, 3, new(bench.Plant.Boiler.Id, Quantity.Operating)));
        Assert.Contains("\"Good\" (1 time)", Assert.Single(outcome.Import!.Warnings));
    }

    [Fact]
    public async Task Hourly_data_in_EPAs_layout_find_their_channels()
    {
        await using var bench = await StartAsync();
        const string Text = """
            UNITID,OP_DATE,OP_HOUR,OP_TIME,NOX_RATE (lbs/mmBtu),NOX_RATE_MEASURE_FLG,NOX_MASS (lbs),NOX_MASS_MEASURE_FLG,HEAT_INPUT (mmBtu)
            B1,07-14-2026,0,0.5,0.04,Measured,2,Measured,50
            B1,07-14-2026,1,1,0.05,Substitute,5,Measured and Substitute,100

            """;

        var mapping = await bench.SuggestedAsync(Text);
        await bench.ImportAsync(Text, mapping);

        Assert.Equal(
            [Quantity.OperatingTime, Quantity.PoundsPerMMBtu, Quantity.PoundsInHour, Quantity.HeatInHour],
            mapping.Columns.Select(column => column.Channel.Quantity)
        );
        var mass = await bench.StoredAsync(Day.AddMinutes(59), 2, new(bench.Monitor.Id, Quantity.PoundsInHour));
        Assert.Equal([(2, Valid), (5, ReadingStatus.Substitute)], mass.Values.Zip(mass.Statuses));
    }

    [Fact]
    public async Task A_long_table_gives_each_parameter_its_own_interval_and_each_row_its_unit()
    {
        await using var bench = await StartAsync();
        const string Text =
            "Time,Parameter,Value,Units\n7/14/26 0:01,NOx,20,ppm\n7/14/26 0:02,nox,0.01,%\n7/14/26 1:00,Load,70,MW\n7/14/26 2:00,Load,80,MW\n";

        await bench.ImportAsync(Text, await bench.SuggestedAsync(Text) with { Marks = StampMark.End });

        Assert.Equal([20, 100, double.NaN], await bench.ValuesAsync(Day, 3));
        Assert.Equal(
            [70, 80],
            await bench.ValuesAsync(Day.AddMinutes(59), 2, new(bench.Plant.Boiler.Id, Quantity.Load))
        );
    }

    [Fact]
    public async Task Readings_within_a_minute_are_averaged_but_a_clock_set_back_blends_nothing()
    {
        await using var bench = await StartAsync();
        int[] seconds = [0, 20, 40, 60, 80, 100, 20, 120];
        var rows = seconds.Select(
            (second, row) => string.Create(CultureInfo.InvariantCulture, $"{Day.AddSeconds(second):s},{row + 1}\n")
        );

        var import = (await bench.ImportAsync($"Time,NOx\n{string.Concat(rows)}")).Import!;

        Assert.Equal([2, 5, 8], await bench.ValuesAsync(Day, 3));
        Assert.Equal(8, Assert.Single(import.Skipped).Line);
        Assert.Contains(import.Warnings, warning => warning.Contains("jumps back at line 8", StringComparison.Ordinal));
    }

    [Fact]
    public async Task Rows_in_any_order_give_the_same_readings()
    {
        await using var bench = await StartAsync();
        var rows = Enumerable
            .Range(0, 120)
            .Select(hour =>
                string.Create(CultureInfo.InvariantCulture, $"{Day.AddMinutes(30 + (60 * hour)):s},{hour}\n")
            )
            .ToArray();
        new Random(1).Shuffle(rows);

        await bench.ImportAsync($"Time,NOx\n{string.Concat(rows)}");

        Assert.Equal(
            Enumerable.Range(0, 120 * 60).Select(minute => (double)(minute / 60)),
            await bench.ValuesAsync(Day.AddMinutes(30), 120 * 60)
        );
    }

    // New Hampshire's clocks go from 2:00 to 3:00 on March 8, 2026, and from 2:00 back to 1:00 on November 1.
    [Theory]
    [InlineData("07-14", "9:00", "8:00", false, false)]
    [InlineData("11-01", "1:00 1:30 1:00 1:30 2:00", "0:00 0:30 1:00 1:30 2:00", false, false)]
    [InlineData("11-01", "1:00 1:00 1:30 1:30 2:00", "0:00 1:00 0:30 1:30 2:00", false, false)]
    [InlineData("11-01", "2:00 1:30 1:00 1:30 1:00", "2:00 1:30 1:00 0:30 0:00", false, true)]
    [InlineData("11-01", "1:00 1:00 2:00 3:00", "0:00 1:00 2:00 3:00", true, false)]
    [InlineData("11-01", "1:00 2:00 2:00 3:00", "0:00 1:00 2:00 3:00", true, false)]
    [InlineData("11-01", "1:30 2:00 1:30 2:00", "0:30 1:00 1:30 2:00", true, false)]
    [InlineData("03-08", "1:59 2:00 2:30 3:00", "1:59 none none 2:00", false, false)]
    [InlineData("03-08", "1:00 2:00 4:00", "1:00 2:00 3:00", true, false)]
    public void A_clock_that_follows_daylight_saving_is_turned_into_standard_time(
        string day,
        string stamps,
        string standard,
        bool marksEnd,
        bool newestFirst
    )
    {
        var clock = new StandardClock(
            TimeZoneInfo.FindSystemTimeZoneById("America/New_York"),
            FileClock.DaylightSaving,
            marksEnd,
            newestFirst
        );

        var converted = stamps
            .Split(' ')
            .Select(stamp => clock.Convert(DateTime.Parse($"2026-{day} {stamp}", CultureInfo.InvariantCulture)));

        Assert.Equal(
            standard,
            string.Join(' ', converted.Select(time => time?.ToString("H:mm", CultureInfo.InvariantCulture) ?? "none"))
        );
    }

    [Fact]
    public async Task The_repeated_autumn_hour_is_kept_and_a_stated_offset_is_followed()
    {
        await using var bench = await StartAsync();
        var mapping = bench.Mapping with { Clock = FileClock.DaylightSaving };

        await bench.ImportAsync(
            "Time,NOx\n2026-11-01 00:00,1\n2026-11-01 01:00,2\n2026-11-01 01:00,3\n2026-11-01 02:00,4\n",
            mapping
        );
        await bench.ImportAsync("Time,NOx\n2026-11-01T08:00Z,5\n2026-11-01T09:00Z,6\n", mapping);

        Assert.Equal(
            [1, 2, 3, 4, 5, 6],
            (await bench.ValuesAsync(new(2026, 10, 31, 23, 0, 0), 360)).Chunk(60).Select(hour => hour.Average())
        );
    }

    [Theory]
    [InlineData("ppmvd", "ppm", 1)]
    [InlineData("vol-%", "ppm", 10_000)]
    [InlineData("kg/h", "lb/hr", 2.2046)]
    [InlineData("ng/J", "lb/MMBtu", 0.002326)] // 40 CFR 60.44 gives 86 ng/J as 0.20 lb/MMBtu
    [InlineData("kscfm", "scfh", 60_000)]
    public void Units_convert(string from, string to, double factor) =>
        Assert.Equal(1, UnitConversion.Factor(from, to)!.Value / factor, 4);

    [Fact]
    public void A_packed_day_comes_back_exactly()
    {
        var day = DateOnly.FromDateTime(Day);
        for (var seed = 0; seed < 300; seed++)
        {
            var (random, minutes) = (new Random(seed), MinuteSeries.Empty(MinutePacking.PeriodOf(day)));
            var (size, decimals, longestRun) = (
                Math.Pow(10, random.Next(-3, 20)),
                random.Next(16),
                random.Next(3) == 0 ? 1441 : 3
            );
            for (int minute = 0, length; minute < 1440; minute += length)
            {
                var status = (ReadingStatus)random.Next(7);
                length = Math.Min(random.Next(1, longestRun), 1440 - minute);
                minutes.Statuses.AsSpan(minute, length).Fill(status);
                minutes
                    .Values.AsSpan(minute, length)
                    .Fill(
                        status == Missing || random.Next(9) == 0
                            ? double.NaN
                            : Math.Round((random.NextDouble() - 0.3) * size, decimals)
                    );
            }

            var unpacked = MinutePacking.Unpack(day, MinutePacking.Pack(minutes));

            Assert.True(
                minutes.Values.SequenceEqual(unpacked.Values) && minutes.Statuses.SequenceEqual(unpacked.Statuses),
                $"Seed {seed}"
            );
        }
    }
}
