using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Calendar;
using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Duties;
using RegWorkflow.Application.Obligations;
using static RegWorkflow.Application.Tests.Duties.DutyTesting;

namespace RegWorkflow.Application.Tests.Duties;

public sealed class CalendarTests
{
    [Fact]
    public async Task The_year_shows_what_is_open_and_what_is_foreseen_by_device_and_assignee()
    {
        await using var app = await TestApp.StartAsync();
        var plant = await TestPlant.AddAsync(app);
        var calendar = app.Get<CalendarQueries>();
        CalendarFilter year = new(plant.Id, Day("2027-01-01"), Day("2027-12-31"));
        await app.AnswerAsync(plant, a =>
            (a.TankRoof, a.HasVaporMountedSeal, a.LastInspection, a.LastGapMeasurement) = (
                TankRoof.ExternalFloating,
                true,
                Day("2026-08-31"),
                Day("2026-05-01")
            )
        );

        var entries = (await calendar.ViewAsync(plant.Viewer, year)).Entries;
        Assert.Equal(
            [
                (Day("2027-02-28"), Standing.Open),
                (Day("2027-05-01"), Standing.Open),
                (Day("2027-08-28"), Standing.Foreseen),
            ],
            entries.Select(entry => (entry.Obligation.Due, entry.Standing))
        );
        Assert.All(entries, entry => Assert.Equal(plant.Manager.UserId, entry.Assignee?.Id));

        var assignments = app.Get<ObligationAssignments>();
        await assignments.AssignAsync(plant.Manager, entries[1].Obligation.Id, plant.Viewer.UserId!.Value);
        Assert.Single((await calendar.ViewAsync(plant.Viewer, year with { AssigneeId = plant.Viewer.UserId })).Entries);
        Assert.Empty((await calendar.ViewAsync(plant.Viewer, year with { DeviceId = Guid.NewGuid() })).Entries);
        Assert.Contains(
            "Seal gap measurement",
            PdfText.Of(await app.Get<YearPlan>().PrintAsync(plant.Viewer, 2027, plant.Id)),
            StringComparison.Ordinal
        );

        var stranger = (await TestPlant.AddAsync(app, "Other Mill")).Manager;
        Assert.Empty((await calendar.ViewAsync(stranger, year with { FacilityId = null })).Entries);
        await Assert.ThrowsAsync<NotAllowedException>(() => calendar.ViewAsync(plant.Contractor, year));
        await Assert.ThrowsAsync<NotAllowedException>(() =>
            assignments.AssignAsync(stranger, entries[0].Obligation.Id, stranger.UserId!.Value)
        );
        await Assert.ThrowsAsync<RefusedException>(() =>
            assignments.AssignAsync(plant.Manager, entries[0].Obligation.Id, stranger.UserId!.Value)
        );
    }

    [Fact]
    public async Task A_permits_earlier_date_also_moves_the_day_by_which_to_schedule_the_test()
    {
        await using var app = await TestApp.StartAsync();
        var plant = await TestPlant.AddAsync(app);
        var test = await CaseFlow.OpenAsync(app, plant, "nox-ract-periodic-test", ("lastTest", "2025-10-01"));

        await app.Get<CaseCorrections>()
            .OverrideAsync(plant.Manager, test.Id, "conduct-test", Day("2027-10-01"), "Permit condition 9");

        Assert.Equal("2027-09-01", await app.DueAsync("schedule-test"));
    }

    [Fact]
    public async Task An_added_holiday_moves_send_by_days_and_working_day_deadlines_but_no_other_due_date()
    {
        await using var app = await TestApp.StartAsync();
        var plant = await TestPlant.AddAsync(app);
        var repair = await CaseFlow.OpenAsync(
            app,
            plant,
            "component-replacement",
            ("replaced", "2027-01-04"),
            ("component", "Probe")
        );
        var settings = app.Get<HolidaySettings>();
        HolidayList list = new() { Added = [new("Closure", Day("2027-01-05")), new("Closure", Day("2027-01-08"))] };

        await Assert.ThrowsAsync<NotAllowedException>(() => settings.SaveAsync(plant.Manager, list));
        await settings.SaveAsync(Actor.System, list);

        await using var db = app.Read();
        var audit = db.Set<Obligation>().Single(o => o.CaseId == repair.Id && o.Key == "audit");
        Assert.Equal((Day("2027-01-09"), Day("2027-01-07")), (audit.Due, audit.SendBy));
        Assert.Equal("2027-01-06", await app.DueAsync("notify-agency"));
    }
}
