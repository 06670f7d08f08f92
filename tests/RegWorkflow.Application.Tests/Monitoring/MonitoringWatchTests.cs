using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Application.Mail;
using RegWorkflow.Application.Monitoring;
using RegWorkflow.Application.Sweeps;
using RegWorkflow.Application.Tests.Mail;
using RegWorkflow.Calculations.Reduction;
using static RegWorkflow.Application.Tests.Monitoring.MonitoredBoiler;

namespace RegWorkflow.Application.Tests.Monitoring;

public sealed class MonitoringWatchTests
{
    [Theory]
    [InlineData(220, 0)]
    [InlineData(221, 1)]
    public async Task A_quarter_below_90_percent_opens_one_plan(int hoursDown, int plans)
    {
        await using var boiler = await StartAsync();
        await boiler.RunAsync(time => Hours(At(11, 1), hoursDown).Contains(time) ? "MNT" : "40");
        await WatchAsync(boiler);
        await boiler.ExplainAllAsync(new("Pump", "Replaced"));
        await WatchAsync(boiler);

        Assert.Equal(220 - hoursDown, (await boiler.NoxAsync()).AffordableDowntime);
        var opened = await boiler.App.AllAsync<Case>();
        Assert.Equal((plans, plans), (opened.Count, (await boiler.App.AllAsync<OutgoingMail>()).Count));
        foreach (var plan in opened.Select(each => new CaseFlow(boiler.App, boiler.Plant, each.Id)))
        {
            Assert.Equal(
                [new(2027, 1, 30), new(2027, 2, 3)],
                (await plan.GetAsync()).Deadlines.Select(each => each.Deadline.Due)
            );
            Assert.Contains("2,208 1,987 0 0 89.99%", await plan.DraftTextAsync("plan"), StringComparison.Ordinal);
        }
    }

    [Theory]
    [InlineData(216, false)]
    [InlineData(217, true)]
    public async Task A_running_quarter_has_failed_once_90_percent_is_out_of_reach(int hoursDown, bool failed)
    {
        await using var boiler = await StartAsync();
        var next = Q4.Plus(1);
        boiler.App.GoTo(new(2027, 1, 21));
        await boiler.RunAsync(
            time => Hours(next.Period.Start, hoursDown).Contains(time) ? "MNT" : "40",
            Hours(next.Period.Start, 480)
        );
        await WatchAsync(boiler);

        var view = await boiler.ViewAsync(next);
        Assert.Equal((216 - hoursDown, failed), (view.Reduced.Monitors[0].AffordableDowntime, view.Plan is not null));
        Assert.Empty(view.Reduced.UnknownOperation);
    }

    [Fact]
    public async Task A_monitor_whose_file_has_not_come_opens_no_plan_until_its_silence_is_explained()
    {
        await using var boiler = await StartAsync();
        await boiler.AddMonitorAsync(Pollutants.Opacity, "%", "PS-1");
        await boiler.RunAsync(_ => "40");
        await WatchAsync(boiler);
        Assert.Null((await boiler.ViewAsync()).Plan);

        await boiler.ExplainAllAsync(new("Struck by lightning", "Ordered another"));
        await WatchAsync(boiler);
        Assert.NotNull((await boiler.ViewAsync()).Plan);
    }

    [Fact]
    public async Task Under_part_75_availability_looks_back_over_earlier_quarters_and_credits_no_calibration()
    {
        await using var boiler = await StartAsync();
        await boiler.RunAsync(
            time =>
                time.Hour == 6 ? "CAL"
                : time < At(7, 3) ? "MNT"
                : "40",
            new(At(7, 1), Q4.Period.End)
        );
        Assert.Equal(100, (await boiler.NoxAsync()).Availability.Percent);

        await boiler.SetAsync(settings => settings.Availability = AvailabilityMethod.Part75);
        Assert.Equal(new(184 * 24, 182 * 23, 0, 0), (await boiler.NoxAsync()).Availability);
    }

    [Fact]
    public async Task Each_excess_and_out_of_control_period_is_told_once_however_it_grows()
    {
        await using var boiler = await StartAsync();
        await boiler.AddLimitAsync(45, LimitUnit.Ppm, Averaging.HourBlock, 3);
        await boiler.RunAsync(time => time.Hour >= 21 ? "50" : "45", Hours(At(10, 1), 24));
        Assert.Contains(
            "10/01/2026 21:00 to 10/02/2026 00:00",
            Assert.Single(await WatchAsync(boiler)).Text,
            StringComparison.Ordinal
        );

        await boiler.RunAsync(time => time.Hour < 3 ? "50" : "45", Hours(At(10, 2), 24));
        Assert.Single(await WatchAsync(boiler));

        await boiler.LogAsync(LogKind.OutOfControl, Hours(At(10, 2, 10), 2));
        Assert.Equal(
            ["Example Mill: Boiler 1, excess emission", "Example Mill: Boiler 1, out of control"],
            (await WatchAsync(boiler)).Select(mail => mail.Subject).Order()
        );
    }

    private static async Task<List<OutgoingMail>> WatchAsync(MonitoredBoiler boiler)
    {
        await boiler.App.Get<IEnumerable<ISweepStep>>().OfType<MonitoringWatch>().Single().RunAsync(default);
        return await boiler.App.AllAsync<OutgoingMail>();
    }
}
