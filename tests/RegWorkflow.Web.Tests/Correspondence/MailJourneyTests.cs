using System.Globalization;
using System.Net;
using Microsoft.Playwright;
using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Application.Submissions;
using RegWorkflow.Application.Tests.Correspondence;
using RegWorkflow.Application.Tests.Mail;
using static Microsoft.Playwright.Assertions;

namespace RegWorkflow.Web.Tests.Correspondence;

public sealed class MailJourneyTests
{
    [Fact]
    public async Task A_manager_sets_up_mail_sends_a_submission_and_acts_on_the_reply()
    {
        await using var smtp = new LoopbackSmtp();
        await using var server = await TestServer.StartAsync();
        var (user, plan) = await PrepareAsync(server);
        await using var manager = await Visitor.SignInAsync(server, user);

        await SetUpMailAsync(manager, smtp);
        await SubscribeAsync(manager);
        await SendAsync(manager, plan);
        var sent = Assert.Single(smtp.Received, message => message.To.ToString() == "agency@example.com");
        Assert.Single(sent.Attachments);

        server.Clock.GoTo(server.Today.AddDays(35));
        await manager.GoToAsync("/");
        await manager.SeesAsync("35 days, 5 over");
        await LookAsync(manager, "home-waiting");
        await manager.ClickAsync("Follow up by e-mail");
        await Expect(manager.Input("Message"))
            .ToHaveValueAsync(new System.Text.RegularExpressions.Regex("no decision on record after 35 days"));

        await ActOnTheReplyAsync(manager, sent.MessageId!);
        await manager.GoToAsync($"/{plan.Link}/correspondence");
        await manager.SeesAsync("Revision requested");
        await manager.SeesAsync("Send the plan");
        await LookAsync(manager, "case-correspondence");
        await manager.GoToAsync("/settings/delivery-log");
        await manager.SeesAsync("queued as 4711");
        await LookAsync(manager, "delivery-log");
    }

    private static async Task SetUpMailAsync(Visitor manager, LoopbackSmtp smtp)
    {
        await manager.SeesAsync("No mail server is set");
        await manager.ClickAsync("Mail settings");
        await manager.ClickAsync("Set the mail server");
        await manager.FillAsync("Host", "127.0.0.1");
        await manager.ChooseAsync("Encryption", "No encryption");
        await manager.FillAsync("Port", smtp.Port.ToString(CultureInfo.InvariantCulture));
        await manager.FillAsync("E-mail address", "air@example.com");
        await LookAsync(manager, "mail-server");
        await manager.ChooseAsync("Sign-in", "None");
        await manager.ClickAsync("Save");
        await Expect(manager.Page.GetByText("No mail server is set")).ToHaveCountAsync(0);
        await manager.ClickAsync("Send me a test message");
        await manager.SeesAsync("Accepted by 127.0.0.1");
        await LookAsync(manager, "mail-settings");
    }

    private static async Task SubscribeAsync(Visitor manager)
    {
        await manager.ClickAsync("Reminders");
        await manager.ClickAsync("Make my address");
        var feed =
            new Uri(manager.Page.Url).GetLeftPart(UriPartial.Authority)
            + new Uri(await manager.Input("Your private address").InputValueAsync()).AbsolutePath;
        await LookAsync(manager, "reminders");
        using var calendar = new HttpClient();
        Assert.StartsWith("BEGIN:VCALENDAR", await calendar.GetStringAsync(new Uri(feed)), StringComparison.Ordinal);
        await manager.ClickAsync("Revoke");
        await manager.ClickAsync("Revoke it");
        await manager.SeesAsync("The feed is revoked.");
        Assert.Equal(HttpStatusCode.NotFound, (await calendar.GetAsync(new Uri(feed))).StatusCode);
    }

    private static async Task SendAsync(Visitor manager, Case plan)
    {
        await manager.GoToAsync($"/{plan.Link}/submissions");
        await manager.ClickAsync("E-mail it");
        await Expect(manager.Input("To")).ToHaveValueAsync("agency@example.com");
        await LookAsync(manager, "write");
        await manager.ClickAsync("Preview");
        await manager.SeesAsync("certified by Example Administrator");
        await LookAsync(manager, "preview");
        await manager.ClickAsync("Send");
        await manager.SeesAsync("Message as sent.eml");
        await LookAsync(manager, "sent");
    }

    private static async Task ActOnTheReplyAsync(Visitor manager, string messageId)
    {
        await manager.ClickAsync("Correspondence");
        var html =
            "<p>Please <b>revise</b> section 2.</p><img src='https://outside.invalid/pixel'><script>document.body.remove()</script>";
        await manager.UploadAsync(
            "Import e-mail",
            [
                ("broken.eml", "This is no message."),
                (
                    "reply.eml",
                    ExamplePlan.Eml(
                        "Your plan",
                        headers: $"In-Reply-To: <{messageId}>\nContent-Type: text/html\n",
                        body: html
                    )
                ),
            ]
        );
        await manager.SeesAsync("could not be read as an e-mail message");
        await manager.SeesAsync("Filed on its case.");
        await LookAsync(manager, "log");

        await manager.ClickAsync("Your plan");
        await manager.SeesAsync("Does this move the case?");
        await LookAsync(manager, "reply");
        await manager.ClickAsync("Show with its formatting");
        await Expect(manager.Page.FrameLocator("iframe").Locator("b")).ToHaveTextAsync("revise");
        await manager.ClickAsync("Record a request to revise");
        await manager.ClickAsync("Record");
        await manager.SeesAsync("Moved its case");
        await manager.ClickAsync("Show as text");
        await manager.ClickAsync("Change, or set a reply-by date");
        await manager.FillAsync("Reply by", "12/31/2030");
        await manager.ClickAsync("Save");
        await manager.SeesAsync("Reply by Dec 31, 2030");

        await manager.ClickAsync("Log an answer");
        await manager.FillAsync("Tracking or receipt number", "9400 0000");
        await Expect(manager.Input("This is the reply that is due by Dec 31, 2030")).ToBeCheckedAsync();
        await LookAsync(manager, "log-dialog");
        await manager.ClickAsync("Save");
        await manager.SeesAsync("Answered");
    }

    private static async Task LookAsync(Visitor visitor, string name)
    {
        await visitor.ScreenshotAsync(name);
        await visitor.CheckAccessibilityAsync();
    }

    private static async Task<(AppUser User, Case Plan)> PrepareAsync(TestServer server)
    {
        await ExamplePlan.DefineAsync(server.Folder);
        await server.RestartAsync();
        var user = await server.AddAdministratorAsync();
        var facility = await server.AddAsync(
            new Facility
            {
                Name = "Example Mill",
                Address = "1 Example Street",
                TrackedFrom = server.Today,
            }
        );
        await server.AddAsync(
            new Membership
            {
                UserId = user.Id,
                FacilityId = facility.Id,
                Role = Role.ResponsibleOfficial,
            }
        );
        await server.AddAsync(
            new Contact
            {
                FacilityId = facility.Id,
                Kind = ContactKind.Agency,
                Name = "Example Reviewer",
                Email = "agency@example.com",
            }
        );
        var boiler = await server.AddAsync(new Device { FacilityId = facility.Id, Name = "Boiler 1" });
        var plan = await server
            .Get<CaseOpening>()
            .OpenAsync(user.AsActor(), new(facility.Id, "example-plan", boiler.Id, new Dictionary<string, string>()));
        var signing = server.Get<SubmissionSigning>();
        await signing.SignAsync(
            user.AsActor(),
            (await signing.ReviewAsync(user.AsActor(), plan.Id, "plan")).Id,
            TestServer.Password
        );
        return (user, plan);
    }
}
