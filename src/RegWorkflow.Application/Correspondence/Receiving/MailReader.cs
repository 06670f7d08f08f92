using System.Security.Cryptography;
using System.Text;
using MimeKit;
using MimeKit.Utils;
using RegWorkflow.Application.Files;
using RegWorkflow.Application.Mail;

namespace RegWorkflow.Application.Correspondence;

/// <summary>A message as an item that has no place and no days yet.</summary>
internal sealed record ReadMail(Letter Letter, DateTimeOffset? SentAt, DateTimeOffset? ReceivedAt);

/// <summary>Reads a stored message. What cannot be read stays in the original, and the item says so.</summary>
internal sealed class MailReader(FileStore files)
{
    private const int LongestText = 100_000;
    private const int LongestId = 300;
    private const int MostReferences = 50;
    private static readonly ParserOptions Options = new() { MaxMimeDepth = 50, MaxAddressGroupDepth = 2 };
    private static readonly Encoding Windows1252 = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;
    private static readonly byte[] CompoundFile = [0xD0, 0xCF, 0x11, 0xE0];

    public async Task<ReadMail> ReadAsync(StoredFile original)
    {
        await using var content = files.Open(original);
        using var message = await LoadAsync(content);
        if (message is null)
        {
            var advice = Start(content).AsSpan().StartsWith(CompoundFile)
                ? "It is in Outlook's own .msg format; save it as .eml."
                : "It is damaged, or is no .eml file.";
            return new(
                Unread(
                    original.Name,
                    original.Hash,
                    $"This could not be read as an e-mail message, and is kept as it came. {advice}",
                    original
                ),
                null,
                null
            );
        }

        var from = message.From.Mailboxes.FirstOrDefault();
        var references = ReferencesOf(message);
        var letter = new Letter
        {
            Channel = LetterChannel.Email,
            Original = original,
            Party = MailText.OneLine(
                from is null ? "Unknown sender"
                : string.IsNullOrEmpty(from.Name) ? from.Address
                : $"{from.Name} <{from.Address}>"
            ),
            Subject = MailText.OneLine(AsMeant(message.Subject ?? "")) is { Length: > 0 } subject
                ? subject
                : "(no subject)",
            Envelope = new(
                MailText.OneLine(from?.Address ?? ""),
                Addresses(message.ReplyTo).FirstOrDefault() ?? "",
                Addresses(message.To),
                Addresses(message.Cc),
                references,
                message.HtmlBody is not null
            ),
            MessageId = IsId(message.MessageId) ? message.MessageId : null,
            InReplyTo = references.LastOrDefault(),
            IsAutomatic =
                message.Body is MultipartReport
                || message
                    .Headers[HeaderId.AutoSubmitted]
                    ?.StartsWith("auto-replied", StringComparison.OrdinalIgnoreCase) == true,
            IsBounce =
                message.Body is MultipartReport
                && message.BodyParts.OfType<MessageDeliveryStatus>().Any(ReportsFailure),
        };
        await ReadContentAsync(message, letter);
        var isCutOff = IsCutOff(message, content);
        letter.Remark = isCutOff
            ? "The message ends early, so its text or its last attachment may be incomplete."
            : letter.Remark;
        DateTimeOffset? sent = message.Date == DateTimeOffset.MinValue ? null : message.Date;
        letter.Fingerprint = FingerprintOf(letter, sent, isCutOff);
        return new(letter, sent, ArrivalOf(message));
    }

    public static Letter Unread(string subject, string fingerprint, string remark, StoredFile? original = null) =>
        new()
        {
            Channel = LetterChannel.Email,
            Party = "Unknown sender",
            Subject = subject,
            Fingerprint = fingerprint,
            Remark = remark,
            Original = original,
        };

    /// <returns>Null for what is no message. A message reads its parts from the stream for as long as it is used.</returns>
    public static async Task<MimeMessage?> LoadAsync(Stream content)
    {
        // An editor may have put a byte-order mark or empty lines in front, or saved it as UTF-16.
        var start = Start(content);
        if (start is [0xFF, 0xFE, ..] or [0xFE, 0xFF, ..])
        {
            using var reader = new StreamReader(content, leaveOpen: true);
            content = new MemoryStream(Encoding.UTF8.GetBytes((await reader.ReadToEndAsync()).TrimStart()));
        }
        else
        {
            content.Position = Math.Max(0, start.AsSpan().IndexOfAnyExcept("\uFEFF\r\n \t"u8));
        }

        try
        {
            var message = await MimeMessage.LoadAsync(Options, content, persistent: true);
            if (message.From.Count > 0 || message.Headers.Contains(HeaderId.MessageId))
            {
                return message;
            }

            message.Dispose();
            return null;
        }
        catch (FormatException)
        {
            return null;
        }
    }

    private static byte[] Start(Stream content)
    {
        var start = new byte[Math.Min(content.Length, 1024)];
        content.Position = 0;
        content.ReadExactly(start);
        content.Position = 0;
        return start;
    }

    private async Task ReadContentAsync(MimeMessage message, Letter letter)
    {
        var (plain, html) = (message.TextBody, message.HtmlBody);
        var text = AsMeant(string.IsNullOrWhiteSpace(plain) ? HtmlText.Of(html ?? "") : plain)
            .ReplaceLineEndings("\n")
            .Trim();
        letter.Text = text.Length > LongestText ? text[..LongestText] : text;

        // Apple Mail sends PDFs "inline", and splits the text around them: only the body and a signature's pictures are no attachment.
        var parts = message
            .BodyParts.Where(part =>
                part.IsAttachment
                || part switch
                {
                    TextPart { FileName: null } words when words.IsPlain || words.IsHtml => words.Text is var said
                        && said != plain
                        && said != html
                        && !string.IsNullOrWhiteSpace(said),
                    _ => !(
                        part.ContentType.IsMimeType("image", "*")
                        && part.ContentId is { } id
                        && html?.Contains($"cid:{id}", StringComparison.Ordinal) == true
                        && SizeOf(part) < 20_000
                    ),
                }
            )
            .Take(LetterFiling.MostAttachments + 1)
            .ToList();
        foreach (var part in parts.Take(LetterFiling.MostAttachments))
        {
            letter.Attachments.Add(await SaveAsync(part));
        }

        letter.Remark =
            parts.Count > LetterFiling.MostAttachments
                ? $"Only its first {LetterFiling.MostAttachments} attachments are listed. The original message has them all."
            : text.Length > LongestText ? "Only the start of its text is shown. The original message has all of it."
            : "";
    }

    // Mail that claims Latin-1, or nothing, is in Windows-1252: its quotes and dashes would read as control characters.
    private static string AsMeant(string text) =>
        string.Concat(text.Select(c => c is >= '\x80' and <= '\x9F' ? Windows1252.GetString([(byte)c])[0] : c));

    private static long SizeOf(MimeEntity part) => (part as MimePart)?.Content?.Stream?.Length ?? 0;

    // RFC 2046, 5.1.1: a whole multipart ends in its boundary and two hyphens.
    private static bool IsCutOff(MimeMessage message, Stream content)
    {
        var end = new byte[Math.Min(content.Length, 16_384)];
        content.Seek(-end.Length, SeekOrigin.End);
        content.ReadExactly(end);
        var text = Encoding.Latin1.GetString([.. end.Where(octet => octet != 0)]);
        return message.Body is Multipart whole && !text.Contains($"--{whole.Boundary}--", StringComparison.Ordinal);
    }

    private async Task<StoredFile> SaveAsync(MimeEntity part)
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

    /// <summary>Oldest first. A mail system's report names its cause only in the copy that it encloses.</summary>
    private static List<string> ReferencesOf(MimeMessage message)
    {
        var reported = message.Body is MultipartReport report
            ? report.OfType<MessagePart>().FirstOrDefault()?.Message?.MessageId
            : null;
        var answered = reported ?? message.InReplyTo;
        return
        [
            .. message
                .References.Where(id => id != answered)
                .Append(answered)
                .OfType<string>()
                .Where(IsId)
                .TakeLast(MostReferences),
        ];
    }

    // Only what can be written into the References header of a reply.
    private static bool IsId(string? id) =>
        id is { Length: > 0 and <= LongestId }
        && id.All(c => c is > ' ' and <= '~')
        && MimeUtils.EnumerateReferences($"<{id}>").FirstOrDefault() == id;

    private static bool ReportsFailure(MessageDeliveryStatus status) =>
        status.StatusGroups.Any(group =>
            group["Action"]?.StartsWith("failed", StringComparison.OrdinalIgnoreCase) == true
        );

    // RFC 5321, 4.4: the topmost Received header is the last server's, and ends in its time.
    private static DateTimeOffset? ArrivalOf(MimeMessage message) =>
        message.Headers[HeaderId.Received] is { } received
        && DateUtils.TryParse(received[(received.LastIndexOf(';') + 1)..], out var at)
            ? at
            : null;

    private static List<string> Addresses(InternetAddressList list) =>
        [.. list.Mailboxes.Select(mailbox => mailbox.Address).Where(MailText.IsAddress).Take(MailText.MostRecipients)];

    // Not the bytes, which differ between a mailbox and a saved copy; nor the Message-ID alone, which some scanners reuse.
    // A damaged copy must not keep a whole one out.
    private static string FingerprintOf(Letter letter, DateTimeOffset? sent, bool isCutOff)
    {
        var content = letter.MessageId
            ?? $"{letter.Text}\n{string.Join(' ', letter.Attachments.Select(file => file.Hash))}";
        var identity =
            $"{letter.Envelope!.From.ToLowerInvariant()}\n{sent?.ToUnixTimeSeconds()}\n{letter.Subject}\n{isCutOff}\n{content}";
        return Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(identity)));
    }
}
