using RegWorkflow.Application.Testing;
using RegWorkflow.Application.Testing.Logs;
using RegWorkflow.Application.Testing.Results;

namespace RegWorkflow.Application.Tests.Testing;

public sealed class RataTests
{
    private static readonly DateTime Day = new(2027, 1, 4);

    [Fact]
    public async Task Nine_runs_give_a_result_eight_do_not_and_a_tenth_shows_what_rejecting_each_would_do()
    {
        await using var test = await TestCase.OpenAsync("rata");

        Assert.Equal(
            2.769,
            (await test.PasteAsync(TestCase.NineRuns())).Measurements[0].Rata!.Result.RelativeAccuracy!.Value,
            3
        );
        await test.EditAsync(data => data.Measurements[0].Runs[0].Used = false);
        Assert.Contains(
            "at least 9 runs must be used, but 8 are",
            await test.FindingsAsync("report"),
            StringComparison.OrdinalIgnoreCase
        );

        var results = await test.PasteAsync(TestCase.NineRuns() + "\n12,18:00,18:21,100,100,150");
        Assert.Equal(
            ["Run 12", "2.77%", "Would pass"],
            ResultTables.IfRejected(results.Measurements[0]).Rows[^1].Cells
        );
    }

    [Fact]
    public async Task The_report_waits_for_calibration_and_minute_data_and_then_prints_every_minute()
    {
        await using var test = await TestCase.OpenAsync("rata");
        await test.PasteAsync(TestCase.NineRuns());
        var missing = await test.FindingsAsync("report");
        Assert.Contains("802.11(c)(2)", missing, StringComparison.Ordinal);
        Assert.Contains("802.11(c)(4)", missing, StringComparison.Ordinal);

        await test.UploadLogAsync(Log(_ => 100.2), LogSource.Analyzer);
        Assert.Contains("802.11(c)(4)", await test.FindingsAsync("report"), StringComparison.Ordinal);
        var results = await test.UploadLogAsync(Log(minute => minute < 30 ? 60 : 102.7), LogSource.Cems);

        Assert.DoesNotContain("802.11(c)(4)", await test.FindingsAsync("report"), StringComparison.Ordinal);
        Assert.Equal(101, results.Measurements[0].Runs[0].Run.Monitor);
        var report = await test.Flow.DraftTextAsync("report");
        Assert.Contains("16:20 100.2 102.7", report, StringComparison.Ordinal);
        Assert.Contains("run 1 is given as 101, but the CEMS's log averages 60", report, StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_marked_window_takes_its_average_from_the_log_on_the_testers_clock()
    {
        await using var test = await TestCase.OpenAsync("rata");
        await test.UploadLogAsync(Log(minute => minute), LogSource.Analyzer);
        async Task<double?> FirstAsync(Action<TestData> edit) =>
            (await test.EditAsync(edit)).Measurements.SingleOrDefault()?.Runs[0].Value;

        // The minutes 60 to 80 of a log whose every reading is its minute's number.
        Assert.Equal(
            70,
            await FirstAsync(data =>
                RunSchedule.Mark(
                    data,
                    data.Measurements[0],
                    null,
                    Day.AddHours(9).AddSeconds(20),
                    Day.AddMinutes(560.8)
                )
            )
        );
        Assert.Equal(10, await FirstAsync(data => data.Logs[0].ClockMinutes = 60));
        Assert.Equal(10.5, await FirstAsync(data => data.Conditions.EndMinuteCounts = true));
        Assert.Null(await FirstAsync(data => LogMatching.Remove(data, data.Logs[0])));
    }

    [Fact]
    public async Task A_failed_trial_run_leaves_the_monitor_out_of_control_until_the_RATA_passes()
    {
        await using var test = await TestCase.OpenAsync("rata");
        await test.Flow.StepAsync(
            "trial-run-failed",
            ("monitor", $"{test.Monitor.Id}"),
            ("hour", "6"),
            ("details", "It read 30% high.")
        );
        await test.PasteAsync(TestCase.NineRuns());
        Assert.Contains(
            "NOx monitor is out of control from January 4, 2027 at 06:00",
            await test.FindingsAsync(),
            StringComparison.Ordinal
        );

        await test.Flow.StepAsync("conduct-test");

        Assert.DoesNotContain("out of control", await test.FindingsAsync(), StringComparison.Ordinal);
        Assert.Equal([(Day.AddHours(6), false), (Day.AddHours(16).AddMinutes(21), true)], await VerdictsAsync(test));
        Assert.Contains("It read 30% high.", await test.Flow.DraftTextAsync("report"), StringComparison.Ordinal);
        await test.PasteAsync(TestCase.NineRuns(reference: 80));
        Assert.Equal([false, false], (await VerdictsAsync(test)).Select(verdict => verdict.Passed));
    }

    private static async Task<List<(DateTime Completed, bool Passed)>> VerdictsAsync(TestCase test)
    {
        await using var db = test.App.Read();
        return
        [
            .. (await test.App.Get<TestOutcomes>().RataVerdictsAsync(db, test.Plant.Boiler.Id)).Select(verdict =>
                (verdict.Completed, verdict.Passed)
            ),
        ];
    }

    private static string Log(Func<int, double> reading) =>
        "Time,NOx (ppm)\n"
        + string.Join(
            '\n',
            Enumerable
                .Range(0, 540)
                .Select(minute => FormattableString.Invariant($"{Day.AddMinutes(480 + minute):s},{reading(minute)}"))
        );
}
