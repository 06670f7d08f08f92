using System.Text;
using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Documents;
using RegWorkflow.Application.Search;
using RegWorkflow.Pdf;

namespace RegWorkflow.Application.Tests.Documents;

internal static class TestDocuments
{
    public static IncomingFile Bytes(string name, byte[] content) =>
        new(name, content.Length, () => new MemoryStream(content));

    public static IncomingFile Text(string name, string text) => Bytes(name, Encoding.UTF8.GetBytes(text));

    public static byte[] PdfOf(params string[] pages) =>
        PdfWriter.Write(
            new PdfLetter
            {
                Title = "Example",
                Letterhead = new("Example Supplier", []),
                Date = DateTimeOffset.UnixEpoch,
                Blocks =
                [
                    .. pages.SelectMany(page => new Block[] { new Paragraph(page), new PageBreak() }).SkipLast(1),
                ],
            }
        );

    public static async Task<Guid> UploadAsync(
        this TestApp app,
        TestPlant plant,
        IncomingFile file,
        DocumentDetails? details = null,
        Actor? actor = null
    )
    {
        var outcome = await app.Get<DocumentUploads>()
            .AddAsync(actor ?? plant.Manager, plant.Id, details ?? new(), [file])
            .SingleAsync();
        return outcome.DocumentId ?? throw new RefusedException(outcome.Message!);
    }

    public static async Task ChangeAsync(this TestApp app, Actor actor, Guid id, Action<DocumentDetails> change)
    {
        var document = (await app.Get<DocumentLibrary>().GetAsync(actor, id)).Row.Document;
        var details = DocumentDetails.Of(document);
        change(details);
        await app.Get<DocumentFiling>().UpdateAsync(actor, id, document.Version, details);
    }

    public static async Task<string> ReadAsync(this TestApp app, Actor actor, Guid id, int? version = null)
    {
        using var reader = new StreamReader((await app.Get<DocumentLibrary>().OpenAsync(actor, id, version)).Content);
        return await reader.ReadToEndAsync();
    }

    public static async Task<string[]> FindTitlesAsync(this TestApp app, Actor actor, string text) =>
        [.. (await app.Get<Searching>().FindAsync(actor, text)).Hits.Select(hit => hit.Title)];

    /// <summary>A bare case, to which the plant's contractor is invited.</summary>
    public static async Task<Case> AddContractedCaseAsync(this TestApp app, TestPlant plant)
    {
        var added = await app.AddAsync(
            new Case
            {
                FacilityId = plant.Id,
                Number = $"RW-{Guid.NewGuid():N}",
                ProcessId = "example",
                DefinitionHash = "",
                OpenedOn = app.Today,
            }
        );
        await app.AddAsync(new CaseInvitation { CaseId = added.Id, UserId = plant.Contractor.UserId!.Value });
        return added;
    }
}
