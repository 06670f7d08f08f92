using Microsoft.AspNetCore.DataProtection;
using MimeKit;
using RegWorkflow.Application.Data;

namespace RegWorkflow.Application.Mail;

/// <summary>Takes messages inside the transaction that causes them, so that neither exists without the other.</summary>
internal sealed class Outbox(MailSettings settings, IDataProtectionProvider protection)
{
    /// <summary>The sender of messages that are only written to the outbox folder.</summary>
    public const string NoAddress = "regworkflow@regworkflow.invalid";

    private readonly IDataProtector _protector = protection.CreateProtector("RegWorkflow.Mail.Bodies");

    /// <returns>False where a message with the same key was queued before, and this one is dropped.</returns>
    public async Task<bool> QueueAsync(Work work, OutgoingMail mail)
    {
        var all = work.Db.Set<OutgoingMail>();
        if (
            mail.Key is { } key
            && (all.Local.Any(other => other.Key == key) || await all.AnyAsync(other => other.Key == key))
        )
        {
            return false;
        }

        var from = (await settings.ServerAsync(work.Db, MailProtocol.Smtp))?.Address;
        var sender = MailboxAddress.Parse(from is not null && MailText.IsAddress(from) ? from : NoAddress);
        mail.MessageId = $"{mail.Id:N}@{MailboxAddress.IdnMapping.Encode(sender.Domain)}";
        mail.QueuedAt = mail.NextAttemptAt = work.Now;
        if (mail.IsSecret)
        {
            (mail.Text, mail.Html) = (_protector.Protect(mail.Text), _protector.Protect(mail.Html));
        }

        all.Add(mail);
        return true;
    }

    /// <summary>Takes a waiting message back and frees its key.</summary>
    /// <returns>False where it has gone, or is going at this moment.</returns>
    public static async Task<bool> WithdrawAsync(Work work, Guid mailId, string reason) =>
        await work
            .Db.Set<OutgoingMail>()
            .Where(mail => mail.Id == mailId && mail.Status == MailStatus.Queued && mail.ClaimedUntil <= work.Now)
            .ExecuteUpdateAsync(set =>
                set.SetProperty(mail => mail.Status, MailStatus.Withdrawn)
                    .SetProperty(mail => mail.Key, (string?)null)
                    .SetProperty(mail => mail.FinishedAt, work.Now)
                    .SetProperty(mail => mail.Outcome, reason)
                    .SetProperty(mail => mail.Text, mail => mail.IsSecret ? "" : mail.Text)
                    .SetProperty(mail => mail.Html, mail => mail.IsSecret ? "" : mail.Html)
            ) > 0;

    public (string Text, string Html) BodyOf(OutgoingMail mail) =>
        mail.IsSecret ? (_protector.Unprotect(mail.Text), _protector.Unprotect(mail.Html)) : (mail.Text, mail.Html);
}
