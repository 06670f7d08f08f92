using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Correspondence;
using RegWorkflow.Application.Mail;
using RegWorkflow.Application.Tests.Mail;
using static RegWorkflow.Application.Tests.Correspondence.ExamplePlan;

namespace RegWorkflow.Application.Tests.Correspondence;

public sealed class MailboxTests : Office
{
    [Fact]
    public async Task A_submission_goes_out_by_smtp_and_its_reply_comes_back_by_imap_into_its_thread()
    {
        await using var imap = await LoopbackImap.StartAsync();
        await ConnectAsync(imap.Server, new() { Password = LoopbackImap.Password });
        var (_, sent) = await EmailThePlanAsync();
        var original = Assert.Single(Smtp.Received);
        Assert.Equal("replies@example.com", original.ReplyTo.ToString());

        // Received on the 6th, and first polled on the 8th.
        var arrival = App.Clock.GetUtcNow().AddDays(2);
        var reply = Eml("Your plan is approved", headers: $"In-Reply-To: <{original.MessageId}>\n");
        foreach (
            var message in new[]
            {
                "\0\u0001 not a message",
                original.ToString(),
                reply,
                reply,
                Eml("Newsletter", "2@agency.example.com"),
            }
        )
        {
            imap.Deliver(message, arrival);
        }

        App.GoTo(new(2027, 1, 8));
        await App.SweepAsync();
        await App.RestartAsync();
        await App.SweepAsync();

        var thread = (await Log.GetAsync(Plant.Viewer, sent.Id)).Thread.Select(row => row.Letter).ToList();
        Assert.Equal([sent.Subject, "Your plan is approved"], thread.Select(letter => letter.Subject));
        Assert.Equal((Flow.Id, true), (thread[1].CaseId, thread[1].IsNew));
        Assert.Equal(2, (await ShelfAsync(LetterShelf.Inbox)).Count);
        Assert.Single(Smtp.Received, message => message.Subject == "Example Mill: New mail: Your plan is approved");
        Assert.True((await DropAsync(reply)).WasKnown);
        Assert.Equal(5, imap.Files.Count(name => !name.EndsWith('S')));

        Assert.Equal(CaseStatus.Open, (await Flow.GetAsync()).Status);
        await App.Get<LetterSteps>().RecordAsync(Plant.Manager, thread[1].Id, new("approve", thread[1].On));
        Assert.Equal(CaseStatus.Complete, (await Flow.GetAsync()).Status);

        await Sending.SendAsync(Plant.Manager, await Drafts.ReplyAsync(Plant.Manager, thread[1].Id));
        Assert.Equal([original.MessageId!, "1@agency.example.com"], Smtp.Received[^1].References);
    }

    [Fact]
    public async Task A_bounce_raises_an_alarm_and_mail_of_no_facility_is_for_administrators()
    {
        await using var imap = await LoopbackImap.StartAsync();
        await ConnectAsync(imap.Server, new() { Password = LoopbackImap.Password });
        var other = await TestPlant.AddAsync(App, "Example Works");
        var (_, sent) = await EmailThePlanAsync();
        var report =
            $"--b\n\nNo such user.\n--b\nContent-Type: message/delivery-status\n\nReporting-MTA: dns; example.com\n\nFinal-Recipient: rfc822; agency@example.com\nAction: failed\nStatus: 5.1.1\n\n--b\nContent-Type: text/rfc822-headers\n\nMessage-ID: <{sent.MessageId}>\n\n--b--";
        imap.Deliver(
            Eml(
                "Undeliverable",
                headers: "Content-Type: multipart/report; report-type=delivery-status; boundary=b\n",
                body: report
            ),
            App.Clock.GetUtcNow()
        );
        imap.Deliver(
            Eml("Away", "2@agency.example.com", $"In-Reply-To: <{sent.MessageId}>\nAuto-Submitted: auto-replied\n"),
            App.Clock.GetUtcNow()
        );
        imap.Deliver(Eml("To whom it may concern", "3@agency.example.com"), App.Clock.GetUtcNow());

        await App.SweepAsync();

        var bounce = Assert.Single(await ShelfAsync(LetterShelf.Unanswered));
        Assert.Equal((true, sent.Id), (bounce.IsBounce, bounce.ParentId));
        Assert.Single(Smtp.Received, message => message.Subject!.Contains("did not arrive", StringComparison.Ordinal));
        Assert.Empty(await ShelfAsync(LetterShelf.Inbox));
        var stray = Assert
            .Single(
                (
                    await Log.ListAsync(
                        await App.MakeAdministratorAsync(other.Viewer),
                        new(other.Id, LetterShelf.Inbox)
                    )
                ).Items
            )
            .Letter;
        await Filing.SaveAsync(other.Viewer, stray.Id, stray.Version, LetterDetails.Of(stray, other.Id));
        Assert.Equal(stray.Id, Assert.Single((await Log.ListAsync(other.Manager, new(other.Id))).Items).Letter.Id);
    }

    [Fact]
    public async Task A_wrong_password_raises_a_warning_and_an_oauth2_token_signs_in()
    {
        await using var imap = await LoopbackImap.StartAsync();
        await ConnectAsync(imap.Server, new() { Password = "a wrong password" });
        imap.Deliver(Eml("Waiting"), App.Clock.GetUtcNow());
        for (var look = 0; look < 3; look++)
        {
            Assert.Null(await App.Get<MailHealth>().WarningAsync(Actor.System));
            App.Clock.Advance(TimeSpan.FromMinutes(10));
            await App.SweepAsync();
        }

        Assert.Contains(
            "refused the sign-in",
            (await App.Get<MailHealth>().WarningAsync(Actor.System))?.Cause,
            StringComparison.Ordinal
        );

        await using var provider = await LoopbackTokens.StartAsync(LoopbackImap.Password);
        await ConnectAsync(
            imap.Server with
            {
                TokenUrl = $"{provider.Urls.Single()}/token",
                ClientId = "example",
            },
            new() { ClientSecret = LoopbackTokens.ClientSecret }
        );
        Assert.Equal(
            (true, "The mailbox was read. New messages: 1."),
            await App.Get<Mailbox>().CheckAsync(Actor.System)
        );
        Assert.Null(await App.Get<MailHealth>().WarningAsync(Actor.System));
    }

    private async Task ConnectAsync(MailServer server, MailSecrets secrets)
    {
        var settings = App.Get<MailSettings>();
        await settings.SaveAsync(
            Actor.System,
            MailProtocol.Imap,
            server,
            secrets,
            (await settings.ReadAsync(Actor.System, MailProtocol.Imap)).Version
        );
    }
}
