using System.Text;
using MimeKit;
using RegWorkflow.Application.Files;

namespace RegWorkflow.Application.Correspondence;

/// <summary>Takes the text and the attachments out of a message.</summary>
internal static class MailContent
{
    private const int LongestText = 100_000;
    private const int LargestLogo = 20_000;
    private static readonly Encoding Windows1252 = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

    public static async Task ReadAsync(MimeMessage message, Letter letter, FileStore files)
    {
        var (plain, html) = (message.TextBody, message.HtmlBody);
        var whole = (string.IsNullOrWhiteSpace(plain) ? HtmlText.Of(html ?? "") : plain)
            .ReplaceLineEndings("\n")
            .Trim();
        letter.Text = AsMeant(whole.Length > LongestText ? whole[..LongestText] : whole);

        var parts = message
            .BodyParts.Where(part => IsAttachment(part, plain, html))
            .Take(LetterFiling.MostAttachments + 1)
            .ToList();
        foreach (var part in parts.Take(LetterFiling.MostAttachments))
        {
            letter.Attachments.Add(await SaveAsync(part, files));
        }

        letter.Remark =
            parts.Count > LetterFiling.MostAttachments
                ? $"Only its first {LetterFiling.MostAttachments} attachments are listed. The original message has them all."
            : whole.Length > LongestText ? "Only the start of its text is shown. The original message has all of it."
            : message.BodyParts.OfType<TextPart>().FirstOrDefault() is { } body && IsGuessed(body)
                ? "The message names no character set and was read as Windows-1252, so some letters may be wrong."
            : "";
    }

    // Mail that claims Latin-1, or nothing, is in Windows-1252: its quotes and dashes would read as control characters.
    public static string AsMeant(string text) =>
        string.Concat(text.Select(c => c is >= '\x80' and <= '\x9F' ? Windows1252.GetString([(byte)c])[0] : c));

    private static bool IsGuessed(TextPart body) =>
        body.ContentType.Charset is null
        && !Ascii.IsValid(body.GetText(out var encoding))
        && encoding.CodePage == Encoding.Latin1.CodePage;

    // Some programs send PDFs "inline" and split the text around them, so all counts but the body and a signature's logo.
    private static bool IsAttachment(MimeEntity part, string? plain, string? html) =>
        part switch
        {
            { IsAttachment: true } => true,
            TextPart { FileName: null, Text: var text } and ({ IsPlain: true } or { IsHtml: true }) => text != plain
                && text != html
                && !string.IsNullOrWhiteSpace(text),
            MimePart { ContentId: not null, Content.Stream.Length: < LargestLogo } => html is null
                || !part.ContentType.IsMimeType("image", "*"),
            _ => true,
        };

    private static async Task<StoredFile> SaveAsync(MimeEntity part, FileStore files)
    {
        await using var copy = File.Create(Path.GetTempFileName(), 4096, FileOptions.DeleteOnClose);
        await (
            part switch
            {
                MessagePart { Message: { } enclosed } => enclosed.WriteToAsync(copy),
                MimePart { Content: { } content } => content.DecodeToAsync(copy),
                _ => Task.CompletedTask,
            }
        );
        copy.Position = 0;
        var extension =
            part is MessagePart ? ".eml"
            : MimeTypes.TryGetExtension(part.ContentType.MimeType, out var known) ? known
            : ".txt";
        return await files.SaveAsync(
            part.ContentDisposition?.FileName ?? part.ContentType.Name ?? $"attachment{extension}",
            copy
        );
    }
}
