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

    private static async Task<List<DailyCheck>> ChecksAsync(ImportBench bench)
    {
        await using var db = bench.App.Read();
        return (await db.Set<DriftCheck>().Where(check => check.VoidedBecause == null).ToListAsync()).ConvertAll(
            check => check.AsDailyCheck()
        );
    }
}
