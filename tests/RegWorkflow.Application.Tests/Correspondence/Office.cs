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
        await ExamplePlan.DefineAsync(App.Folder);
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
        return (
            signed,
            await Sending.SendAsync(Plant.Manager, await Drafts.ForSubmissionAsync(Plant.Manager, signed.Id))
        );
    }

    internal LetterDetails Incoming(string subject) =>
        new()
        {
            FacilityId = Plant.Id,
            CaseId = Flow.Id,
            Party = "Example Agency",
            Subject = subject,
            ReceivedOn = App.Today,
        };

    internal async Task<List<Letter>> ShelfAsync(LetterShelf shelf = LetterShelf.Log) =>
        [.. (await Log.ListAsync(Plant.Manager, new(Plant.Id, shelf))).Items.Select(row => row.Letter)];

    internal async Task<Letter> ReadAsync(Letter letter) => (await Log.GetAsync(Plant.Manager, letter.Id)).Row.Letter;

    internal async Task<Obligation> ReplyDateOfAsync(Letter letter) =>
        (await App.AllAsync<Obligation>()).Single(o => o.SourceId == letter.Id);

    internal async Task ChangeAsync(Letter letter, Action<LetterDetails> change)
    {
        var current = await ReadAsync(letter);
        var details = LetterDetails.Of(current, Plant.Id);
        change(details);
        await Filing.SaveAsync(Plant.Manager, current.Id, current.Version, details);
    }
}
