using RegWorkflow.Application.Monitoring;
using RegWorkflow.Application.Tests.Testing;

namespace RegWorkflow.Application.Tests.Monitoring;

public sealed class FailedAuditTests
{
    [Fact]
    public async Task A_failed_RATA_is_an_out_of_control_period_until_one_passes()
    {
        await using var test = await TestCase.OpenAsync("rata");
        await test.Flow.StepAsync(
            "trial-run-failed",
            ("monitor", $"{test.Monitor.Id}"),
            ("hour", "6"),
            ("details", "It read high.")
        );
        Assert.Equal("from 01/04/2027 06:00", (await IncidentAsync()).When);

        await test.PasteAsync(TestCase.NineRuns());
        await test.Flow.StepAsync("conduct-test");

        Assert.True(
            await IncidentAsync() is { When: "01/04/2027 06:00 to 16:21", What: "Failed RATA, Env-A 808.01(g)(1)c" }
        );

        async Task<Incident> IncidentAsync() =>
            Assert.Single(
                (
                    await test
                        .App.Get<MonitoringReview>()
                        .QuarterAsync(test.Plant.Viewer, test.Plant.Boiler.Id, new(2027, 1))
                )
                    .Reduced
                    .Incidents
            );
    }
}
