using RegWorkflow.Application.Calendar;
using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Duties;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Application.Tests.Workflows;
using static RegWorkflow.Application.Tests.Duties.DutyTesting;

namespace RegWorkflow.Application.Tests.Duties;

/// <summary>Each starts on Monday 4 January 2027, the day from which the plant is tracked.</summary>
public sealed class DutyTests : IAsyncLifetime
{
    private const string Periodic = "nox-ract-periodic-test";
    private TestApp _app = null!;
    private TestPlant _plant = null!;

    public async ValueTask InitializeAsync() => _plant = await TestPlant.AddAsync(_app = await TestApp.StartAsync());

    public ValueTask DisposeAsync() => _app.DisposeAsync();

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
            FacilityId = _plant.Id,
            DeviceId = default,
            NoxRact = NoxRact.Subject,
            HeatInput = heat,
            IsAdjustable = adjustable,
        };
        Assert.Equal(route, NoxDuties.RouteOf(new() { FacilityId = _plant.Id, Kind = kind }, answers));
    }

    [Fact]
    public async Task A_test_that_is_moved_and_then_conducted_schedules_the_next_and_voiding_it_takes_that_back()
    {
        await TestedAsync("2024-06-10");
        Assert.Equal("2027-06-10", await _app.DueAsync("conduct-test"));
        Assert.Equal("2027-05-11", await _app.DueAsync("schedule-test"));

        var duty = await _app.OpenCaseAsync(_plant, Periodic);
        await new SampleValues(_app, _plant).StepAsync(duty, "schedule-test", ("testStart", "2027-05-03"));
        var test = await _app.OpenCaseAsync(_plant, "stack-test");
        Assert.Equal("EPA Methods 3A, 7E, 10", (await test.GetAsync()).Facts["methods"]);
        await test.ChangeFactsAsync(("testStart", "2027-06-11"));
        Assert.Contains((await duty.ViewAsync()).Findings, f =>
            f.Text.StartsWith("June 11, 2027 is too late", StringComparison.Ordinal)
        );

        _app.GoTo(Day("2027-06-11"));
        await test.StepAsync("conduct-test");
        Assert.Equal(CaseStatus.Complete, (await duty.GetAsync()).Status);
        Assert.Equal("2030-06-11", await _app.DueAsync("conduct-test"));

        await _app.Get<CaseCorrections>()
            .VoidAsync(
                _plant.Manager,
                test.Id,
                (await test.GetAsync()).Taken("conduct-test").Single().Id,
                "Wrong case"
            );
        Assert.Equal("2027-06-10", await _app.DueAsync("conduct-test"));
        await test.StepAsync("conduct-test");
        Assert.Equal("2030-06-11", await _app.DueAsync("conduct-test"));
    }

    [Fact]
    public async Task Corrected_answers_move_the_case_that_is_open_but_not_what_was_typed_into_it()
    {
        await TestedAsync("2024-06-10");
        await _app.AnswerAsync(_plant, a => (a.LastNoxTest, a.CountsByQuarters) = (Day("2024-07-10"), true));
        Assert.Equal("2027-09-30", await _app.DueAsync("conduct-test"));

        await (await _app.OpenCaseAsync(_plant, Periodic)).ChangeFactsAsync(("lastTest", "2024-02-01"));
        await _app.AnswerAsync(_plant, a => a.LastNoxTest = Day("2024-11-10"));
        Assert.Equal("2027-03-31", await _app.DueAsync("conduct-test"));

        await _app.AnswerAsync(_plant, a => a.NoxRact = NoxRact.OptedOut);
        Assert.Equal(CaseStatus.Cancelled, Assert.Single(await _app.CasesAsync(Periodic)).Status);
    }

    [Fact]
    public async Task A_case_that_a_person_cancelled_stays_cancelled_and_is_pointed_out_until_there_is_a_new_date()
    {
        await TestedAsync("2024-06-10");
        await _app.Get<CaseCorrections>()
            .CancelAsync(_plant.Manager, (await _app.OpenCaseAsync(_plant, Periodic)).Id, "Tested already");
        await _app.SweepDutiesAsync(Day("2027-01-05"));
        Assert.Equal("", await _app.DueAsync("conduct-test"));
        Assert.Contains((await _app.Get<DutyQueries>().ListAsync(_plant.Viewer, _plant.Id))[0].Duties, duty =>
            duty.Stalled is not null
        );

        await _app.AnswerAsync(_plant, a => a.LastNoxTest = Day("2026-12-01"));
        Assert.Equal("2029-12-01", await _app.DueAsync("conduct-test"));
    }

    [Fact]
    public async Task A_newcomer_owes_last_quarters_reports_and_nothing_is_overdue()
    {
        await MonitoredAsync();

        Assert.Equal("2027-01-30", await _app.DueAsync("submit-report"));
        Assert.Equal("2027-01-30 2027-04-30", await _app.DueAsync("audit-report"));
        Assert.Equal("2027-03-10", await _app.DueAsync("conduct-audit"));
        Assert.Equal("2027-04-15", await _app.DueAsync("submit-or-certify"));
        var view = await _app.Get<CalendarQueries>()
            .ViewAsync(_plant.Viewer, new(_plant.Id, Day("2020-01-01"), _app.Today));
        Assert.Empty(view.Entries);

        // Each audit on its last day brings the next within 4 months of it.
        await _app.AnswerAsync(_plant, a => a.LastGasAudit = Day("2026-10-06"));
        var year = await _app.Get<CalendarQueries>()
            .ViewAsync(_plant.Viewer, new(_plant.Id, _app.Today, Day("2027-09-30")));
        Assert.Equal(
            [Day("2027-02-06"), Day("2027-06-06"), Day("2027-09-30")],
            year.Entries.Where(e => e.Obligation.Title == "Quarterly audit").Select(e => e.Obligation.Due)
        );
    }

    [Fact]
    public async Task Monitors_that_are_described_years_later_bring_no_backlog_but_downtime_is_caught_up()
    {
        await _app.SweepDutiesAsync(Day("2029-02-04"));
        await _app.SweepDutiesAsync(Day("2029-02-05"));
        await SampleValues.AddMonitorAsync(_app, _plant.Boiler, Pollutants.NOx);
        await _app.AnswerAsync(_plant, a => a.LastRata = Day("2028-11-20"));
        Assert.Equal("", await _app.DueAsync("submit-report"));

        await _app.SweepDutiesAsync(Day("2029-11-15"));
        await _app.SweepDutiesAsync(Day("2029-11-16"));
        Assert.Equal("2029-04-30 2029-07-30 2029-10-30", await _app.DueAsync("submit-report"));
    }

    [Fact]
    public async Task A_quarters_case_that_a_person_opened_first_is_not_opened_again()
    {
        await MonitoredAsync();
        await CaseFlow.OpenAsync(_app, _plant, "quarterly-report", ("quarter", "2027Q1"));
        await _app.SweepDutiesAsync(Day("2027-03-15"));

        Assert.Equal(["2026Q4", "2027Q1"], (await _app.CasesAsync("quarterly-report")).Select(c => c.Facts["quarter"]));
        var twin = await _app.Get<CaseOpening>()
            .PlanAsync(
                _plant.Manager,
                new(_plant.Id, "quarterly-audit", _plant.Boiler.Id, new FactSet { { "quarter", "2027Q1" } })
            );
        Assert.Contains(twin.Warnings, warning =>
            warning.Text.EndsWith("already stands for this duty.", StringComparison.Ordinal)
        );
    }

    [Fact]
    public async Task The_audits_rotate_and_a_rata_that_was_not_done_stays_due()
    {
        await SampleValues.AddMonitorAsync(_app, _plant.Boiler, Pollutants.Flow);
        await MonitoredAsync(lastRata: "2026-11-10");
        for (var quarter = 0; quarter < 4; quarter++)
        {
            await _app.SweepDutiesAsync(Day("2027-03-01").AddMonths(3 * quarter));
        }

        Assert.Equal(
            [
                "2026Q4 rata none",
                "2027Q1 cga raa",
                "2027Q2 cga raa",
                "2027Q3 cga checks",
                "2027Q4 rata none",
                "2028Q1 cga raa",
            ],
            await RotationAsync()
        );
        await _app.SweepDutiesAsync(Day("2028-01-01"));
        Assert.Equal("2028Q1 rata none", (await RotationAsync())[^1]);

        async Task<List<string>> RotationAsync() =>
            [
                .. (await _app.CasesAsync("quarterly-audit")).Select(c =>
                    $"{c.Facts["quarter"]} {c.Facts["audit"]} {c.Facts["flow"]}"
                ),
            ];
    }

    [Fact]
    public async Task A_new_system_is_planned_and_certified_before_its_audits_begin()
    {
        await SampleValues.AddMonitorAsync(_app, _plant.Boiler, Pollutants.Opacity);
        await _app.AnswerAsync(_plant, a =>
            (a.Uncertified, a.InstallationOn) = (Uncertified.Opacity, Day("2027-05-03"))
        );
        Assert.Equal("2027-02-02", await _app.DueAsync("submit-plan"));
        Assert.Equal("2027-06-02", await _app.DueAsync("operating"));
        Assert.Equal("", await _app.DueAsync("conduct-audit") + await _app.DueAsync("submit-or-certify"));

        await _app.SweepDutiesAsync(Day("2027-06-15"));
        await (await _app.OpenCaseAsync(_plant, "cems-certification")).StepAsync(
            "conduct-test",
            ("testStart", "2027-06-15")
        );
        Assert.Equal("2027-09-30", await _app.DueAsync("conduct-audit"));
        Assert.Equal("2027-07-30", await _app.DueAsync("submit-report"));
    }

    [Fact]
    public async Task Retiring_a_device_ends_what_lies_ahead_keeps_what_is_owed_and_can_be_undone()
    {
        await SampleValues.AddMonitorAsync(_app, _plant.Boiler, Pollutants.CO);
        await _app.AnswerAsync(_plant, a =>
            (a.NoxRact, a.LastNoxTest, a.LastRata) = (NoxRact.Subject, Day("2024-06-10"), Day("2026-11-10"))
        );
        await new SampleValues(_app, _plant).StepAsync(
            await _app.OpenCaseAsync(_plant, Periodic),
            "schedule-test",
            ("testStart", "2027-05-03")
        );

        await _app.RetireAsync(_plant, Day("2027-01-20"));
        await _app.SweepDutiesAsync(Day("2028-01-10"));
        Assert.Equal(
            "",
            await _app.DueAsync("conduct-test")
                + await _app.DueAsync("pre-test-notice")
                + await _app.DueAsync("conduct-audit")
                + await _app.DueAsync("submit-or-certify")
        );
        Assert.Equal("2027-01-30 2027-04-30", await _app.DueAsync("submit-report"));

        await _app.RetireAsync(_plant, null);
        Assert.Equal("2027-06-10", await _app.DueAsync("conduct-test"));
        Assert.Equal("2027-01-30 2027-04-30 2028-01-30", await _app.DueAsync("submit-report"));
    }

    [Fact]
    public async Task A_failed_verification_calls_for_a_test_in_60_days_with_a_capture_test_that_moves_with_it()
    {
        await _app.AnswerAsync(_plant, a =>
            (a.VocControl, a.VerifiesPerformance, a.LastVocTest) = (VocControl.AddOn, true, Day("2022-03-01"))
        );
        Assert.Equal("2027-03-01", await _app.DueAsync("verify-performance"));

        var (duty, samples) = (await _app.OpenCaseAsync(_plant, "voc-periodic-test"), new SampleValues(_app, _plant));
        await samples.FillAsync(duty);
        await duty.StepAsync("verification-failed");
        Assert.Equal("2027-03-05", await _app.DueAsync("conduct-test"));
        Assert.Equal("2028-03-31", await _app.DueAsync("verify-performance"));

        await samples.StepAsync(duty, "schedule-test", ("testStart", "2027-02-20"));
        await (await _app.OpenCaseAsync(_plant, "stack-test")).ChangeFactsAsync(("testStart", "2027-03-01"));
        Assert.Equal("2027-01-30", await _app.DueAsync("test-notice"));
    }

    [Fact]
    public async Task A_monthly_obligation_keeps_its_day_through_short_months_and_stops_at_its_end()
    {
        await CaseFlow.OpenAsync(
            _app,
            _plant,
            "permit-obligation",
            ("what", "Meter reading"),
            ("source", "Condition 4"),
            ("due", "2027-01-31"),
            ("everyMonths", "1"),
            ("until", "2027-06-30")
        );
        Assert.Equal("2027-01-31 2027-02-28 2027-03-31", await _app.DueAsync("obligation"));

        var year = await _app.Get<CalendarQueries>()
            .ViewAsync(_plant.Viewer, new(_plant.Id, Day("2027-01-01"), Day("2027-12-31")));
        Assert.Equal([31, 28, 31, 30, 31, 30], year.Entries.Select(entry => entry.Obligation.Due.Day));
        Assert.All(year.Entries, entry =>
            Assert.Equal(("Meter reading", "Condition 4"), (entry.Obligation.Title, entry.Obligation.Citation))
        );

        await _app.SweepDutiesAsync(Day("2027-12-01"));
        Assert.Equal(
            "2027-01-31 2027-02-28 2027-03-31 2027-04-30 2027-05-31 2027-06-30",
            await _app.DueAsync("obligation")
        );
    }

    [Fact]
    public async Task Answers_that_give_no_date_are_refused_by_name_and_only_a_manager_gives_them()
    {
        Assert.Equal(
            "Last NOx stack test",
            (
                await Assert.ThrowsAsync<RefusedException>(() =>
                    _app.AnswerAsync(_plant, a => a.NoxRact = NoxRact.Subject)
                )
            ).Field
        );
        Assert.Contains(
            "future",
            (await Assert.ThrowsAsync<RefusedException>(() => TestedAsync("2027-01-05"))).Message,
            StringComparison.Ordinal
        );
        Assert.Single(await _app.Get<DutyQueries>().UnansweredAsync(_plant.Viewer, _plant.Id));

        var answers = (await _app.Get<Interviews>().GetAsync(_plant.Manager, _plant.Boiler.Id)).Answers;
        answers.LastNoxTest = _app.Today;
        var stranger = (await TestPlant.AddAsync(_app, "Other Mill")).Manager;
        await Assert.ThrowsAsync<NotAllowedException>(() => _app.Get<Interviews>().SaveAsync(_plant.Viewer, answers));
        await Assert.ThrowsAsync<NotAllowedException>(() => _app.Get<Interviews>().SaveAsync(stranger, answers));
        await Assert.ThrowsAsync<NotAllowedException>(() => _app.Get<DutyQueries>().ListAsync(stranger, _plant.Id));
        await TestedAsync("2026-01-05");
        await Assert.ThrowsAsync<ConflictException>(() => _app.Get<Interviews>().SaveAsync(_plant.Manager, answers));
    }

    private Task TestedAsync(string day) =>
        _app.AnswerAsync(_plant, a => (a.NoxRact, a.LastNoxTest) = (NoxRact.Subject, Day(day)));

    private async Task MonitoredAsync(string lastRata = "2026-05-12")
    {
        await SampleValues.AddMonitorAsync(_app, _plant.Boiler, Pollutants.NOx);
        await _app.AnswerAsync(_plant, a =>
            (a.NoxRact, a.LastRata, a.LastGasAudit) = (NoxRact.Subject, Day(lastRata), Day("2026-11-10"))
        );
    }
}
