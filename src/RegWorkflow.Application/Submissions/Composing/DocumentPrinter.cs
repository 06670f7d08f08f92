using RegWorkflow.Application.Files;
using RegWorkflow.Pdf;
using RegWorkflow.Processes;

namespace RegWorkflow.Application.Submissions;

/// <summary>Sets a document's content as a PDF.</summary>
internal sealed class DocumentPrinter(FileStore files, TimeProvider clock)
{
    private const long MostBoundBytes = 500L * 1024 * 1024;

    /// <summary>Whether the file's pages go into the PDF. Any other file travels beside it.</summary>
    public static bool IsBound(StoredFile file) =>
        Path.GetExtension(file.Name).ToLowerInvariant() is ".pdf" or ".png" or ".jpg" or ".jpeg";

    public static string FileName(DocumentDraft draft, bool isDraft) =>
        FileStore.PlainName(
            $"{draft.Record.Case.Number} {draft.Document.Title.Replace('/', '-')}{(isDraft ? " DRAFT" : draft.Revision > 1 ? $" revision {draft.Revision}" : "")}.pdf"
        );

    /// <param name="signing">Null for a draft.</param>
    public async Task<byte[]> PrintAsync(DocumentDraft draft, DocumentContent content, Signing? signing)
    {
        var now = TimeZoneInfo.ConvertTimeBySystemTimeZoneId(clock.GetUtcNow(), draft.Record.Facility.TimeZone);
        var signature = DocumentFrame.Signature(draft, signing);
        Block[] salutation = content.Addressee is { } to ? [DocumentFrame.Salutation(to)] : [];
        Printable printable =
            draft.Document.Layout == DocumentLayout.Letter
                ? new PdfLetter
                {
                    Title = content.Title,
                    Letterhead = content.Letterhead,
                    Date = now,
                    Blocks = [.. salutation, .. content.Summary, .. content.Blocks, signature],
                }
                : new PdfReport
                {
                    Title = content.Title,
                    Letterhead = content.Letterhead,
                    Date = now,
                    Subtitle = Beyond(content.Title, draft.Record.Case.Title),
                    Summary = content.Summary is [] or [Heading, ..]
                        ? content.Summary
                        : [new Heading("Summary"), .. content.Summary],
                    Blocks = [.. content.Blocks, signature],
                };
        return await WriteAsync(
            printable with
            {
                Addressee = content.AddresseeLines,
                References = content.References,
                Attachments = await ReadAsync(content.Attachments),
                Draft = signing is null,
            }
        );
    }

    /// <summary>Refuses a PDF or picture that could not be bound in, while its owner still has another copy at hand.</summary>
    public async Task RequireBindableAsync(StoredFile file)
    {
        if (IsBound(file))
        {
            await WriteAsync(
                new PdfLetter
                {
                    Title = file.Name,
                    Letterhead = new("", []),
                    Date = clock.GetUtcNow(),
                    Blocks = [],
                    Attachments = await ReadAsync([file]),
                }
            );
        }
    }

    /// <summary>The parts of a case's title that the document's own title does not repeat.</summary>
    private static string Beyond(string title, string caseTitle) =>
        string.Join(
            ", ",
            caseTitle.Split(", ").Where(part => !title.Contains(part, StringComparison.OrdinalIgnoreCase))
        );

    // Off the caller's thread, which for a page is the one that answers its user.
    private static Task<byte[]> WriteAsync(Printable printable) => Task.Run(() => PdfWriter.Write(printable));

    private async Task<List<PdfAttachment>> ReadAsync(IReadOnlyList<StoredFile> attached)
    {
        if (attached.Sum(file => file.Length) > MostBoundBytes)
        {
            throw new RefusedException(
                $"The attachments come to more than {MostBoundBytes / 1024 / 1024} MB, the limit for one document."
            );
        }

        List<PdfAttachment> read = [];
        foreach (var file in attached)
        {
            read.Add(
                new(file.Name, await File.ReadAllBytesAsync(files.PathOf(file.Hash)))
                {
                    PlaceholderIfUnreadable = !IsBound(file),
                }
            );
        }

        return read;
    }
}
