using System.Text;
using MimeKit;
using RegWorkflow.Application.Correspondence;
using RegWorkflow.Application.Obligations;
using RegWorkflow.Application.Submissions;
using RegWorkflow.Application.Tests.Mail;

namespace RegWorkflow.Application.Tests.Correspondence;

/// <summary>A plant with a mail server and one open case, in which the agency has 30 days to answer a plan.</summary>
public abstract class Office : IAsyncLifetime
{
    internal const string Workflow = """
        id: example-plan
        version: 1
        title: Example plan
        citation: Permit condition 9
        summary: Send a plan for approval.
        group: Other
        facts:
          sent: { label: Day it was sent, type: date, later: true, phrase: the plan was sent }
        deadlines:
          decision: { title: Decision on the plan, party: agency, citation: Permit condition 9(b), due: { days: 30, after: sent }, metBy: [approve, object], reopenedBy: send }
        tracks:
          plan:
            title: Plan
            start: Being written
            done: Approved
            steps:
              send: { title: Send the plan, recorded: Plan sent, from: Being written, to: Sent, sends: plan, sets: { sent: $date } }
              approve: { title: Record the approval, recorded: Plan approved, by: agency, outcome: approved, from: Sent, to: Approved }
              object: { title: Record a request to revise, recorded: Revision requested, by: agency, outcome: revision-requested, from: Sent, to: Being written }
              note: { title: Record a note, recorded: Noted, optional: true }
        documents:
          plan: { title: Example plan, citation: Permit condition 9(a), template: example-plan, signer: official }
        """;

    internal LoopbackSmtp Smtp { get; } = new();

    internal TestApp App { get; private set; } = null!;

    internal TestPlant Plant { get; private set; } = null!;

    internal CaseFlow Flow { get; private set; } = null!;

    internal LetterLog Log => App.Get<LetterLog>();

    internal LetterFiling Filing => App.Get<LetterFiling>();

    internal LetterSending Sending => App.Get<LetterSending>();

    internal MailDrafts Drafts => App.Get<MailDrafts>();

    public async ValueTask InitializeAsync()
    {
        App = await TestApp.StartAsync(Smtp.Settings());
        await File.WriteAllTextAsync(Path.Combine(Directory.CreateDirectory(App.Folder.Workflows).FullName, "example-plan.yaml"), Workflow);
        await File.WriteAllTextAsync(Path.Combine(Directory.CreateDirectory(App.Folder.Templates).FullName, "example-plan.liquid"), "<p>The plan.</p>");
        await App.RestartAsync();
        Plant = await TestPlant.AddAsync(App);
        Flow = await CaseFlow.OpenAsync(App, Plant, "example-plan");
    }

    public async ValueTask DisposeAsync()
    {
        await App.DisposeAsync();
        await Smtp.DisposeAsync();
        GC.SuppressFinalize(this);
    }

    /// <summary>A message from the agency, as a mail program saves it.</summary>
    internal static string Eml(string subject, string id = "1@agency.example.com", string headers = "", string body = "Thank you.") =>
        $"From: Example Reviewer <agency@example.com>\nTo: air@example.com\nDate: Mon, 4 Jan 2027 09:00:00 -0500\nSubject: {subject}\nMessage-ID: <{id}>\n{headers}\n{body}\n".ReplaceLineEndings("\r\n");

    internal static byte[] BytesOf(MimePart part)
    {
        using var bytes = new MemoryStream();
        part.Content!.DecodeTo(bytes);
        return bytes.ToArray();
    }

    internal Task<ImportedMail> DropAsync(string eml) => DropAsync(Encoding.UTF8.GetBytes(eml));

    internal Task<ImportedMail> DropAsync(byte[] eml, string name = "message.eml") =>
        App.Get<MailImport>().DropAsync(Plant.Manager, Plant.Id, name, new MemoryStream(eml));

    internal async Task<(Submission Submission, Letter Letter)> EmailThePlanAsync()
    {
        var signed = await Flow.SignAsync("plan");
        return (signed, await Sending.SendAsync(Plant.Manager, await Drafts.ForSubmissionAsync(Plant.Manager, signed.Id)));
    }

    internal LetterDetails Incoming(string subject) =>
        new() { FacilityId = Plant.Id, CaseId = Flow.Id, Party = "Example Agency", Subject = subject, ReceivedOn = App.Today };

    internal async Task<List<Letter>> ShelfAsync(LetterShelf shelf = LetterShelf.Log) =>
        [.. (await Log.ListAsync(Plant.Manager, new(Plant.Id, shelf))).Items.Select(row => row.Letter)];

    internal async Task<Letter> ReadAsync(Letter letter) => (await Log.GetAsync(Plant.Manager, letter.Id)).Row.Letter;

    internal async Task<Obligation> ReplyDateOfAsync(Letter letter) => (await App.AllAsync<Obligation>()).Single(o => o.SourceId == letter.Id);

    internal async Task ChangeAsync(Letter letter, Action<LetterDetails> change)
    {
        var current = await ReadAsync(letter);
        var details = LetterDetails.Of(current, Plant.Id);
        change(details);
        await Filing.SaveAsync(Plant.Manager, current.Id, current.Version, details);
    }
}
