using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Facilities;

namespace RegWorkflow.Application.Tests.Testing;

public sealed class PreTestTests
{
    private static readonly (string, string)[] Meeting =
    [
        ("held", "telephone"),
        ("attendees", "All three"),
        ("finalized", "The schedule"),
    ];

    [Fact]
    public async Task A_repeat_needs_an_approved_report_and_the_same_contractor_and_its_letter_lists_what_changed()
    {
        await using var first = await TestCase.OpenAsync("rata");
        var (app, plant) = (first.App, first.Plant);
        await first.CompleteProtocolAsync();
        await first.Flow.SendAsync("protocol");
        await first.Flow.StepAsync("hold-meeting", Meeting);
        await first.Flow.StepAsync("conduct-test");
        await app.Get<Submissions.SubmissionDeliveries>()
            .RecordSentElsewhereAsync(
                plant.Manager,
                first.Flow.Id,
                "report",
                await app.Get<Files.FileStore>().SaveAsync("report.txt", [1]),
                new(Submissions.DeliveryMethod.Mail, app.Today, "", "", null)
            );
        app.GoTo(new(2027, 11, 1));
        var repeat = first with
        {
            Flow = await TestCase.PlanAsync(
                app,
                plant,
                "rata",
                ("repeat", "true"),
                ("earlierTest", $"{first.Flow.Id}")
            ),
        };
        Assert.Contains("802.06(a)", await repeat.FindingsAsync(), StringComparison.Ordinal);
        Assert.NotEmpty(await repeat.FindingsAsync("repeat-letter"));

        await first.Flow.StepAsync("report-approved");
        Assert.Empty(await repeat.FindingsAsync("repeat-letter"));
        Assert.Empty((await repeat.Flow.GetAsync()).Form("protocol")!.Findings(null));
        var letter = await repeat.Flow.DraftTextAsync("repeat-letter");
        Assert.Contains("Sent on January 4, 2027", letter, StringComparison.Ordinal);
        Assert.Contains("There are none.", letter, StringComparison.Ordinal);

        await repeat.Flow.TypeAsync("protocol", ("safety", "Hard hats."));
        Assert.Contains(
            "Our safety. Hard hats.",
            await repeat.Flow.DraftTextAsync("repeat-letter"),
            StringComparison.Ordinal
        );

        var other = await app.AddAsync(
            new Contact
            {
                FacilityId = plant.Id,
                Kind = ContactKind.Contractor,
                Organization = "Example Rival",
            }
        );
        await repeat.Flow.ChangeFactsAsync(("contractor", $"{other.Id}"));
        Assert.Contains(
            "not by Example Rival (Env-A 802.06(b))",
            await repeat.FindingsAsync(),
            StringComparison.Ordinal
        );
    }

    [Fact]
    public async Task A_test_from_before_the_records_here_is_repeated_by_its_dates()
    {
        await using var test = await TestCase.OpenAsync("rata");
        await Assert.ThrowsAsync<RefusedException>(() =>
            TestCase.PlanAsync(test.App, test.Plant, "rata", ("repeat", "true"))
        );

        var repeat = await TestCase.PlanAsync(
            test.App,
            test.Plant,
            "rata",
            ("repeat", "true"),
            ("earlierProtocol", "1/5/2026"),
            ("earlierMeeting", "1/20/2026"),
            ("earlierApproval", "4/1/2026")
        );

        Assert.Contains(
            "Approved on April 1, 2026",
            await repeat.DraftTextAsync("repeat-letter"),
            StringComparison.Ordinal
        );
    }

    [Theory]
    [InlineData(15, false)]
    [InlineData(14, true)]
    public async Task A_late_meeting_is_recorded_and_asks_for_its_explanation(int daysAhead, bool late)
    {
        await using var test = await TestCase.OpenAsync("rata");
        await test.Flow.ChangeFactsAsync(("testStart", $"{test.App.Today.AddDays(daysAhead):O}"));

        await test.Flow.StepAsync("hold-meeting", Meeting);

        Assert.Equal(late, (await test.FindingsAsync()).Contains("802.05(c)", StringComparison.Ordinal));
        await test.Flow.StepAsync("late-meeting-explained", ("shortNotice", "Nothing changed."));
        Assert.DoesNotContain("802.05(c)", await test.FindingsAsync(), StringComparison.Ordinal);
    }

    [Fact]
    public async Task Deadlines_move_when_a_new_date_is_approved_and_not_when_it_is_proposed()
    {
        await using var test = await TestCase.OpenAsync("stack-test");
        await test.Flow.ChangeFactsAsync(("testStart", "2027-05-08"));
        async Task<IEnumerable<string>> DueAsync() =>
            (await test.Flow.GetAsync()).Deadlines.Select(due => $"{due.Deadline.Due:MM-dd}");

        await test.Flow.StepAsync(
            "propose-new-date",
            ("proposedStart", "2027-06-01"),
            ("told", "Telephone"),
            ("reason", "An outage")
        );
        Assert.Equal(["04-08", "04-08", "04-23", "07-07"], await DueAsync());
        Assert.Contains(
            "June 1, 2027 needs the department's approval",
            await test.FindingsAsync(),
            StringComparison.Ordinal
        );
        var offered = await test
            .App.Get<CaseSteps>()
            .StartValuesAsync(test.Plant.Manager, test.Flow.Id, "new-date-approved");
        await test.Flow.StepAsync(
            "new-date-approved",
            ("testStart", offered["testStart"]),
            ("approvedBy", "Example Reviewer")
        );
        Assert.Equal(["05-02", "05-02", "05-17", "07-31"], await DueAsync());
    }
}
