using MimeKit;
using RegWorkflow.Application.Files;

namespace RegWorkflow.Application.Mail;

/// <summary>Builds the message of an attempt. The same attempt always gives the same message.</summary>
internal sealed class MimeWriter(Outbox outbox, FileStore files)
{
    private static readonly FormatOptions OnTheWire = new() { NewLineFormat = NewLineFormat.Dos };

    public MimeMessage Build(OutgoingMail mail)
    {
        var message = new MimeMessage
        {
            MessageId = mail.MessageId,
            Date = mail.AttemptedAt,
            Subject = MailText.OneLine(mail.Subject),
        };
        message.From.Add(new MailboxAddress(MailText.OneLine(mail.SenderName), mail.From));
        message.To.AddRange(mail.To.Select(MailboxAddress.Parse));
        message.Cc.AddRange(mail.Cc.Select(MailboxAddress.Parse));
        if (mail.ReplyTo.Length > 0)
        {
            message.ReplyTo.Add(MailboxAddress.Parse(mail.ReplyTo));
        }

        if (mail.References.Count > 0)
        {
            message.References.AddRange(mail.References);
            message.InReplyTo = mail.References[^1];
        }

        if (mail.Kind != MailKind.Correspondence)
        {
            // RFC 3834: keeps out-of-office replies from coming back.
            message.Headers.Add(HeaderId.AutoSubmitted, "auto-generated");
        }

        message.Body = Body(mail);
        message.Prepare(EncodingConstraint.SevenBit);
        return message;
    }

    public static Task WriteAsync(MimeMessage message, Stream target) => message.WriteToAsync(OnTheWire, target);

    private MimeEntity Body(OutgoingMail mail)
    {
        var (text, html) = outbox.BodyOf(mail);
        MimeEntity words = new TextPart("plain") { Text = text };
        if (html.Length > 0)
        {
            words = new MultipartAlternative(words, new TextPart("html") { Text = html })
            {
                Boundary = $"=-a{mail.Id:N}",
            };
        }

        if (mail.Attachments.Count == 0)
        {
            return words;
        }

        var mixed = new Multipart("mixed", words) { Boundary = $"=-m{mail.Id:N}" };
        foreach (var file in mail.Attachments)
        {
            mixed.Add(Attachment(file));
        }

        return mixed;
    }

    // Always base64, so that the bytes arrive as they were signed. RFC 2046 forbids that for message/* types.
    private MimePart Attachment(StoredFile file)
    {
        var type = MimeTypes.GetMimeType(file.Name);
        return new(type.StartsWith("message/", StringComparison.Ordinal) ? "application/octet-stream" : type)
        {
            Content = new MimeContent(files.Open(file)),
            ContentDisposition = new(ContentDisposition.Attachment),
            ContentTransferEncoding = ContentEncoding.Base64,
            FileName = file.Name,
        };
    }
}
