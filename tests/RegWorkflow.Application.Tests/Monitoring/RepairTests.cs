using System.Text.Json.Nodes;
using RegWorkflow.Application.Calculators;
using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Application.Monitoring;
using RegWorkflow.Application.Tests.Duties;
using RegWorkflow.Application.Tests.Workflows;
using static RegWorkflow.Application.Tests.Monitoring.MonitoredBoiler;

namespace RegWorkflow.Application.Tests.Monitoring;

/// <summary>What a case says of a repair is typed once. Today is 4 January 2027.</summary>
public sealed class RepairTests : IAsyncLifetime
{
    private MonitoredBoiler _boiler = null!;

    private TestApp App => _boiler.App;

    private SampleValues Samples => new(App, _boiler.Plant);

    public async ValueTask InitializeAsync()
    {
        _boiler = await StartAsync();
        (_boiler.Nox.Manufacturer, _boiler.Nox.Model, _boiler.Nox.SerialNumber) = (
            "Example Instruments",
            "EX-1",
            "OLD1"
        );
        await App.Get<FacilityEditing>().SavePartAsync(_boiler.Plant.Manager, _boiler.Nox);
    }

    public ValueTask DisposeAsync() => _boiler.DisposeAsync();

    [Fact]
    public async Task A_new_analyzer_reaches_the_monitor_and_the_plan_but_no_earlier_quarter()
    {
        var plan = await OpenAsync("monitoring-plan", ("alreadyApproved", "true"));
        await Samples.FillAsync(plan);
        await plan.StepAsync("enter-existing");
        var repair = await ReplaceAsync("2027-01-01");
        Assert.Equal("OLD1", await SerialAsync(2027, 1));

        await repair.SendAsync("notice");
        Assert.Equal(("OLD1", "NEW2"), (await SerialAsync(2026, 4), await SerialAsync(2027, 1)));
        Assert.Equal("OLD1", (await repair.GetAsync()).Form("change")!["removedSerial"]);

        await repair.StepAsync("start-revision");
        var revision = await App.OpenCaseAsync(_boiler.Plant, "monitoring-plan-change");
        var letter = revision.TextOf(await revision.SendAsync("plan"));
        Assert.All(["NOx: Serial number", "OLD1 NEW2"], words =>
            Assert.Contains(words, letter, StringComparison.Ordinal)
        );
        Assert.DoesNotContain("EX-1", letter, StringComparison.Ordinal);

        // A later step of the older case must not bring its analyzer back.
        await (await ReplaceAsync("2027-01-04", "NEW3")).SendAsync("notice");
        await repair.StepAsync("schedule-test", ("testStart", "2027-03-01"));
        Assert.Equal(("OLD1", "NEW3"), (await SerialAsync(2026, 4), await SerialAsync(2027, 1)));

        async Task<string> SerialAsync(int year, int quarter) =>
            (await _boiler.NoxAsync(new(year, quarter))).Monitor.SerialNumber;
    }

    [Fact]
    public async Task Cancelling_a_replacement_puts_the_old_analyzer_back_until_the_cancellation_is_voided()
    {
        var (corrections, manager) = (App.Get<CaseCorrections>(), _boiler.Plant.Manager);
        var repair = await ReplaceAsync("2027-01-01");
        await repair.SendAsync("notice");

        await corrections.CancelAsync(manager, repair.Id, "It was another boiler's.");
        Assert.Equal("OLD1", (await _boiler.NoxAsync(new(2027, 1))).Monitor.SerialNumber);

        await corrections.VoidAsync(
            manager,
            repair.Id,
            (await repair.GetAsync()).Cancellation!.Id,
            "It was this one's."
        );
        Assert.Equal("NEW2", (await _boiler.NoxAsync(new(2027, 1))).Monitor.SerialNumber);
    }

    [Fact]
    public async Task A_plan_revision_shows_the_date_that_its_replacement_sets()
    {
        var repair = await ReplaceAsync("2027-01-01");
        await repair.StepAsync("start-revision");
        var revision = await App.OpenCaseAsync(_boiler.Plant, "monitoring-plan-change");

        var view = await App.Get<CaseQueries>().ViewAsync(_boiler.Plant.Manager, revision.Id);

        // Env-A 808.04(g): 30 days after January 1.
        Assert.Equal(new(2027, 1, 31), Assert.Single(view.DueForCause).Deadline.Due);
    }

    [Fact]
    public async Task A_replacement_explains_the_outage_that_it_ended_and_stands_in_the_report()
    {
        var outage = Hours(At(12, 1), (10 * 24) + 15);
        await _boiler.RunAsync(hour => outage.Contains(hour) || hour == At(12, 12) ? "MNT" : "50");
        var repair = await ReplaceAsync("2026-12-11");

        Assert.Equal(
            ["Its detector failed.", null],
            (await _boiler.ReduceAsync()).Incidents.Select(incident => incident.Cause?.Text)
        );
        var report = await OpenAsync("quarterly-report", ("quarter", "2026Q4"));
        var text = await report.DraftTextAsync("report");
        Assert.All(["Item (9) lists 3 occasions", "Replacements and corrective actions"], words =>
            Assert.Contains(words, text, StringComparison.Ordinal)
        );
        Assert.StartsWith(
            "NOx analyzer replaced or changed on December 11, 2026",
            (await report.GetAsync()).Form("report")!["changes"],
            StringComparison.Ordinal
        );
        var plan = await OpenAsync("availability-plan", ("quarter", "2026Q4"), ("discovered", "2027-01-04"));
        Assert.Equal("send-plan", (await plan.GetAsync()).NextStep?.Id);
        Assert.Equal("Its detector failed.", (await plan.GetAsync()).Form("plan")!["causes"]);

        await App.Get<CaseCorrections>().CancelAsync(_boiler.Plant.Manager, repair.Id, "It was another boiler's.");
        Assert.All((await _boiler.ReduceAsync()).Incidents, incident => Assert.Null(incident.Cause));
    }

    [Fact]
    public async Task A_failed_audit_asks_first_for_its_corrective_action_which_explains_the_period()
    {
        var audit = await OpenAsync("quarterly-audit", ("quarter", "2027Q1"), ("auditDate", "2027-01-04"));
        await audit.SendAsync("notice");
        var input = JsonNode.Parse(
            """{"span":100,"points":[{"certified":25,"responses":[25,25,25]},{"certified":55,"responses":[70,70,70]}]}"""
        )!;
        await audit.TypeAsync(
            "results",
            ("auditor", "Example Technician"),
            ("cga", CalculationEntry.Write([Samples.Entry(input.AsObject(), _boiler.Nox)]))
        );
        await audit.StepAsync("conduct-audit");
        var failed = await audit.GetAsync();
        Assert.Equal("correct", failed.NextStep?.Id);
        Assert.DoesNotContain(failed.Offers, offer => offer.Step.Id == "not-required");

        await audit.StepAsync("correct", ("cause", "A spent converter."), ("action", "Renewed it."));

        // No repeat has passed, so the period goes on into the next quarter.
        foreach (var quarter in (int[])[1, 2])
        {
            var cause = Assert.Single((await _boiler.NoxAsync(new(2027, quarter))).Incidents).Cause;
            Assert.Equal(("A spent converter.", "Renewed it."), (cause?.Text, cause?.CorrectiveAction));
        }
    }

    [Fact]
    public async Task The_RATA_after_a_replacement_can_serve_as_the_quarters_audit()
    {
        var repair = await ReplaceAsync("2027-01-01");
        await repair.StepAsync("schedule-test", ("testStart", "2027-02-10"), ("tester", $"{_boiler.Plant.Tester.Id}"));
        var rata = await App.OpenCaseAsync(_boiler.Plant, "rata");
        var audit = await OpenAsync("quarterly-audit", ("quarter", "2027Q1"), ("audit", "rata"));
        Assert.Contains((await audit.ViewAsync()).Findings, finding =>
            finding.Text.Contains("falls in this quarter", StringComparison.Ordinal)
        );
        await Assert.ThrowsAsync<RefusedException>(() => audit.StepAsync("use-rata", ("rata", $"{repair.Id}")));

        await audit.StepAsync("use-rata", ("rata", $"{rata.Id}"));
        Assert.Equal(new DateOnly(2027, 2, 10), (await audit.GetAsync()).Facts.Date("auditDate"));
        await rata.ChangeFactsAsync(("methods", "Method 7E"));
        await Samples.FillAsync(rata);
        await rata.SendAsync("notice");
        App.GoTo(new(2027, 2, 10));
        await Samples.StepAsync(rata, "conduct-test");

        Assert.Equal(
            ["audit-report"],
            (await audit.GetAsync()).Deadlines.Where(each => each.MetBy is null).Select(each => each.Deadline.Id)
        );
        Assert.Single((await repair.GetAsync()).Taken("conduct-test"));
    }

    private Task<CaseFlow> OpenAsync(string process, params (string, string)[] facts) =>
        CaseFlow.OpenAsync(App, _boiler.Plant, process, facts);

    private async Task<CaseFlow> ReplaceAsync(string day, string serial = "NEW2")
    {
        var repair = await OpenAsync(
            "component-replacement",
            ("replaced", day),
            ("component", "NOx analyzer"),
            ("analyzer", "true"),
            ("monitor", $"{_boiler.Nox.Id}"),
            ("planChanged", "true")
        );
        await repair.TypeAsync(
            "change",
            ("description", "A spare was put in."),
            ("reason", "Its detector failed."),
            ("installedSerial", serial)
        );
        return repair;
    }
}
