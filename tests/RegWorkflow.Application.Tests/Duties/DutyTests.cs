using RegWorkflow.Application.Calendar;
using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Duties;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Application.Tests.Workflows;
using static RegWorkflow.Application.Tests.Duties.DutyTesting;

namespace RegWorkflow.Application.Tests.Duties;

public sealed class DutyTests : DutyPlant
{
    [Theory]
    [InlineData(DeviceKind.Boiler, 4.99, false, NoxRoute.StackTests)]
    [InlineData(DeviceKind.Boiler, 5, false, NoxRoute.TuneUps)]
    [InlineData(DeviceKind.Boiler, 49.99, false, NoxRoute.TuneUps)]
    [InlineData(DeviceKind.Boiler, 50, false, NoxRoute.StackTests)]
    [InlineData(DeviceKind.Turbine, 20, false, NoxRoute.StackTests)]
    [InlineData(DeviceKind.EmergencyGenerator, 2, true, NoxRoute.TuneUps)]
    [InlineData(DeviceKind.EmergencyGenerator, 2, false, NoxRoute.StackTests)]
    public void Small_boilers_and_adjustable_generators_are_tuned_up(
        DeviceKind kind,
        double heat,
        bool adjustable,
        NoxRoute route
    )
    {
        DeviceAnswers answers = new()
        {
            FacilityId = Plant.Id,
            DeviceId = default,
            NoxRact = NoxRact.Subject,
            HeatInput = heat,
            IsAdjustable = adjustable,
        };
        Assert.Equal(route, NoxDuties.RouteOf(new() { FacilityId = Plant.Id, Kind = kind }, answers));
    }

    [Fact]
    public async Task A_test_that_is_moved_and_then_conducted_schedules_the_next_and_voiding_it_takes_that_back()
    {
        await TestedAsync("2024-06-10");
        Assert.Equal("2027-06-10", await App.DueAsync("conduct-test"));
        Assert.Equal("2027-05-11", await App.DueAsync("schedule-test"));

        var duty = await App.OpenCaseAsync(Plant, Periodic);
        await new SampleValues(App, Plant).StepAsync(duty, "schedule-test", ("testStart", "2027-05-03"));
        var test = await App.OpenCaseAsync(Plant, "stack-test");
        Assert.Equal("EPA Methods 3A, 7E, 10", (await test.GetAsync()).Facts["methods"]);
        await test.ChangeFactsAsync(("testStart", "2027-06-11"));
        Assert.Contains((await duty.ViewAsync()).Findings, f =>
            f.Text.StartsWith("June 11, 2027 is too late", StringComparison.Ordinal)
        );
        Assert.Contains((await test.ViewAsync()).Findings, f =>
            f.Text.StartsWith("June 11, 2027 is too late", StringComparison.Ordinal) && f.Link == $"cases/{duty.Id}"
        );

        App.GoTo(Day("2027-06-11"));
        await test.StepAsync("conduct-test");
        Assert.Equal(CaseStatus.Complete, (await duty.GetAsync()).Status);
        Assert.Equal("2030-06-11", await App.DueAsync("conduct-test"));

        await App.Get<CaseCorrections>()
            .VoidAsync(Plant.Manager, test.Id, (await test.GetAsync()).Taken("conduct-test").Single().Id, "Wrong case");
        Assert.Equal("2027-06-10", await App.DueAsync("conduct-test"));
        await test.StepAsync("conduct-test");
        Assert.Equal("2030-06-11", await App.DueAsync("conduct-test"));
    }

    [Fact]
    public async Task Corrected_answers_move_the_case_that_is_open_but_not_what_was_typed_into_it()
    {
        await TestedAsync("2024-06-10");
        await App.AnswerAsync(Plant, a => (a.LastNoxTest, a.CountsByQuarters) = (Day("2024-07-10"), true));
        Assert.Equal("2027-09-30", await App.DueAsync("conduct-test"));

        await (await App.OpenCaseAsync(Plant, Periodic)).ChangeFactsAsync(("lastTest", "2024-02-01"));
        await App.AnswerAsync(Plant, a => a.LastNoxTest = Day("2024-11-10"));
        Assert.Equal("2027-03-31", await App.DueAsync("conduct-test"));

        await App.AnswerAsync(Plant, a => a.NoxRact = NoxRact.OptedOut);
        Assert.Equal(CaseStatus.Cancelled, Assert.Single(await App.CasesAsync(Periodic)).Status);
    }

    [Fact]
    public async Task A_case_that_a_person_cancelled_stays_cancelled_and_is_pointed_out_until_there_is_a_new_date()
    {
        await TestedAsync("2024-06-10");
        await App.Get<CaseCorrections>()
            .CancelAsync(Plant.Manager, (await App.OpenCaseAsync(Plant, Periodic)).Id, "Tested already");
        await App.SweepDutiesAsync(Day("2027-01-05"));
        Assert.Equal("", await App.DueAsync("conduct-test"));
        Assert.Contains((await App.Get<DutyQueries>().ListAsync(Plant.Viewer, Plant.Id))[0].Duties, duty =>
            duty.Stalled is not null
        );

        await App.AnswerAsync(Plant, a => a.LastNoxTest = Day("2026-12-01"));
        Assert.Equal("2029-12-01", await App.DueAsync("conduct-test"));
    }

    [Fact]
    public async Task Monitors_that_are_described_years_later_bring_no_backlog_but_downtime_is_caught_up()
    {
        await App.SweepDutiesAsync(Day("2029-02-04"));
        await App.SweepDutiesAsync(Day("2029-02-05"));
        await SampleValues.AddMonitorAsync(App, Plant.Boiler, Pollutants.NOx);
        await App.AnswerAsync(Plant, a => a.LastRata = Day("2028-11-20"));
        Assert.Equal("", await App.DueAsync("submit-report"));

        await App.SweepDutiesAsync(Day("2029-11-15"));
        await App.SweepDutiesAsync(Day("2029-11-16"));
        Assert.Equal("2029-04-30 2029-07-30 2029-10-30", await App.DueAsync("submit-report"));
    }

    [Fact]
    public async Task Retiring_a_device_ends_what_lies_ahead_keeps_what_is_owed_and_can_be_undone()
    {
        await SampleValues.AddMonitorAsync(App, Plant.Boiler, Pollutants.CO);
        await App.AnswerAsync(Plant, a =>
            (a.NoxRact, a.LastNoxTest, a.LastRata) = (NoxRact.Subject, Day("2024-06-10"), Day("2026-11-10"))
        );
        await new SampleValues(App, Plant).StepAsync(
            await App.OpenCaseAsync(Plant, Periodic),
            "schedule-test",
            ("testStart", "2027-05-03")
        );

        await App.RetireAsync(Plant, Day("2027-01-20"));
        await App.SweepDutiesAsync(Day("2028-01-10"));
        Assert.Equal(
            "",
            await App.DueAsync("conduct-test")
                + await App.DueAsync("pre-test-notice")
                + await App.DueAsync("conduct-audit")
                + await App.DueAsync("submit-or-certify")
        );
        Assert.Equal("2027-01-30 2027-04-30", await App.DueAsync("submit-report"));

        await App.RetireAsync(Plant, null);
        Assert.Equal("2027-06-10", await App.DueAsync("conduct-test"));
        Assert.Equal("2027-01-30 2027-04-30 2028-01-30", await App.DueAsync("submit-report"));
    }

    [Fact]
    public async Task A_failed_verification_calls_for_a_test_in_60_days_with_a_capture_test_that_moves_with_it()
    {
        await App.AnswerAsync(Plant, a =>
            (a.VocControl, a.VerifiesPerformance, a.LastVocTest) = (VocControl.AddOn, true, Day("2022-03-01"))
        );
        Assert.Equal("2027-03-01", await App.DueAsync("verify-performance"));

        var (duty, samples) = (await App.OpenCaseAsync(Plant, "voc-periodic-test"), new SampleValues(App, Plant));
        await samples.FillAsync(duty);
        await duty.StepAsync("verification-failed");
        Assert.Equal("2027-03-05", await App.DueAsync("conduct-test"));
        Assert.Equal("2028-03-31", await App.DueAsync("verify-performance"));

        await samples.StepAsync(duty, "schedule-test", ("testStart", "2027-02-20"));
        await (await App.OpenCaseAsync(Plant, "stack-test")).ChangeFactsAsync(("testStart", "2027-03-01"));
        Assert.Equal("2027-01-30", await App.DueAsync("test-notice"));
    }

    [Fact]
    public async Task A_monthly_obligation_keeps_its_day_through_short_months_and_stops_at_its_end()
    {
        await CaseFlow.OpenAsync(
            App,
            Plant,
            "permit-obligation",
            ("what", "Meter reading"),
            ("source", "Condition 4"),
            ("due", "2027-01-31"),
            ("everyMonths", "1"),
            ("until", "2027-06-30")
        );
        Assert.Equal("2027-01-31 2027-02-28 2027-03-31", await App.DueAsync("obligation"));

        var year = await App.Get<CalendarQueries>()
            .ViewAsync(Plant.Viewer, new(Plant.Id, Day("2027-01-01"), Day("2027-12-31")));
        Assert.Equal([31, 28, 31, 30, 31, 30], year.Entries.Select(entry => entry.Obligation.Due.Day));
        Assert.All(year.Entries, entry =>
            Assert.Equal(("Meter reading", "Condition 4"), (entry.Obligation.Title, entry.Obligation.Citation))
        );

        await App.SweepDutiesAsync(Day("2027-12-01"));
        Assert.Equal(
            "2027-01-31 2027-02-28 2027-03-31 2027-04-30 2027-05-31 2027-06-30",
            await App.DueAsync("obligation")
        );
    }

    [Fact]
    public async Task Answers_that_give_no_date_are_refused_by_name_and_only_a_manager_gives_them()
    {
        Assert.Equal(
            "Last NOx stack test",
            (
                await Assert.ThrowsAsync<RefusedException>(() =>
                    App.AnswerAsync(Plant, a => a.NoxRact = NoxRact.Subject)
                )
            ).Field
        );
        Assert.Contains(
            "future",
            (await Assert.ThrowsAsync<RefusedException>(() => TestedAsync("2027-01-05"))).Message,
            StringComparison.Ordinal
        );
        Assert.Single(await App.Get<DutyQueries>().UnansweredAsync(Plant.Viewer, Plant.Id));

        var answers = (await App.Get<Interviews>().GetAsync(Plant.Manager, Plant.Boiler.Id)).Answers;
        answers.LastNoxTest = App.Today;
        var stranger = (await TestPlant.AddAsync(App, "Other Mill")).Manager;
        await Assert.ThrowsAsync<NotAllowedException>(() => App.Get<Interviews>().SaveAsync(Plant.Viewer, answers));
        await Assert.ThrowsAsync<NotAllowedException>(() => App.Get<Interviews>().SaveAsync(stranger, answers));
        await Assert.ThrowsAsync<NotAllowedException>(() => App.Get<DutyQueries>().ListAsync(stranger, Plant.Id));
        await TestedAsync("2026-01-05");
        await Assert.ThrowsAsync<ConflictException>(() => App.Get<Interviews>().SaveAsync(Plant.Manager, answers));
    }
}
