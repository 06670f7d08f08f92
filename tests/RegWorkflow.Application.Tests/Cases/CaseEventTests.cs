using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Obligations;
using RegWorkflow.Processes;

namespace RegWorkflow.Application.Tests.Cases;

public sealed class CaseEventTests : FilterChange
{
    private CaseCorrections Corrections => App.Get<CaseCorrections>();

    [Fact]
    public void A_deadline_on_a_Sunday_is_to_be_sent_by_Friday()
    {
        var notice = ObligationOf("notice");

        Assert.Equal((new DateOnly(2027, 1, 31), new DateOnly(2027, 1, 29)), (notice.Due, notice.SendBy));
        Assert.Equal("10 days before the change on February 10, 2027", notice.Because);
        Assert.Equal(Plant.Manager.UserId, notice.AssigneeId);
    }

    [Fact]
    public async Task A_moved_date_moves_the_same_obligations_and_voiding_moves_them_back()
    {
        var before = ObligationOf("report");

        await Flow.ChangeFactsAsync(("planned", "2027-03-01"));
        Assert.Equal((before.Id, new DateOnly(2027, 3, 21)), (ObligationOf("report").Id, ObligationOf("report").Due));

        await VoidLastAsync();
        Assert.Equal(new DateOnly(2027, 3, 2), ObligationOf("report").Due);
        Assert.Equal("A mistake", (await Flow.GetAsync()).Events[^1].Voided?.Reason);
    }

    [Fact]
    public async Task A_fact_that_someone_else_changed_meanwhile_is_a_conflict()
    {
        var read = (await Flow.GetAsync()).Facts;
        await Flow.ChangeFactsAsync(("planned", "2027-03-01"));

        await Assert.ThrowsAsync<ConflictException>(() =>
            Corrections.ChangeFactsAsync(
                Plant.Manager,
                Flow.Id,
                new Dictionary<string, string> { ["planned"] = "2027-04-01" },
                read
            )
        );
        Assert.Equal("2027-03-01", (await Flow.GetAsync()).Facts["planned"]);
    }

    [Theory]
    [InlineData("2027-01-14", false)]
    [InlineData("2027-01-13", true)]
    public async Task A_plan_that_leaves_too_little_notice_names_the_earliest_lawful_date(string planned, bool tooClose)
    {
        var plan = await App.Get<CaseOpening>()
            .PlanAsync(
                Plant.Manager,
                new(
                    Plant.Id,
                    "filter-change",
                    Plant.Boiler.Id,
                    new Dictionary<string, string> { ["planned"] = planned }
                )
            );

        Assert.Equal(
            tooClose,
            plan.Warnings.Any(warning =>
                warning.Text.Contains("earliest lawful date is January 14, 2027", StringComparison.Ordinal)
            )
        );
    }

    [Theory]
    [InlineData("0", "2027-02-10", "Filters fitted")]
    [InlineData("", "2027-02-10", "Filters fitted")]
    [InlineData("3", "2027-02-09", "Day it was finished")]
    [InlineData("3", "2027-02-30", "Day it was finished")]
    public async Task A_step_with_a_wrong_value_names_it_and_stores_nothing(string count, string finished, string named)
    {
        App.GoTo(new(2027, 2, 11));

        var refusal = await Assert.ThrowsAnyAsync<Exception>(() =>
            Flow.StepAsync("change", ("count", count), ("finished", finished))
        );

        Assert.True(refusal.IsRefusal());
        Assert.StartsWith(named, refusal.Message, StringComparison.Ordinal);
        Assert.Single((await Flow.GetAsync()).Events);
    }

    [Fact]
    public async Task A_step_cannot_be_dated_tomorrow()
    {
        var taken = new StepTaken("change", App.Today.AddDays(1))
        {
            Values = new Dictionary<string, string> { ["count"] = "1" },
        };

        var refusal = await Assert.ThrowsAsync<RefusedException>(() =>
            App.Get<CaseSteps>().RecordAsync(Plant.Manager, Flow.Id, taken)
        );

        Assert.Contains("still to come", refusal.Message, StringComparison.Ordinal);
    }

    [Fact]
    public async Task An_override_keeps_its_source_beside_the_rules_date()
    {
        await Corrections.OverrideAsync(Plant.Manager, Flow.Id, "report", new(2027, 4, 1), "the letter of January 3");

        Assert.Equal(new DateOnly(2027, 4, 1), ObligationOf("report").Due);
        Assert.StartsWith(
            "set by the letter of January 3, in place of March 2, 2027",
            ObligationOf("report").Because,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public async Task Cancelling_ends_the_open_obligations_and_keeps_the_met_ones()
    {
        await Flow.SendAsync("notice");
        await Corrections.CancelAsync(Plant.Manager, Flow.Id, "The baghouse was removed");

        Assert.Equal(
            (ObligationStatus.Met, ObligationStatus.Cancelled),
            (ObligationOf("notice").Status, ObligationOf("report").Status)
        );
        await Assert.ThrowsAsync<RefusedException>(() => Flow.StepAsync("change", ("count", "1")));
    }

    [Theory]
    [InlineData(Role.Manager, new[] { Permission.View, Permission.Edit, Permission.Manage, Permission.Send })]
    [InlineData(Role.ResponsibleOfficial, new[] { Permission.View, Permission.Certify })]
    [InlineData(Role.Viewer, new[] { Permission.View })]
    [InlineData(Role.Contractor, new[] { Permission.View, Permission.Edit })]
    public async Task The_page_offers_what_an_invited_person_may_do_in_the_case(Role role, Permission[] expected)
    {
        var actor = await App.AddUserAsync(Plant.Id, role);
        await App.AddAsync(new CaseInvitation { CaseId = Flow.Id, UserId = actor.UserId!.Value });

        Assert.Equal(expected, (await App.Get<CaseQueries>().ViewAsync(actor, Flow.Id)).Permissions.Order());
    }

    [Fact]
    public async Task A_step_opens_a_case_whose_progress_comes_back()
    {
        await Flow.StepAsync("again", ("next", "2027-06-01"));
        var child = new CaseFlow(App, Plant, Assert.Single((await Flow.ViewAsync()).Related).Id);
        await child.StepAsync("change", ("count", "2"));

        var opened = await child.GetAsync();
        Assert.Equal(("2027-06-01", "June 1, 2027"), (opened.Facts["planned"], opened.Form("details")!["reason"]));
        Assert.Single((await Flow.GetAsync()).Taken("followed"));
    }

    [Fact]
    public async Task Voiding_a_step_cancels_the_untouched_case_that_it_opened()
    {
        await Flow.StepAsync("again", ("next", "2027-06-01"));
        await VoidLastAsync();

        Assert.Equal(CaseStatus.Cancelled, Assert.Single((await Flow.ViewAsync()).Related).Status);
    }

    [Fact]
    public async Task A_case_keeps_its_version_until_it_is_moved()
    {
        await DefineAsync(Workflow.Replace("days: 20", "days: 30", StringComparison.Ordinal));
        await Flow.TypeAsync("details", ("reason", "Any change derives the dates again."));
        Assert.Equal(new DateOnly(2027, 3, 2), ObligationOf("report").Due);

        var change = Assert.Single(await App.Get<CaseVersions>().PreviewAsync(Plant.Manager, Flow.Id));
        await App.Get<CaseVersions>().MoveAsync(Plant.Manager, Flow.Id);

        Assert.Equal(new DateChange("Report", new(2027, 3, 2), new(2027, 3, 12)), change);
        Assert.Equal(change.After, ObligationOf("report").Due);
        Assert.False((await Flow.ViewAsync()).IsOutdated);
    }

    [Theory]
    [InlineData("metBy: send-notice", "metBy: send-notise", 12)]
    [InlineData("template: filter-notice", "template: absent", 68)]
    public async Task A_mistake_in_a_workflow_stops_start_up_with_its_line(string right, string wrong, int line)
    {
        var refusal = await Assert.ThrowsAsync<ProcessException>(() =>
            DefineAsync(Workflow.Replace(right, wrong, StringComparison.Ordinal))
        );

        Assert.Contains($"filter-change.yaml, line {line}:", refusal.Message, StringComparison.Ordinal);
    }
}
