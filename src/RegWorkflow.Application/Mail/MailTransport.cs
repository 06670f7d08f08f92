using System.Globalization;
using System.Security.Cryptography;
using MailKit.Net.Smtp;
using MimeKit;
using RegWorkflow.Application.Data;

namespace RegWorkflow.Application.Mail;

/// <param name="Status"><see cref="MailStatus.Queued"/> where it is to be tried again.</param>
/// <param name="ServerIsDown">The failure would meet any other message too.</param>
internal sealed record Handover(MailStatus Status, string Outcome, bool ServerIsDown = false);

/// <summary>Makes one attempt to hand a message to the mail server, or to the outbox folder where there is none.</summary>
internal sealed class MailTransport(
    MailSettings settings,
    MailConnector connector,
    MimeWriter writer,
    DataFolder folder
)
{
    private const int SlowestBytesPerSecond = 50_000;

    /// <summary>How long an attempt may take before it is broken off.</summary>
    public static TimeSpan TimeFor(OutgoingMail mail) =>
        TimeSpan.FromSeconds(60 + (mail.Attachments.Sum(file => file.Length) / SlowestBytesPerSecond));

    public async Task<Handover> HandOverAsync(OutgoingMail mail)
    {
        MailAccount? account = null;
        try
        {
            account = await settings.AccountAsync(MailProtocol.Smtp);
            mail.From = account?.Server.Address ?? Outbox.NoAddress;
            using var message = writer.Build(mail);
            return account is null ? await SaveAsync(mail, message) : await SendAsync(account, message, TimeFor(mail));
        }
        catch (SmtpCommandException refusal)
            when (refusal.ErrorCode is SmtpErrorCode.RecipientNotAccepted or SmtpErrorCode.MessageNotAccepted
                // RFC 1870: a message that is too large is refused along with its sender.
                || refusal.StatusCode == SmtpStatusCode.ExceededStorageAllocation
            )
        {
            // RFC 5321, 4.2.1: 5yz is for good. A 530 only asks for a sign-in, which an administrator can mend.
            var forGood = (int)refusal.StatusCode >= 500 && refusal.StatusCode != SmtpStatusCode.AuthenticationRequired;
            var what =
                refusal.ErrorCode == SmtpErrorCode.RecipientNotAccepted ? refusal.Mailbox?.Address : "the message";
            return new(
                forGood ? MailStatus.Refused : MailStatus.Queued,
                MailText.OneLine($"The mail server refused {what}: {(int)refusal.StatusCode} {refusal.Message}")
            );
        }
        catch (Exception damage) when (damage is ParseException or FileNotFoundException or CryptographicException)
        {
            return new(
                MailStatus.Refused,
                MailText.OneLine($"The message could not be put together: {damage.Message}")
            );
        }
        catch (Exception failure)
        {
            return new(MailStatus.Queued, MailConnector.Explain(failure, account), ServerIsDown: true);
        }
    }

    private async Task<Handover> SendAsync(MailAccount account, MimeMessage message, TimeSpan allowed)
    {
        // Not cancelled by a shutdown: breaking off after the last byte would leave the outcome unknown.
        using var limit = new CancellationTokenSource(allowed);
        using var client = new SmtpClient();
        await connector.OpenAsync(client, account, limit.Token);
        var answer = await client.SendAsync(message, limit.Token);
        await MailConnector.CloseAsync(client);
        return new(MailStatus.Accepted, MailText.OneLine($"Accepted by {account.Server.Host}: {answer}"));
    }

    private async Task<Handover> SaveAsync(OutgoingMail mail, MimeMessage message)
    {
        Directory.CreateDirectory(folder.Outbox);
        var name = string.Create(CultureInfo.InvariantCulture, $"{mail.QueuedAt:yyyyMMdd-HHmmss}-{mail.Id:N}.eml");
        var path = Path.Combine(folder.Outbox, name);
        await using (var file = File.Create(path + ".partial"))
        {
            await MimeWriter.WriteAsync(message, file);
            file.Flush(flushToDisk: true);
        }

        File.Move(path + ".partial", path, overwrite: true);
        return new(
            MailStatus.SavedToFolder,
            $"Not delivered: no mail server is set. Written to the outbox folder as {name}."
        );
    }
}
