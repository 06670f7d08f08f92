using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Application.Plans;
using RegWorkflow.Application.Tests.Duties;
using RegWorkflow.Processes;

namespace RegWorkflow.Application.Tests.Workflows;

public sealed class PlanTests : IAsyncLifetime
{
    private const string Plan = "monitoring-plan";
    private TestApp _app = null!;
    private TestPlant _plant = null!;
    private CemsMonitor _monitor = null!;

    private SampleValues Samples => new(_app, _plant);

    public async ValueTask InitializeAsync()
    {
        _plant = await TestPlant.AddAsync(_app = await TestApp.StartAsync());
        _monitor = await SampleValues.AddMonitorAsync(_app, _plant.Boiler, Pollutants.NOx);
    }

    public ValueTask DisposeAsync() => _app.DisposeAsync();

    [Fact]
    public async Task An_incomplete_plan_stops_the_departments_clock_and_an_approved_one_no_longer_follows_the_monitors()
    {
        var plan = await CaseFlow.OpenAsync(_app, _plant, Plan, ("installation", "2027-06-01"));
        await Samples.FillAsync(plan);
        await plan.SendAsync("plan");
        await Assert.ThrowsAsync<RefusedException>(() => plan.TypeAsync(Plan, ("vendor", "Another")));
        _app.GoTo(new(2027, 1, 7));
        await plan.StepAsync("received");
        Assert.Equal("2027-02-06", await _app.DueAsync("agency-decision"));

        await Samples.StepAsync(plan, "incomplete");
        Assert.Equal("", await _app.DueAsync("agency-decision"));
        await plan.TypeAsync(Plan, ("storage", "Five years."));
        _app.GoTo(new(2027, 2, 1));
        await plan.SendAsync("plan");
        Assert.Equal("2027-03-03", await _app.DueAsync("agency-decision"));

        await plan.StepAsync("approved");
        _monitor.SerialNumber = "EX9999";
        await _app.Get<FacilityEditing>().SavePartAsync(_plant.Manager, _monitor);
        Assert.Equal(
            "EX0001",
            FieldValues.ReadRows((await plan.GetAsync()).Form(Plan)!["components"])[0]["serialNumber"]
        );
        await Assert.ThrowsAsync<RefusedException>(() => plan.TypeAsync(Plan, ("vendor", "Another")));
    }

    [Fact]
    public async Task A_change_takes_effect_only_when_approved_and_a_replacements_revision_when_sent()
    {
        var first = await CaseFlow.OpenAsync(_app, _plant, Plan, ("alreadyApproved", "true"));
        await first.TypeAsync(Plan, ("storage", "Two years."));
        await Samples.FillAsync(first);
        await first.StepAsync("enter-existing");

        var change = await CaseFlow.OpenAsync(_app, _plant, "monitoring-plan-change");
        await Samples.FillAsync(change);
        Assert.Contains(
            "Nothing differs",
            (await Assert.ThrowsAsync<RefusedException>(() => change.SignAsync("plan"))).Message,
            StringComparison.Ordinal
        );
        await change.TypeAsync(Plan, ("storage", "Five years."), ("usesFactor", "true"));
        Assert.Contains(
            "The calculations",
            (await Assert.ThrowsAsync<RefusedException>(() => change.SignAsync("plan"))).Message,
            StringComparison.Ordinal
        );
        await change.TypeAsync(Plan, ("usesFactor", "false"));
        Assert.Contains(
            "Two years. Five years.",
            change.TextOf(await change.SendAsync("plan")),
            StringComparison.Ordinal
        );
        Assert.Equal(1, await VersionsAsync());
        await change.StepAsync("approved");
        Assert.Equal(2, await VersionsAsync());

        var repair = await CaseFlow.OpenAsync(
            _app,
            _plant,
            "component-replacement",
            ("replaced", "2027-01-04"),
            ("component", "Chiller"),
            ("planChanged", "true")
        );
        await Samples.FillAsync(repair, "change");
        await repair.StepAsync("start-revision");
        var revision = await _app.OpenCaseAsync(_plant, "monitoring-plan-change");
        Assert.Equal("Five years.", (await revision.GetAsync()).Form(Plan)!["storage"]);
        await revision.TypeAsync(Plan, ("conditioning", "A new chiller."));
        await revision.SendAsync("plan");
        Assert.Equal(3, await VersionsAsync());
        Assert.Equal("", await _app.DueAsync("plan-revision"));

        async Task<int> VersionsAsync() =>
            (
                await _app.Get<PlanQueries>()
                    .VersionsAsync(_plant.Viewer, PlanKind.Monitoring, _plant.Id, _plant.Boiler.Id)
            ).Count;
    }

    [Fact]
    public async Task A_revised_quality_plan_needs_a_reason_for_each_change()
    {
        var first = await OpenAsync("qa-plan-revision", "cause", "existing");
        await Samples.FillAsync(first);
        await first.StepAsync("enter-existing");
        var review = await OpenAsync("qa-plan-annual", "year", "2027");
        await Samples.StepAsync(review, "review", ("outcome", "revised"));

        await review.TypeAsync("qa-plan", ("drift", "Adjust at once."));
        await Samples.FillAsync(review);
        await review.TypeAsync("qa-plan", ("audits", "By a contractor."));
        var held = Assert.Single((await review.ViewAsync()).Findings);
        Assert.Equal(
            ("Give the reason for the change to “How audits and tests are performed”.", "qa-plan"),
            (held.Text, held.HoldsBack)
        );

        await review.TypeAsync(
            "reasons",
            ("changes", """[{"part":"drift","reason":"Two long drifts"},{"part":"audits","reason":"Staff left"}]""")
        );
        var text = review.TextOf(await review.SendAsync("qa-plan"));
        Assert.All(["version 2", "Staff left", "implementing this QA/QC plan"], words =>
            Assert.Contains(words, text, StringComparison.Ordinal)
        );

        await Samples.StepAsync(review, "revision-requested");
        Assert.Equal("2027-02-18", await _app.DueAsync("submit-revision"));
    }

    [Fact]
    public async Task The_quality_plans_review_names_a_recertification_until_the_plan_sums_it_up()
    {
        var first = await OpenAsync("qa-plan-revision", "cause", "existing");
        await Samples.FillAsync(first);
        await first.StepAsync("enter-existing");
        var review = await OpenAsync("qa-plan-annual", "year", "2027");
        await ReplaceAsync("none");
        Assert.Equal(0, await NamedAsync());
        await ReplaceAsync("accuracy");
        Assert.Equal(1, await NamedAsync());

        await Samples.StepAsync(review, "review", ("outcome", "revised"));
        await review.TypeAsync("qa-plan", ("recertifications", "The new analyzer passed its audit and RATA."));
        Assert.Equal(0, await NamedAsync());

        Task ReplaceAsync(string effects) =>
            CaseFlow.OpenAsync(
                _app,
                _plant,
                "component-replacement",
                ("replaced", "2027-01-04"),
                ("component", "Analyzer"),
                ("effects", effects)
            );

        async Task<int> NamedAsync() =>
            (await review.ViewAsync()).Findings.Count(f => f.Text.Contains("808.06(b)(1)", StringComparison.Ordinal));
    }

    [Fact]
    public async Task A_protocols_deviation_starts_a_request_and_the_protocol_cites_its_approval()
    {
        var test = await CaseFlow.OpenAsync(
            _app,
            _plant,
            "rata",
            ("testStart", "2027-06-01"),
            ("contractor", $"{_plant.Tester.Id}"),
            ("methods", "Method 7E")
        );
        await test.TypeAsync(
            "protocol",
            ("deviations", """[{"change":"One port","reason":"Ice on the platform","effect":"None"}]""")
        );
        await Samples.StepAsync(test, "request-alternate");
        var alternate = await _app.OpenCaseAsync(_plant, "alternate-method");
        Assert.Equal("Ice on the platform", (await alternate.GetAsync()).Form("request")!["reason"]);

        await Samples.FillAsync(alternate);
        await alternate.SendAsync("request");
        await alternate.StepAsync("approved", ("reference", "ALT-7"));
        Assert.Contains("ALT-7", await test.DraftTextAsync("protocol"), StringComparison.Ordinal);
    }

    [Fact]
    public async Task Without_a_plan_on_record_a_change_holds_only_what_was_typed()
    {
        var change = await CaseFlow.OpenAsync(_app, _plant, "monitoring-plan-change");
        await Samples.FillAsync(change, "request");
        await change.TypeAsync(Plan, ("storage", "Five years."));
        await change.SendAsync("plan");

        Assert.Equal(
            "storage",
            Assert.Single((await _app.Get<PlanQueries>().CompareAsync(_plant.Viewer, change.Id)).Changes!).Field.Id
        );
    }

    [Fact]
    public async Task An_alternate_can_be_cited_only_once_it_is_approved()
    {
        var first = await CaseFlow.OpenAsync(_app, _plant, Plan, ("installation", "2027-06-01"));
        await Samples.StepAsync(first, "request-alternate", ("alternate", "Two-minute cycle"));
        var alternate = await _app.OpenCaseAsync(_plant, "alternate-method");
        var later = await CaseFlow.OpenAsync(_app, _plant, "capture-efficiency-test", ("testStart", "2027-06-01"));
        await Assert.ThrowsAsync<RefusedException>(() =>
            later.StepAsync("cite-alternate", ("cited", $"{alternate.Id}"))
        );
        Assert.DoesNotContain("Two-minute cycle", await first.DraftTextAsync("plan"), StringComparison.Ordinal);

        await Samples.FillAsync(alternate);
        await alternate.SendAsync("request");
        await alternate.StepAsync("approved", ("conditions", "Only below half load."));
        await later.StepAsync("cite-alternate", ("cited", $"{alternate.Id}"));

        Assert.Contains("Two-minute cycle", await first.DraftTextAsync("plan"), StringComparison.Ordinal);
        Assert.Contains("Only below half load.", await later.DraftTextAsync("report"), StringComparison.Ordinal);
    }

    private async Task<CaseFlow> OpenAsync(string process, string fact, string value) =>
        new(
            _app,
            _plant,
            (
                await _app.Get<CaseOpening>()
                    .OpenAsync(
                        _plant.Manager,
                        new(_plant.Id, process, null, new Dictionary<string, string> { [fact] = value })
                    )
            ).Id
        );
}
