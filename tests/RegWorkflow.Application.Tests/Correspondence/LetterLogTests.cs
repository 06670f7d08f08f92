using Microsoft.EntityFrameworkCore;
using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Correspondence;
using RegWorkflow.Application.Obligations;
using RegWorkflow.Application.Search;
using RegWorkflow.Application.Submissions;
using RegWorkflow.Application.Tests.Mail;
using RegWorkflow.Processes;
using static RegWorkflow.Application.Tests.Correspondence.ExamplePlan;

namespace RegWorkflow.Application.Tests.Correspondence;

public sealed class LetterLogTests : Office
{
    [Fact]
    public async Task A_posted_submission_is_logged_by_itself_gets_its_proof_and_is_voided_with_its_delivery()
    {
        var sent = await Flow.SendAsync("plan");
        var receipt = await Filing.UploadAsync(
            Plant.Manager,
            Plant.Id,
            "receipt.txt",
            new MemoryStream("signed for"u8.ToArray())
        );
        await App.Get<SubmissionDeliveries>().AddProofAsync(Plant.Manager, sent.Id, receipt);

        var letter = Assert.Single(await ShelfAsync());
        Assert.Equal(
            (Flow.Id, LetterDirection.Outgoing, LetterChannel.Letter, App.Today),
            (letter.CaseId, letter.Direction, letter.Channel, letter.SentOn)
        );
        Assert.Equal([sent.File, receipt], letter.Files);
        await Assert.ThrowsAsync<RefusedException>(() => Filing.VoidAsync(Plant.Manager, letter.Id, "A mistake"));

        await App.Get<CaseCorrections>()
            .VoidAsync(Plant.Manager, Flow.Id, (await Flow.GetAsync()).Events[^1].Id, "A mistake");
        Assert.Empty(await ShelfAsync());
        Assert.Equal(letter.Id, Assert.Single(await ShelfAsync(LetterShelf.Void)).Id);
    }

    [Fact]
    public async Task A_reply_by_date_is_an_obligation_that_an_answer_meets_and_a_voided_answer_opens_again()
    {
        var asking = await Filing.LogAsync(
            Plant.Manager,
            Incoming("Request for fuel records") with
            {
                ReplyBy = new(2027, 1, 17),
            }
        );

        // The 17th is a Sunday.
        var open = await ReplyDateOfAsync(asking);
        Assert.Equal(
            (new DateOnly(2027, 1, 17), new DateOnly(2027, 1, 15), ObligationStatus.Open),
            (open.Due, open.SendBy, open.Status)
        );
        await App.SweepAsync();
        Assert.Contains(Smtp.Received, notice =>
            notice.TextBody!.Contains($"https://air.example.com/correspondence/{asking.Id}", StringComparison.Ordinal)
        );
        Assert.Single(await ShelfAsync(LetterShelf.Unanswered));

        var reply = await Drafts.ReplyAsync(Plant.Manager, asking.Id);
        await Sending.SendAsync(Plant.Manager, reply with { IsInterim = true });
        Assert.Equal(ObligationStatus.Open, (await ReplyDateOfAsync(asking)).Status);
        await App.Get<CaseCorrections>().AssignAsync(Plant.Manager, Flow.Id, Plant.Official.UserId!.Value);
        Assert.Equal(Plant.Official.UserId, (await ReplyDateOfAsync(asking)).AssigneeId);

        App.GoTo(new(2027, 1, 12));
        var answer = await Filing.LogAsync(
            Plant.Manager,
            Incoming("Fuel records") with
            {
                Direction = LetterDirection.Outgoing,
                SentOn = App.Today,
                ParentId = asking.Id,
            }
        );
        Assert.Equal((App.Today, asking.Id), ((await ReplyDateOfAsync(asking)).MetOn, answer.ThreadId));
        Assert.Empty(await ShelfAsync(LetterShelf.Unanswered));
        await Assert.ThrowsAsync<RefusedException>(() => ChangeAsync(asking, details => details.ParentId = answer.Id));

        await Filing.VoidAsync(Plant.Manager, answer.Id, "It never went");
        Assert.Equal(ObligationStatus.Open, (await ReplyDateOfAsync(asking)).Status);
        await ChangeAsync(asking, details => details.ReplyBy = null);
        Assert.Equal(ObligationStatus.Cancelled, (await ReplyDateOfAsync(asking)).Status);
    }

    [Fact]
    public async Task A_letter_moves_its_case_and_the_revision_that_it_asked_for_answers_it()
    {
        var first = await Flow.SendAsync("plan");
        App.GoTo(new(2027, 1, 20));
        var objection = await Filing.LogAsync(
            Plant.Manager,
            Incoming("Plan incomplete") with
            {
                ReplyBy = new(2027, 2, 19),
                Reference = "ARD 27-7",
            }
        );
        await Assert.ThrowsAsync<RefusedException>(() =>
            App.Get<LetterSteps>().RecordAsync(Plant.Manager, objection.Id, new("note", App.Today))
        );
        await App.Get<LetterSteps>().RecordAsync(Plant.Manager, objection.Id, new("object", App.Today));

        var record = await Flow.GetAsync();
        Assert.Equal(
            ("Send the plan", AgencyOutcome.RevisionRequested),
            (record.Case.Stage, (await ReadAsync(objection)).Outcome)
        );
        Assert.Equal(
            "From the letter “Plan incomplete” of January 20, 2027, reference ARD 27-7.",
            record.Events[^1].Note
        );
        Assert.Empty(record.Taken("note"));
        await Assert.ThrowsAsync<RefusedException>(() => ChangeAsync(objection, details => details.CaseId = null));

        App.GoTo(new(2027, 2, 1));
        var second = await Flow.SendAsync("plan");
        App.GoTo(new(2027, 2, 8));
        var approval = await Filing.LogAsync(Plant.Manager, Incoming("Plan approved"));

        var met = await ReplyDateOfAsync(objection);
        Assert.Equal((new DateOnly(2027, 2, 1), second.Id), (met.MetOn, met.SubmissionId));
        await using var db = App.Read();
        Assert.Equal([objection.Id], await db.AnswersTo(first.Id).Select(letter => letter.Id).ToListAsync());
        Assert.Equal([approval.Id], await db.AnswersTo(second.Id).Select(letter => letter.Id).ToListAsync());
    }

    [Fact]
    public async Task The_wait_is_counted_against_the_agencys_clock_and_the_follow_up_says_both()
    {
        var waits = App.Get<AgencyWaits>();
        Assert.Empty(await waits.ListAsync(Plant.Viewer, Plant.Id));
        var (_, sent) = await EmailThePlanAsync();

        // January 4 and 30 days is February 3.
        App.GoTo(new(2027, 2, 3));
        Assert.Equal(
            [(30, 0)],
            (await waits.ListAsync(Plant.Viewer, Plant.Id)).Select(wait => (wait.Days, wait.DaysOver))
        );
        App.GoTo(new(2027, 2, 4));
        var late = Assert.Single(await waits.ListAsync(Plant.Viewer, Plant.Id));
        Assert.Equal((31, 1), (late.Days, late.DaysOver));

        var draft = await App.Get<FollowUps>().ByMailAsync(Plant.Manager, Flow.Id, late.StepId);
        var paper = PdfText.Of(await App.Get<FollowUps>().OnPaperAsync(Plant.Manager, Flow.Id, late.StepId));
        foreach (
            var words in new[]
            {
                "Dear Example Agency Contact:",
                "On January 4, 2027 we sent you “Example plan”",
                "after 31 days",
                "Permit condition 9(b) ended on February 3, 2027",
            }
        )
        {
            Assert.Contains(words, draft.Text, StringComparison.Ordinal);
            Assert.Contains(words, paper, StringComparison.Ordinal);
        }

        Assert.Equal(sent.ThreadId, (await Sending.SendAsync(Plant.Manager, draft)).ThreadId);
        Assert.Equal(Smtp.Received[0].MessageId, Smtp.Received[1].InReplyTo);
        Assert.Equal(App.Today, Assert.Single(await waits.ListAsync(Plant.Viewer, Plant.Id)).LastAskedOn);
        await Flow.StepAsync("approve");
        Assert.Empty(await waits.ListAsync(Plant.Viewer, Plant.Id));
    }

    [Fact]
    public async Task Impossible_days_and_a_lost_edit_are_refused()
    {
        var letter = await Filing.LogAsync(
            Plant.Manager,
            Incoming("A call") with
            {
                SentOn = App.Today,
                ReplyBy = App.Today,
            }
        );
        LetterDetails[] wrong =
        [
            Incoming(""),
            Incoming("No day") with
            {
                ReceivedOn = null,
            },
            Incoming("Tomorrow") with
            {
                ReceivedOn = App.Today.AddDays(1),
            },
            Incoming("Before it left") with
            {
                SentOn = App.Today,
                ReceivedOn = App.Today.AddDays(-1),
            },
            Incoming("Reply too early") with
            {
                ReplyBy = App.Today.AddDays(-1),
            },
        ];
        foreach (var details in wrong)
        {
            await Assert.ThrowsAsync<RefusedException>(() => Filing.LogAsync(Plant.Manager, details));
        }

        await ChangeAsync(letter, details => details.Reference = "First");
        await Assert.ThrowsAsync<ConflictException>(() =>
            Filing.SaveAsync(Plant.Manager, letter.Id, letter.Version, Incoming("Second"))
        );
        Assert.Equal("First", Assert.Single(await ShelfAsync()).Reference);
    }

    [Fact]
    public async Task The_facilitys_own_people_read_and_find_it_and_only_its_managers_write()
    {
        var other = await TestPlant.AddAsync(App, "Example Works");
        await App.AddAsync(new CaseInvitation { CaseId = Flow.Id, UserId = Plant.Contractor.UserId!.Value });
        var letter = (await DropAsync(Eml("RW-2027-0001", body: "About the baghouse."))).Letter;
        var unfiled = (await DropAsync(Eml("Private", id: "2@agency.example.com"))).Letter;

        Assert.Equal(letter.Link, Assert.Single(await FoundAsync(Plant.Viewer)));
        Assert.False((await Log.GetAsync(Plant.Viewer, letter.Id)).MayManage);
        await Assert.ThrowsAsync<NotAllowedException>(() => Log.GetAsync(Plant.Viewer, unfiled.Id));
        await Assert.ThrowsAsync<NotAllowedException>(() =>
            Log.OpenAsync(Plant.Viewer, letter.Id, unfiled.Original!.Hash)
        );
        await Assert.ThrowsAsync<NotAllowedException>(() => Filing.LogAsync(Plant.Viewer, Incoming("Not mine to log")));
        await Assert.ThrowsAsync<NotAllowedException>(() => Drafts.ReplyAsync(Plant.Official, letter.Id));
        foreach (var outsider in new[] { Plant.Contractor, other.Manager })
        {
            Assert.Empty(await FoundAsync(outsider));
            await Assert.ThrowsAsync<NotAllowedException>(() =>
                Log.OpenAsync(outsider, letter.Id, letter.Original!.Hash)
            );
            await Assert.ThrowsAsync<NotAllowedException>(() => Log.ListAsync(outsider, new(Plant.Id)));
        }

        // The same message at another facility is that facility's own item, and cannot reach this case.
        var theirs = await App.Get<MailImport>()
            .DropAsync(
                other.Manager,
                other.Id,
                "m.eml",
                (await Log.OpenAsync(Plant.Manager, letter.Id, letter.Original!.Hash)).Content
            );
        Assert.Equal(
            (false, LetterStatus.Inbox, other.Id, null),
            (theirs.WasKnown, theirs.Letter.Status, theirs.Letter.FacilityId, theirs.Letter.CaseId)
        );

        async Task<IEnumerable<string>> FoundAsync(Actor actor) =>
            (await App.Get<Searching>().FindAsync(actor, "baghouse")).Hits.Select(hit => hit.Link);
    }
}
