using RegWorkflow.Application.Monitoring;
using RegWorkflow.Calculations.Reduction;
using static RegWorkflow.Application.Tests.Monitoring.MonitoredBoiler;

namespace RegWorkflow.Application.Tests.Monitoring;

public sealed class RecordsTests
{
    [Fact]
    public async Task A_hand_edit_needs_a_reason_keeps_the_original_and_can_be_voided()
    {
        await using var boiler = await StartAsync();
        var (log, hour) = (boiler.App.Get<MonitoringLog>(), Hours(At(10, 2, 5), 1));
        await boiler.RunAsync(_ => "40");
        var unreasoned = new NewLogEntry
        {
            Kind = LogKind.InvalidData,
            Start = hour.Start,
            End = hour.End,
        };
        Assert.Equal(
            "Reason",
            (
                await Assert.ThrowsAsync<RefusedException>(() =>
                    log.AddAsync(boiler.Plant.Manager, boiler.Id, unreasoned)
                )
            ).Field
        );

        await boiler.LogAsync(LogKind.InvalidData, hour);
        await boiler.LogAsync(LogKind.CorrectedValue, Hours(hour.Start, 0.7), value: 44);

        var minutes = await boiler.App.Get<MinuteReview>().OfHourAsync(boiler.Plant.Viewer, boiler.Nox.Id, hour.Start);
        Assert.Equal(new(hour.Start, 40, ReadingStatus.Valid, 44, MinuteState.Valid), minutes.Minutes[0]);
        Assert.Equal(
            (MinuteState.Invalid, "Reading.csv"),
            (minutes.Minutes[42].State, Assert.Single(minutes.Sources).FileName)
        );
        Assert.Equal(44, (await boiler.NoxAsync()).Hours[29].ValidAverage);

        await log.VoidAsync(boiler.Plant.Manager, minutes.Log[1].Id, "Wrong day");
        Assert.Equal(HourKind.Downtime, (await boiler.NoxAsync()).Hours[29].Kind);
        Assert.Single((await boiler.App.Get<MonitoringReview>().VoidedAsync(boiler.Plant.Viewer, boiler.Id, Q4)).Log);
    }

    [Fact]
    public async Task Drift_reaches_back_into_the_quarter_before_and_an_entered_period_lasts_until_ended()
    {
        await using var boiler = await StartAsync();
        var log = boiler.App.Get<MonitoringLog>();
        await boiler.RunAsync(_ => "40");
        await boiler.CheckAsync(At(12, 31, 6), 0);
        await boiler.CheckAsync(At(12, 31, 6).AddDays(1), 10.1);
        await log.AddAsync(
            boiler.Plant.Manager,
            boiler.Id,
            new NewLogEntry
            {
                Kind = LogKind.OutOfControl,
                Start = At(11, 1),
                Reason = "Linearity check overdue",
                CorrectiveAction = "Ran it",
            }
        );
        Assert.Equal(31 * 24, (await boiler.NoxAsync()).Availability.ValidHours);

        await log.EndAsync(boiler.Plant.Manager, (await boiler.ReduceAsync()).Log[0].Id, At(11, 2));

        Assert.Equal(
            [(Hours(At(11, 1), 24), false, true), (Hours(At(12, 31, 6), 18), true, false)],
            (await boiler.NoxAsync()).Incidents.Select(incident =>
                (incident.Period, incident.GoesOn, incident.IsExplained)
            )
        );
    }

    [Fact]
    public async Task A_cause_stays_with_a_period_that_later_data_lengthens()
    {
        await using var boiler = await StartAsync();
        await boiler.RunAsync(time => time.Hour < 20 ? "40" : "MNT", Hours(At(10, 1), 24));
        await boiler.ExplainAllAsync(new("Probe", "Cleaned"));
        await boiler.ExplainAllAsync(new("Pump", "Replaced"));
        await boiler.RunAsync(time => time.Hour is < 3 or 9 ? "MNT" : "40", Hours(At(10, 2), 24));

        Assert.Equal(
            [(7 * 60, "Pump"), (60, null)],
            (await boiler.NoxAsync()).Incidents.Select(incident => (incident.Period.Minutes, incident.Cause?.Text))
        );
    }

    [Fact]
    public async Task A_cause_carries_into_the_next_quarter_with_its_period()
    {
        await using var boiler = await StartAsync();
        await boiler.RunAsync(time => time.Hour is >= 22 or < 2 ? "MNT" : "40", Hours(At(12, 31, 12), 40));
        await boiler.ExplainAllAsync(new("Pump", "Replaced"));

        Assert.Equal(
            ["Pump", null],
            (await boiler.NoxAsync(Q4.Plus(1))).Incidents.Select(incident => incident.Cause?.Text)
        );
    }

    [Fact]
    public async Task Time_without_an_operating_signal_has_to_be_accounted_for()
    {
        await using var boiler = await StartAsync();
        await boiler.RunAsync(_ => "40", new(At(10, 1), At(12, 31)));
        Assert.Equal([Hours(At(12, 31), 24)], (await boiler.ReduceAsync()).UnknownOperation);

        await boiler.LogAsync(LogKind.Operating, Hours(At(12, 31), 24));

        Assert.Empty((await boiler.ReduceAsync()).UnknownOperation);
        Assert.Equal(new(2208, 2184, 0, 0), (await boiler.NoxAsync()).Availability);
    }

    [Fact]
    public async Task Only_the_facilitys_managers_change_its_records_and_strangers_see_none()
    {
        await using var boiler = await StartAsync();
        var (app, stranger) = (boiler.App, await TestPlant.AddAsync(boiler.App, "Other Mill"));
        await boiler.RunAsync(_ => "MNT", Hours(At(10, 1), 3));
        await boiler.LogAsync(LogKind.Note, Hours(At(10, 1), 1));
        await boiler.CheckAsync(At(10, 1), 0);
        var reduced = await boiler.ReduceAsync();
        foreach (var actor in new[] { boiler.Plant.Viewer, boiler.Plant.Contractor, stranger.Manager })
        {
            await RefusedAsync(app.Get<MonitoringLog>().AddAsync(actor, boiler.Id, new NewLogEntry()));
            await RefusedAsync(app.Get<MonitoringLog>().VoidAsync(actor, reduced.Log[0].Id, "No"));
            await RefusedAsync(app.Get<DriftChecks>().AddAsync(actor, boiler.Nox.Id, new NewDriftCheck()));
            await RefusedAsync(app.Get<DriftChecks>().VoidAsync(actor, reduced.Monitors[0].Checks[0].Id, "No"));
            await RefusedAsync(app.Get<Causes>().ExplainAsync(actor, [.. reduced.Incidents], new("A", "B")));
            await RefusedAsync(
                app.Get<GasBottles>().SaveAsync(actor, new() { FacilityId = stranger.Id, MonitorId = boiler.Nox.Id })
            );
            await RefusedAsync(
                app.Get<ReductionEditing>()
                    .SaveAsync(actor, new MonitorReduction { Id = boiler.Nox.Id, FacilityId = stranger.Id })
            );
        }

        await RefusedAsync(app.Get<MonitoringReview>().QuarterAsync(stranger.Manager, boiler.Id, Q4));
        await RefusedAsync(
            app.Get<MonitoringReview>().DataFileAsync(boiler.Plant.Contractor, boiler.Id, Q4, ofAverages: false)
        );
        await RefusedAsync(app.Get<MinuteReview>().OfHourAsync(stranger.Manager, boiler.Nox.Id, At(10, 1)));

        static Task RefusedAsync(Task attempt) => Assert.ThrowsAsync<NotAllowedException>(() => attempt);
    }
}
