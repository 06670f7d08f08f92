using System.Text.Json.Nodes;
using RegWorkflow.Application.Calculators;
using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Application.Tests.Duties;
using RegWorkflow.Calculations.Capture;

namespace RegWorkflow.Application.Tests.Workflows;

/// <summary>Today is 4 January 2027.</summary>
public sealed class RequirementTests : IAsyncLifetime
{
    private TestApp _app = null!;
    private TestPlant _plant = null!;

    private SampleValues Samples => new(_app, _plant);

    public async ValueTask InitializeAsync() => _plant = await TestPlant.AddAsync(_app = await TestApp.StartAsync());

    public ValueTask DisposeAsync() => _app.DisposeAsync();

    [Fact]
    public void The_longest_solvent_recovery_period_is_the_same_in_the_request_and_the_calculation()
    {
        var requested = _app.Get<ProcessCatalog>().Get("solvent-recovery").Form("request").Field("days");

        // Env-A 805.06(b)(2)a.2.
        Assert.Equal((30, 30), ((int?)requested.Most, SolventRecovery.LongestPeriodDays));
    }

    [Fact]
    public async Task Planned_facts_that_the_rule_speaks_against_are_warned_of_on_one_side_of_each_limit()
    {
        (string Process, string Facts, string Words, bool Warned)[] table =
        [
            (
                "quarterly-audit",
                "quarter=2027Q1 previousAudit=2026-12-20 auditDate=2027-02-19",
                "at least 2 months",
                true
            ),
            (
                "quarterly-audit",
                "quarter=2027Q1 previousAudit=2026-12-20 auditDate=2027-02-20",
                "at least 2 months",
                false
            ),
            ("quarterly-audit", "quarter=2027Q1 previousAudit=2026-10-20 auditDate=2027-02-21", "too late", true),
            ("quarterly-audit", "quarter=2027Q1 previousAudit=2026-10-20 auditDate=2027-02-20", "too late", false),
            (
                "quarterly-audit",
                "quarter=2027Q1 previousAudit=2026-10-20 auditDate=2027-02-21 federalFrequency=true",
                "too late",
                false
            ),
            ("quarterly-audit", "quarter=2027Q1 lastRata=2026-03-31", "A RATA is due", true),
            ("quarterly-audit", "quarter=2027Q1 lastRata=2026-04-01", "A RATA is due", false),
            ("quarterly-audit", "quarter=2027Q1 audit=linearity", "every two QA operating quarters", true),
            ("quarterly-audit", "quarter=2027Q1 audit=cga", "every two QA operating quarters", false),
            ("nox-ract-initial-test", "startup=2026-12-01 becameSubject=2027-01-01", "leave the startup empty", true),
            ("nox-ract-initial-test", "startup=2026-12-01", "leave the startup empty", false),
            ("nox-ract-initial-test", "startup=2026-12-01", "40 CFR 60.8(a)", true),
            ("nox-ract-initial-test", "becameSubject=2026-12-01", "40 CFR 60.8(a)", false),
            ("nox-ract-periodic-test", "lastTest=2026-01-01 methods=7E,3A", "Method 10", true),
            ("nox-ract-periodic-test", "lastTest=2026-01-01 methods=20,10", "only for a gas turbine", true),
            ("nox-ract-periodic-test", "lastTest=2026-01-01 methods=7A,10", "Env-A 803.04", false),
        ];
        foreach (var row in table)
        {
            var facts = row
                .Facts.Split(' ')
                .Select(fact => fact.Split('='))
                .ToDictionary(fact => fact[0], fact => fact[1]);
            var plan = await _app.Get<CaseOpening>()
                .PlanAsync(_plant.Manager, new(_plant.Id, row.Process, _plant.Boiler.Id, facts));
            Assert.True(
                plan.Warnings.Any(warning => warning.Text.Contains(row.Words, StringComparison.Ordinal)) == row.Warned,
                row.ToString()
            );
        }
    }

    [Fact]
    public async Task An_audit_cannot_be_scheduled_without_its_date()
    {
        var audit = await CaseFlow.OpenAsync(_app, _plant, "quarterly-audit", ("quarter", "2027Q1"));
        Assert.Equal(
            "auditDate",
            (await Assert.ThrowsAsync<RefusedException>(() => audit.StepAsync("schedule-audit"))).Field
        );
        Assert.Equal("2027-03-17", await _app.DueAsync("schedule-audit"));
    }

    [Fact]
    public async Task A_repair_starts_as_needing_recertification_whatever_the_last_one_did()
    {
        await CaseFlow.OpenAsync(
            _app,
            _plant,
            "component-replacement",
            ("replaced", "2027-01-04"),
            ("component", "Fuse"),
            ("effects", "none")
        );
        var suggested = await _app.Get<CaseOpening>()
            .SuggestAsync(_plant.Manager, _plant.Id, "component-replacement", _plant.Boiler.Id);
        Assert.Equal(("", """["accuracy"]"""), (suggested["component"], suggested["effects"]));
    }

    [Theory]
    [InlineData("quarterly-audit", "quarter=2027Q1 auditDate=2027-01-04", "results", "report")]
    [InlineData("component-replacement", "replaced=2027-01-04 component=Analyzer", "audit", "record")]
    public async Task A_failed_audit_keeps_its_case_open_until_the_repeat_passes(
        string process,
        string facts,
        string form,
        string document
    )
    {
        var monitor = await SampleValues.AddMonitorAsync(_app, _plant.Boiler, Pollutants.NOx);
        var audit = await CaseFlow.OpenAsync(
            _app,
            _plant,
            process,
            [.. facts.Split(' ').Select(fact => fact.Split('=')).Select(fact => (fact[0], fact[1]))]
        );
        var failed = Samples.Entry(Cylinders(response: 70), monitor);
        await audit.TypeAsync(form, ("auditor", "Example Technician"), ("cga", CalculationEntry.Write([failed])));
        await audit.StepAsync("conduct-audit");
        await audit.StepAsync("correct", ("action", "Replaced the converter."));
        Assert.Contains(
            "out of control",
            (await Assert.ThrowsAsync<RefusedException>(() => audit.StepAsync("repeat-audit"))).Message,
            StringComparison.Ordinal
        );

        await audit.TypeAsync(
            form,
            ("cga", CalculationEntry.Write([failed, Samples.Entry(Cylinders(response: 55), monitor, hour: 14)]))
        );
        await audit.StepAsync("repeat-audit");
        Assert.Contains("Replaced the converter.", await audit.DraftTextAsync(document), StringComparison.Ordinal);

        static JsonObject Cylinders(int response) =>
            Json(
                $$"""{"span":100,"points":[{"certified":25,"responses":[25,25,25]},{"certified":55,"responses":[{{response}},{{response}},{{response}}]}]}"""
            );
    }

    [Fact]
    public async Task A_recovery_below_the_required_rate_is_to_be_reported_in_7_days_unless_it_was_a_slip()
    {
        var balance = await CaseFlow.OpenAsync(_app, _plant, "solvent-recovery", ("periodEnd", "2027-01-03"));
        await RecoveredAsync(749);
        await balance.StepAsync("demonstrate");
        Assert.Equal("2027-01-11", await _app.DueAsync("shortfall-report"));

        await RecoveredAsync(750);
        Assert.Equal(CaseStatus.Complete, (await balance.GetAsync()).Status);
        Assert.Equal(CaseStatus.Complete, Assert.Single(await _app.CasesAsync("solvent-recovery")).Status);

        Task RecoveredAsync(int pounds) =>
            balance.TypeAsync(
                "balance",
                (
                    "recovery",
                    Value(
                        $$"""{"hours":24,"recoveredPounds":{{pounds}},"required":75,"materials":[{"name":"Solvent","pounds":1000,"vocWeightFraction":1}]}"""
                    )
                )
            );
    }

    [Theory]
    [InlineData(90, false)]
    [InlineData(89, true)]
    public async Task A_face_velocity_under_90_percent_calls_for_a_new_capture_test(int after, bool retest)
    {
        var change = await CaseFlow.OpenAsync(_app, _plant, "control-system-change", ("changed", "2027-01-04"));
        await change.TypeAsync(
            "measurements",
            (
                "triggers",
                Value(
                    $$"""{"points":[{"name":"Hood","distanceBefore":10,"distanceAfter":10,"velocityBefore":100,"velocityAfter":{{after}}}]}"""
                )
            )
        );
        await change.StepAsync("measure");

        Assert.Equal(retest, (await change.GetAsync()).Offers.Any(offer => offer.Step.Id == "schedule-test"));
    }

    [Fact]
    public async Task A_monitor_calibrated_over_12_months_before_a_tune_up_is_flagged_and_printed()
    {
        var tuneUp = await CaseFlow.OpenAsync(_app, _plant, "tune-up");
        await tuneUp.TypeAsync("monitor", ("calibrated", "2026-01-04"));
        await Samples.FillAsync(tuneUp);
        await tuneUp.StepAsync("tune-up");
        Assert.Empty((await tuneUp.ViewAsync()).Findings);

        await tuneUp.TypeAsync("monitor", ("calibrated", "2026-01-03"));
        Assert.Contains("not within the 12 months", await tuneUp.DraftTextAsync("record"), StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_lapsed_observer_is_flagged_and_a_pass_above_the_limit_holds_the_report_back()
    {
        var test = await CaseFlow.OpenAsync(_app, _plant, "visible-emissions-test", ("testStart", "2027-01-04"));
        await test.TypeAsync(
            "results",
            (
                "observers",
                """[{"name":"Current","certified":"2026-07-04"},{"name":"Lapsed","certified":"2026-07-03"}]"""
            ),
            (
                "points",
                """[{"point":"Crusher","place":"Inlet","opacity":"12","limit":"12","result":"Passed"},{"point":"Screen","place":"Top","opacity":"7.1","limit":"7","result":"Passed"}]"""
            )
        );

        var findings = (await test.ViewAsync()).Findings.Where(finding => finding.FieldId is "observers" or "points");
        Assert.Equal(
            [("Lapsed", null), ("Screen", "report")],
            findings.Select(finding => (finding.Text.Split(' ')[0], finding.HoldsBack))
        );
    }

    private static JsonObject Json(string text) => JsonNode.Parse(text)!.AsObject();

    private string Value(string input) => CalculationEntry.Write([Samples.Entry(Json(input))]);
}
