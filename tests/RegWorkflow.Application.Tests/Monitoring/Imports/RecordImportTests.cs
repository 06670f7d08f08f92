using Microsoft.EntityFrameworkCore;
using RegWorkflow.Application.Monitoring;
using RegWorkflow.Application.Monitoring.Imports;
using RegWorkflow.Calculations.Reduction;
using static RegWorkflow.Application.Tests.Monitoring.Imports.ImportBench;

namespace RegWorkflow.Application.Tests.Monitoring.Imports;

public sealed class RecordImportTests
{
    private const string Wide =
        "Date/Time,Zero Ref,Zero Response,Span Ref,Span Response\n7/14/2026 6:15,0,0.4,90,88.5\n";

    [Theory]
    [InlineData(Wide, 0)]
    [InlineData(
        "Daily drift;;;;;\n;;Zero;;Span;\nDate;Time;Reference;Actual;Reference;Actual\n14.07.2026;06:15;0;0,4;90;88,5\n",
        0
    )]
    [InlineData(
        "Date,Time,Analyzer,Level,Reference,Response\n7/14/26,6:05,NOx,Zero,0,0.4\n7/14/26,6:15,NOx,Span,90,88.5\n7/14/26,6:15,SO2,Span,90,80\n7/15/26,6:05,NOx,Zero,0,0.1\n",
        2
    )]
    [InlineData(
        "Date,Time,Analyzer,Test level,Reference,Response\n7/14/26,6:05,NOₓ,High zero,0,0.4\n,6:15,,Low span,90,88.5\n",
        0
    )]
    [InlineData(Wide + "7/15/2026 6:15,0,-999,90,88\n7/16/2026 6:15,0,400 ppb,90,88\n", 2)]
    [InlineData(
        "Date,Time,Zero ref,Zero resp,Span ref,Span resp\n7/14/26,6:15,0,0.4,90,88.5\n7/15/26,,0,0.4,90,88\n",
        1
    )]
    [InlineData(
        "Date/Time,Zero ref,Zero resp,Span ref,Span response error,Span resp value\n7/14/26 6:15,0,0.4,90,1.5,88.5\n",
        0
    )]
    public async Task Checks_are_read_with_both_levels_in_a_row_or_a_row_for_each(string text, int notTaken)
    {
        await using var bench = await StartAsync();

        var outcome = await bench.ImportAsync(text, await bench.SuggestedAsync(text, ImportKind.CalibrationChecks));

        Assert.Equal([new DailyCheck(Day.AddMinutes(375), 0, 0.4, 90, 88.5)], await ChecksAsync(bench));
        Assert.Equal(notTaken, outcome.Import!.SkippedCount);
    }

    [Fact]
    public async Task A_check_is_stored_once_and_its_replacements_can_be_undone_in_any_order()
    {
        await using var bench = await StartAsync();
        var mapping = await bench.SuggestedAsync(Wide, ImportKind.CalibrationChecks);
        await bench.ImportAsync(Wide, mapping);

        Assert.Null((await bench.ImportAsync(Wide, mapping)).Import);
        await Assert.ThrowsAsync<RefusedException>(() => bench.ImportAsync(Wide.Replace("88.5", "89"), mapping));
        var second = await bench.ImportAsync(Wide.Replace("88.5", "89"), mapping, OverlapChoice.Replace);
        var third = await bench.ImportAsync(Wide.Replace("88.5", "91"), mapping, OverlapChoice.Replace);
        await bench.UndoAsync(second);
        Assert.Equal(91, Assert.Single(await ChecksAsync(bench)).HighResponse);
        await bench.UndoAsync(third);
        Assert.Equal(88.5, Assert.Single(await ChecksAsync(bench)).HighResponse);
    }

    [Fact]
    public async Task Events_enter_the_log_in_standard_time_and_bad_rows_are_listed()
    {
        await using var bench = await StartAsync();
        const string Text = """
            Start Date,Start Time,End Time,Event,Monitor,Reason,Action Taken
            7/14/2026,23:00,01:30,Boiler startup,,Cold start,
            7/15/2026,09:00,10:00,Maintenance,NOx,Probe plugged,Cleaned it
            7/16/2026,09:00,,Shutdown,,,
            7/17/2026,soon,10:00,Shutdown,,,
            """;
        var mapping = await bench.SuggestedAsync(Text, ImportKind.EventLog) with { Clock = FileClock.DaylightSaving };

        var outcome = await bench.ImportAsync(Text, mapping);

        await using var db = bench.App.Read();
        var log = await db.Set<LogEntry>().OrderBy(entry => entry.Start).ToListAsync();
        Assert.Equal(
            [
                (LogKind.Startup, null, new(Day.AddHours(22), Day.AddHours(24.5)), ""),
                (LogKind.Maintenance, bench.Monitor.Id, new(Day.AddHours(32), Day.AddHours(33)), "Cleaned it"),
            ],
            log.Select(entry => (entry.Kind, entry.MonitorId, entry.Period, entry.CorrectiveAction))
        );
        Assert.Equal(
            [(4, "it has no end"), (5, "column \"Start Time\": \"soon\" is not a time of day")],
            outcome.Import!.Skipped.Select(row => (row.Line, row.Reason))
        );
        Assert.Null((await bench.ImportAsync(Text, mapping)).Import);
        await bench.UndoAsync(outcome);
        Assert.Empty(await db.Set<LogEntry>().ToListAsync());
    }

    [Theory]
    [InlineData("Date,Start,End,Event\n7/14/2026,8:00,9:30,Startup", LogKind.Startup)]
    [InlineData("From,To,Date,Event\n8:00,9:30,7/14/2026,Boiler maintenance outage", LogKind.NotOperating)]
    [InlineData("Start,End,Event\n7/14/2026 8:00,7/14/2026 9:30,Monitor equipment malfunction", LogKind.Maintenance)]
    [InlineData("Start,End,Event\n7/14/2026 8:00,7/14/2026 9:30,Analyzer shutdown", LogKind.Maintenance)]
    public async Task An_event_gets_its_times_and_a_monitors_fault_is_not_the_units(string text, LogKind kind)
    {
        await using var bench = await StartAsync();

        await bench.ImportAsync(text, await bench.SuggestedAsync(text, ImportKind.EventLog));

        await using var db = bench.App.Read();
        var entry = await db.Set<LogEntry>().SingleAsync();
        Assert.Equal((kind, new Period(Day.AddHours(8), Day.AddHours(9.5))), (entry.Kind, entry.Period));
    }

    [Theory]
    [InlineData("11:00,1:30", 1)]
    [InlineData("11:00,01:30", 0)]
    [InlineData("23:00,1:30", 0)]
    public async Task An_end_that_may_lack_its_PM_draws_a_warning(string times, int warnings)
    {
        await using var bench = await StartAsync();
        var text = $"Date,Start,End,Event\n7/14/2026,{times},Shutdown";

        var preview = await bench.Importer.PreviewAsync(
            bench.Plant.Manager,
            bench.File(text),
            await bench.SuggestedAsync(text, ImportKind.EventLog)
        );

        Assert.Equal(warnings, preview.Contents.Warnings.Count);
    }

    [Fact]
    public void A_mole_fraction_is_converted_like_parts_per_million() =>
        Assert.Equal((1e-4, 1e-3), (UnitConversion.Factor("µmol/mol", "%"), UnitConversion.Factor("nmol/mol", "ppm")));

    private static async Task<List<DailyCheck>> ChecksAsync(ImportBench bench)
    {
        await using var db = bench.App.Read();
        return (await db.Set<DriftCheck>().Where(check => check.VoidedBecause == null).ToListAsync()).ConvertAll(
            check => check.AsDailyCheck()
        );
    }
}
