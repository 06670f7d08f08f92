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
    private const int LongestId = 300;
    private const int MostReferences = 50;

    public async Task<ReadMail> ReadAsync(StoredFile original)
    {
        await using var content = files.Open(original);
        try
        {
            using var message = await MailFile.LoadAsync(content);
            if (message is not null)
            {
                return await ReadAsync(original, message, MailFile.IsCutOff(message, content));
            }
        }
        catch (Exception damage)
            when (damage is FormatException or ArgumentException or NotSupportedException or InvalidOperationException)
        {
            // Parts are decoded only as they are read. One bad message must not block a mailbox for good.
        }

        var advice = MailFile.IsOutlooks(content)
            ? "It is in Outlook's own .msg format; save it as .eml."
            : "It is damaged, or is no .eml file.";
        var remark = $"This could not be read as an e-mail message, and is kept as it came. {advice}";
        return new(Unread(original.Name, original.Hash, remark, original), null, null);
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

    private async Task<ReadMail> ReadAsync(StoredFile original, MimeMessage message, bool isCutOff)
    {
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
            Subject = MailText.OneLine(MailContent.AsMeant(message.Subject ?? "")) is { Length: > 0 } subject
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
        await MailContent.ReadAsync(message, letter, files);
        letter.Remark = isCutOff
            ? "The message ends early, so its text or its last attachment may be incomplete."
            : letter.Remark;
        DateTimeOffset? sent = message.Date == DateTimeOffset.MinValue ? null : message.Date;
        letter.Fingerprint = FingerprintOf(letter, sent, isCutOff);
        return new(letter, sent, ArrivalOf(message));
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
