using RegWorkflow.Application.Calendar;
using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Duties;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Application.Tests.Testing;
using RegWorkflow.Application.Tests.Workflows;
using RegWorkflow.Calculations.GasMonitors;
using static RegWorkflow.Application.Tests.Duties.DutyTesting;

namespace RegWorkflow.Application.Tests.Duties;

public sealed class MonitoringDutyTests : DutyPlant
{
    [Fact]
    public async Task A_newcomer_owes_last_quarters_reports_and_nothing_is_overdue()
    {
        await MonitoredAsync();

        Assert.Equal("2027-01-30", await App.DueAsync("submit-report"));
        Assert.Equal("2027-01-30 2027-04-30", await App.DueAsync("audit-report"));
        Assert.Equal("2027-03-10", await App.DueAsync("conduct-audit"));
        Assert.Equal("2027-04-15", await App.DueAsync("submit-or-certify"));
        var view = await App.Get<CalendarQueries>()
            .ViewAsync(Plant.Viewer, new(Plant.Id, Day("2020-01-01"), App.Today));
        Assert.Empty(view.Entries);

        // Each audit on its last day brings the next within 4 months of it.
        await App.AnswerAsync(Plant, a => a.LastGasAudit = Day("2026-10-06"));
        var year = await App.Get<CalendarQueries>()
            .ViewAsync(Plant.Viewer, new(Plant.Id, App.Today, Day("2027-09-30")));
        Assert.Equal(
            [Day("2027-02-06"), Day("2027-06-06"), Day("2027-09-30")],
            year.Entries.Where(e => e.Obligation.Title == "Quarterly audit").Select(e => e.Obligation.Due)
        );
    }

    [Fact]
    public async Task A_quarters_case_that_a_person_opened_first_is_not_opened_again()
    {
        await MonitoredAsync();
        await CaseFlow.OpenAsync(App, Plant, "quarterly-report", ("quarter", "2027Q1"));
        await App.SweepDutiesAsync(Day("2027-03-15"));

        Assert.Equal(["2026Q4", "2027Q1"], (await App.CasesAsync("quarterly-report")).Select(c => c.Facts["quarter"]));
        var twin = await App.Get<CaseOpening>()
            .PlanAsync(
                Plant.Manager,
                new(Plant.Id, "quarterly-audit", Plant.Boiler.Id, new FactSet { { "quarter", "2027Q1" } })
            );
        Assert.Contains(twin.Warnings, warning =>
            warning.Text.EndsWith("already stands for this duty.", StringComparison.Ordinal)
        );
    }

    // Of a reference of 400 ppm, a constant difference of 30 is the 7.5% of Part 75 Appendix B section 2.3.1.2.
    [Theory]
    [InlineData(430, "2027Q2 cga, 2027Q3 cga, 2027Q4 cga, 2028Q1 rata")]
    [InlineData(431, "2027Q2 cga, 2027Q3 rata, 2027Q4 cga, 2028Q1 cga")]
    public async Task A_part_75_rata_that_earns_no_annual_frequency_brings_the_next_forward(int reading, string audits)
    {
        var monitor = await MonitoredAsync();
        var rata = new TestCase(App, Plant, await TestCase.PlanAsync(App, Plant, "rata"), monitor);
        await rata.Flow.StepAsync("conduct-test");
        await rata.PasteAsync(
            "Run,NOx RM (ppm),NOx CEMS (ppm)\n"
                + string.Join('\n', Enumerable.Range(1, 9).Select(run => $"{run},400,{reading}"))
        );
        await rata.EditAsync(data => data.Measurements[0].Audit!.Specification = Specification.Part75);

        List<string> planned = [];
        for (var quarter = 0; quarter < 4; quarter++)
        {
            await App.SweepDutiesAsync(Day("2027-03-01").AddMonths(3 * quarter));
            var audit = (await App.CasesAsync("quarterly-audit"))[^1];
            planned.Add($"{audit.Facts["quarter"]} {audit.Facts["audit"]}");
            if (audit.Facts["quarter"] == "2027Q3" && audit.Facts["audit"] == "rata")
            {
                await App.SweepDutiesAsync(Day("2027-07-01"));
                await (await TestCase.PlanAsync(App, Plant, "rata")).StepAsync("conduct-test");
            }
        }

        Assert.Equal(audits, string.Join(", ", planned));
    }

    [Fact]
    public async Task The_rata_of_an_audit_starts_with_the_usual_methods_and_the_next_with_those_last_used()
    {
        await SampleValues.AddMonitorAsync(App, Plant.Boiler, Pollutants.O2);
        await MonitoredAsync(lastRata: "2026-02-10");
        var audit = (await App.CasesAsync("quarterly-audit")).Single(found => found.Facts["quarter"] == "2027Q1");
        await new CaseFlow(App, Plant, audit.Id).StepAsync("schedule-rata", ("auditDate", "2027-03-01"));
        var rata = await App.OpenCaseAsync(Plant, "rata");
        Assert.Equal("EPA Methods 3A, 7E", (await rata.GetAsync()).Facts["methods"]);

        await rata.ChangeFactsAsync(("methods", "EPA Methods 3B and 7"));

        var next = await App.Get<CaseOpening>().SuggestAsync(Plant.Manager, Plant.Id, "rata", Plant.Boiler.Id);
        Assert.Equal("EPA Methods 3B and 7", next["methods"]);
    }

    [Fact]
    public async Task The_audits_rotate_and_a_rata_that_was_not_done_stays_due()
    {
        await SampleValues.AddMonitorAsync(App, Plant.Boiler, Pollutants.Flow);
        await MonitoredAsync(lastRata: "2026-11-10");
        for (var quarter = 0; quarter < 4; quarter++)
        {
            await App.SweepDutiesAsync(Day("2027-03-01").AddMonths(3 * quarter));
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
        await App.SweepDutiesAsync(Day("2028-01-01"));
        Assert.Equal("2028Q1 rata none", (await RotationAsync())[^1]);

        async Task<List<string>> RotationAsync() =>
            [
                .. (await App.CasesAsync("quarterly-audit")).Select(c =>
                    $"{c.Facts["quarter"]} {c.Facts["audit"]} {c.Facts["flow"]}"
                ),
            ];
    }

    [Fact]
    public async Task A_new_system_is_planned_and_certified_before_its_audits_begin()
    {
        await SampleValues.AddMonitorAsync(App, Plant.Boiler, Pollutants.Opacity);
        await App.AnswerAsync(Plant, a => (a.Uncertified, a.InstallationOn) = (Uncertified.Opacity, Day("2027-05-03")));
        Assert.Equal("2027-02-02", await App.DueAsync("submit-plan"));
        Assert.Equal("2027-06-02", await App.DueAsync("operating"));
        Assert.Equal("", await App.DueAsync("conduct-audit") + await App.DueAsync("submit-or-certify"));

        await App.SweepDutiesAsync(Day("2027-06-15"));
        await (await App.OpenCaseAsync(Plant, "cems-certification")).StepAsync(
            "conduct-test",
            ("testStart", "2027-06-15")
        );
        Assert.Equal("2027-09-30", await App.DueAsync("conduct-audit"));
        Assert.Equal("2027-07-30", await App.DueAsync("submit-report"));
    }
}
