using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Monitoring;
using RegWorkflow.Application.Testing.Imports;
using RegWorkflow.Application.Testing.Logs;
using RegWorkflow.Application.Tests.Monitoring;
using static RegWorkflow.Application.Tests.Monitoring.MonitoredBoiler;

namespace RegWorkflow.Application.Tests.Testing;

public sealed class MonitoredMinutesTests
{
    // Each reading is its minute of the day in standard time, so 8:00 to 8:20 averages 490. October 6 is in summer time.
    [Theory]
    [InlineData(10, false, 490)]
    [InlineData(10, true, 430)]
    [InlineData(12, true, 490)]
    public async Task A_rata_takes_the_imported_minutes_on_the_testers_clock(
        int month,
        bool daylightSaving,
        double mean
    )
    {
        await using var test = await OpenAsync(month, minutesEach: 1);

        var uploads = test.App.Get<TestUploads>();
        var (mistaken, _) = await uploads.ReadMonitoredAsync(test.Plant.Manager, test.Flow.Id, !daylightSaving);
        var (log, read) = await uploads.ReadMonitoredAsync(test.Plant.Manager, test.Flow.Id, daylightSaving);
        var results = await test.EditAsync(data =>
        {
            var run = data.Measurements[0].Runs[0];
            (run.Start, run.End) = (At(month, 6, 8), At(month, 6, 8).AddMinutes(21));
            LogMatching.AddWithClock(data, mistaken, read);
            LogMatching.AddWithClock(data, log, read);
        });

        Assert.Equal(mean, results.Measurements[0].Runs[0].Run.Monitor);
    }

    [Theory]
    [InlineData(2)]
    [InlineData(15)]
    [InlineData(60)]
    public async Task Longer_averages_are_not_passed_off_as_minute_data(int minutesEach)
    {
        await using var test = await OpenAsync(12, minutesEach);

        var refusal = await Assert.ThrowsAsync<RefusedException>(() =>
            test.App.Get<TestUploads>().ReadMonitoredAsync(test.Plant.Manager, test.Flow.Id, false)
        );

        Assert.StartsWith("Monitoring holds no minute data of Dec 6, 2026", refusal.Message, StringComparison.Ordinal);
    }

    [Fact]
    public async Task The_cases_contractor_cannot_reach_the_facilitys_readings()
    {
        await using var test = await OpenAsync(12, minutesEach: 1);
        await test.App.AddAsync(
            new CaseInvitation { CaseId = test.Flow.Id, UserId = test.Plant.Contractor.UserId!.Value }
        );
        var uploads = test.App.Get<TestUploads>();

        Assert.NotEmpty(
            (await uploads.ReadPastedAsync(test.Plant.Contractor, test.Flow.Id, TestCase.NineRuns())).Items
        );
        await Assert.ThrowsAsync<NotAllowedException>(() =>
            uploads.ReadMonitoredAsync(test.Plant.Contractor, test.Flow.Id, false)
        );
    }

    private static async Task<TestCase> OpenAsync(int month, int minutesEach)
    {
        var boiler = await StartAsync();
        var (app, plant, nox) = boiler;
        await boiler.ImportAsync(
            nox.Id,
            Quantity.Reading,
            Hours(At(month, 6), 24),
            time => $"{(time.Hour * 60) + time.Minute}",
            minutesEach
        );
        return new(app, plant, await TestCase.PlanAsync(app, plant, "rata", ("testStart", $"2026-{month}-06")), nox);
    }
}
