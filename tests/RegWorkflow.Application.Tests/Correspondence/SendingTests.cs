using System.Security.Cryptography;
using MimeKit;
using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Correspondence;
using RegWorkflow.Application.Mail;
using RegWorkflow.Application.Submissions;
using RegWorkflow.Application.Tests.Mail;

namespace RegWorkflow.Application.Tests.Correspondence;

public sealed class SendingTests : Office
{
    [Fact]
    public async Task The_certified_bytes_go_once_as_previewed_and_the_message_as_sent_is_the_proof()
    {
        var signed = await Flow.SignAsync("plan");
        var draft = await Drafts.ForSubmissionAsync(Plant.Manager, signed.Id) with
        {
            Cc = "Example Tester <contractor@example.com>; agency@example.com",
            Subject = "Our plan\r\nBcc: other@example.com",
        };
        var preview = await Sending.PreviewAsync(Plant.Manager, draft);
        Assert.Empty(Smtp.Received);

        var letter = await Sending.SendAsync(Plant.Manager, draft);
        await Sending.SendAsync(Plant.Manager, draft);

        var message = Assert.Single(Smtp.Received);
        Assert.Equal("[RW-2027-0001] Our plan Bcc: other@example.com", message.Subject);
        Assert.Equal(
            ("agency@example.com", "contractor@example.com", 0),
            (message.To.ToString(), message.Cc.ToString(), message.Bcc.Count)
        );
        Assert.Equal(
            (preview.Subject, preview.Text),
            (message.Subject, message.TextBody!.ReplaceLineEndings("\n").Trim())
        );
        Assert.Equal([signed.File], preview.Attachments);
        Assert.Equal(
            signed.File.Hash,
            Convert.ToHexStringLower(SHA256.HashData(BytesOf((MimePart)Assert.Single(message.Attachments))))
        );

        var delivery = (await SubmissionAsync()).Delivery!;
        Assert.Equal(
            (DeliveryMethod.Email, App.Today, message.MessageId),
            (delivery.Method, delivery.On, delivery.Reference)
        );
        await using var proof = (await Log.OpenAsync(Plant.Viewer, letter.Id, delivery.Proof!.Hash)).Content;
        Assert.Equal(message.ToString().TrimEnd(), (await MimeMessage.LoadAsync(proof)).ToString().TrimEnd());
        Assert.Contains("queued as 4711", Assert.Single(await ShelfAsync()).Receipt, StringComparison.Ordinal);
        Assert.Equal(Plant.Manager.Name, Assert.Single((await Flow.GetAsync()).Taken("send")).RecordedBy);
    }

    [Fact]
    public async Task A_delivery_is_recorded_only_when_the_server_accepts_and_with_that_day()
    {
        Smtp.IsDown = true;
        var (signed, letter) = await EmailThePlanAsync();
        Assert.Equal(
            (LetterStatus.Sending, SubmissionStatus.Frozen),
            (letter.Status, (await SubmissionAsync()).Status)
        );
        await Assert.ThrowsAsync<RefusedException>(async () =>
            await Sending.SendAsync(Plant.Manager, await Drafts.ForSubmissionAsync(Plant.Manager, signed.Id))
        );

        // 21:00 on the 5th in New Hampshire. The app stops right after the server's answer, and starts days later.
        Smtp.IsDown = false;
        App.Clock.SetUtcNow(new(2027, 1, 6, 2, 0, 0, TimeSpan.Zero));
        await App.Get<MailSender>().SendAsync(letter.MailId!.Value);
        App.GoTo(new(2027, 1, 9));
        await App.RestartAsync();
        await App.SendMailAsync();

        Assert.Single(Smtp.Received);
        Assert.Equal(new DateOnly(2027, 1, 5), Assert.Single((await Flow.GetAsync()).Taken("send")).On);
        Assert.Equal(new DateOnly(2027, 1, 5), Assert.Single(await ShelfAsync()).SentOn);
    }

    [Fact]
    public async Task A_refused_message_delivers_nothing_tells_the_manager_and_can_be_mended()
    {
        Smtp.UnknownRecipient = "agency@example.com";
        var (signed, letter) = await EmailThePlanAsync();
        await App.SendMailAsync();

        Assert.Equal(
            (LetterStatus.NotSent, SubmissionStatus.Frozen),
            (letter.Status, (await SubmissionAsync()).Status)
        );
        Assert.Contains("refused agency@example.com", Assert.Single(Smtp.Received).TextBody, StringComparison.Ordinal);
        Assert.Single(await ShelfAsync(LetterShelf.Unanswered));

        var again = await Drafts.AgainAsync(Plant.Manager, letter.Id) with { To = "reviewer@example.com" };
        Assert.Contains(
            "reviewer@example.com",
            Assert.Single((await Sending.PreviewAsync(Plant.Manager, again)).Warnings),
            StringComparison.Ordinal
        );
        Assert.Equal([signed.File], (await Sending.SendAsync(Plant.Manager, again)).Attachments);
        Assert.Equal(SubmissionStatus.Sent, (await SubmissionAsync()).Status);
        Assert.Empty(await ShelfAsync(LetterShelf.Unanswered));
    }

    [Theory]
    [InlineData("stopped")]
    [InlineData("replaced")]
    [InlineData("carried over by hand")]
    public async Task A_waiting_submission_stays_back_once_it_is(string what)
    {
        Smtp.IsDown = true;
        var (signed, letter) = await EmailThePlanAsync();
        await (
            what switch
            {
                "stopped" => Sending.StopAsync(Plant.Manager, letter.Id),
                "replaced" => Flow.SignAsync("plan"),
                _ => App.Get<SubmissionDeliveries>()
                    .RecordAsync(Plant.Manager, signed.Id, new(DeliveryMethod.Hand, App.Today, "", "", null)),
            }
        );

        Smtp.IsDown = false;
        App.Clock.Advance(TimeSpan.FromHours(1));
        await App.SendMailAsync();

        Assert.DoesNotContain(Smtp.Received, message => message.Recipient() == "agency@example.com");
        Assert.Equal(LetterStatus.NotSent, (await ReadAsync(letter)).Status);
    }

    [Fact]
    public async Task A_draft_cannot_go_as_the_submission_and_only_a_manager_sends()
    {
        var both = await App.AddUserAsync(Plant.Id, Role.Manager, Role.ResponsibleOfficial);
        var unsigned = await App.Get<SubmissionSigning>().ReviewAsync(both, Flow.Id, "plan");
        var draft = await Drafts.NewAsync(both, Plant.Id, Flow.Id);

        var refusal = await Assert.ThrowsAsync<RefusedException>(() =>
            Sending.SendAsync(both, draft with { SubmissionId = unsigned.Id })
        );
        Assert.Contains("never a draft", refusal.Message, StringComparison.Ordinal);
        await Assert.ThrowsAsync<NotAllowedException>(() => Sending.SendAsync(Plant.Official, draft));
        await Assert.ThrowsAsync<NotAllowedException>(() => Sending.SendAsync(Actor.System, draft));
        await Assert.ThrowsAsync<RefusedException>(() =>
            Sending.SendAsync(both, draft with { To = "agency at example.com" })
        );
        Assert.Empty(Smtp.Received);
        Assert.Empty(await ShelfAsync());
    }

    [Fact]
    public async Task Without_a_mail_server_nothing_is_sent_or_logged()
    {
        await using var app = await TestApp.StartAsync();
        var plant = await TestPlant.AddAsync(app);
        var draft = await app.Get<MailDrafts>().NewAsync(plant.Manager, plant.Id) with { Subject = "A question" };

        var refusal = await Assert.ThrowsAsync<RefusedException>(() =>
            app.Get<LetterSending>().SendAsync(plant.Manager, draft)
        );

        Assert.StartsWith("No mail server is set", refusal.Message, StringComparison.Ordinal);
        Assert.Empty(await app.AllAsync<Letter>());
    }

    private async Task<Submission> SubmissionAsync() => Assert.Single((await Flow.ViewAsync()).Submissions);
}
