using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Data;

namespace RegWorkflow.Application.Mail;

/// <param name="Cause">For administrators alone, because it may name another facility's people.</param>
/// <param name="IsFailure">False where nothing is broken, and a server has only not been set yet.</param>
public sealed record MailWarning(string Text, string? Cause, bool IsFailure);

/// <summary>Says when people cannot count on their reminders.</summary>
public sealed class MailHealth(Database database, MailSettings settings, TimeProvider clock)
{
    private const int FailuresBeforeWarning = 3;
    private static readonly TimeSpan RefusalIsShownFor = TimeSpan.FromDays(2);

    /// <returns>Null while mail is going out.</returns>
    public async Task<MailWarning?> WarningAsync(Actor actor)
    {
        await using var db = database.Read();
        var isAdministrator = await db.IsAdministratorAsync(actor);
        try
        {
            return await settings.ServerAsync(db, MailProtocol.Smtp) is null
                ? new(
                    "No mail server is set. Reminders and other e-mail are written to the outbox folder and are not delivered.",
                    null,
                    false
                )
                : await FailingAsync(db, isAdministrator)
                    ?? await RefusedAsync(db, isAdministrator)
                    ?? await UnreadMailboxAsync(db, isAdministrator);
        }
        catch (RefusedException misconfigured)
        {
            return new("E-mail is not going out.", isAdministrator ? misconfigured.Message : null, true);
        }
    }

    private static async Task<MailWarning?> FailingAsync(RegWorkflowDb db, bool isAdministrator)
    {
        var attempts = db.Set<MailAttempt>();
        var lastSuccess = await attempts
            .Where(a => a.Status == MailStatus.Accepted)
            .OrderByDescending(a => a.At)
            .Select(a => a.At)
            .FirstOrDefaultAsync();
        var failures = attempts.Where(a => a.Status == MailStatus.Queued && a.At > lastSuccess);
        var waiting = db.Set<OutgoingMail>().Where(mail => mail.Status == MailStatus.Queued);
        var isFailing =
            await waiting.AnyAsync(mail => mail.Attempts > FailuresBeforeWarning)
            || (await failures.CountAsync() >= FailuresBeforeWarning && await waiting.AnyAsync());
        if (!isFailing)
        {
            return null;
        }

        var cause = await attempts
            .Where(a => a.Status == MailStatus.Queued)
            .OrderByDescending(a => a.At)
            .Select(a => a.Outcome)
            .FirstOrDefaultAsync();
        return new(
            "E-mail keeps failing, so reminders are not arriving. Messages are kept and tried again.",
            isAdministrator ? cause : null,
            true
        );
    }

    private async Task<MailWarning?> UnreadMailboxAsync(RegWorkflowDb db, bool isAdministrator) =>
        await db.Set<MailboxPosition>().SingleOrDefaultAsync(p => p.Failures >= FailuresBeforeWarning) is { } position
        && await settings.ServerAsync(db, MailProtocol.Imap) is not null
            ? new(
                "The mailbox cannot be read, so the agency's replies are not coming in here.",
                isAdministrator ? position.Outcome : null,
                true
            )
            : null;

    private async Task<MailWarning?> RefusedAsync(RegWorkflowDb db, bool isAdministrator)
    {
        var since = clock.GetUtcNow() - RefusalIsShownFor;
        var cause = await db.Set<OutgoingMail>()
            .Where(m =>
                m.Status == MailStatus.Refused
                && (m.Kind == MailKind.Notice || m.Kind == MailKind.Alert)
                && m.FinishedAt > since
            )
            .OrderByDescending(m => m.FinishedAt)
            .Select(m => m.Outcome)
            .FirstOrDefaultAsync();
        return cause is null
            ? null
            : new("The mail server has refused someone's reminder.", isAdministrator ? cause : null, true);
    }
}
