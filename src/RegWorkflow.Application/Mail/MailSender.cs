using Microsoft.Extensions.Logging;
using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Sweeps;

namespace RegWorkflow.Application.Mail;

/// <summary>Asked just before each attempt, because a message may have stopped being true while it waited.</summary>
internal interface IMailCheck
{
    /// <returns>Why the message must no longer go, or null.</returns>
    Task<string?> ObjectionAsync(OutgoingMail mail);
}

/// <summary>Told after each round of sending, and finds for itself which messages have come to an end.</summary>
internal interface IMailFollower
{
    Task CatchUpAsync();
}

/// <summary>Sends what waits in the outbox. Any number of processes may do so at once: each message is claimed first.</summary>
internal sealed partial class MailSender(
    Database database,
    MailTransport transport,
    IEnumerable<IMailCheck> checks,
    IEnumerable<IMailFollower> followers,
    TimeProvider clock,
    ILogger<MailSender> logger
) : ISweepStep
{
    private static readonly int[] MinutesBetweenAttempts = [1, 2, 5, 15, 30, 60];

    // Longer than a writer may wait for its turn, so that the outcome is recorded while the claim still holds.
    private static readonly TimeSpan ClaimMargin = TimeSpan.FromMinutes(2);

    // Whoever sends a message from a page makes its first attempt, and so sees what came of it.
    private static readonly TimeSpan LeftToItsSender = TimeSpan.FromMinutes(1);

    public SweepStage Stage => SweepStage.Send;

    public async Task RunAsync(CancellationToken cancellation)
    {
        List<Guid> due;
        await using (var db = database.Read())
        {
            var now = clock.GetUtcNow();
            var abandoned = now - LeftToItsSender;
            due = await Due(db, now)
                .Where(mail =>
                    (mail.Kind != MailKind.Test && mail.Kind != MailKind.Correspondence)
                    || mail.Attempts > 0
                    || mail.QueuedAt <= abandoned
                )
                .OrderBy(mail => mail.NextAttemptAt)
                .Select(mail => mail.Id)
                .ToListAsync(cancellation);
        }

        foreach (var id in due)
        {
            cancellation.ThrowIfCancellationRequested();
            if (await SendAsync(id) is { ServerIsDown: true })
            {
                break;
            }
        }

        foreach (var follower in followers)
        {
            await follower.CatchUpAsync();
        }
    }

    /// <returns>Null where the message is not due, or another process has it.</returns>
    public async Task<Handover?> SendAsync(Guid mailId)
    {
        if (await ClaimAsync(mailId) is not { } mail)
        {
            return null;
        }

        var handover = await ObjectionAsync(mail) is { } objection
            ? new(MailStatus.Withdrawn, objection)
            : await transport.HandOverAsync(mail);
        await RecordAsync(mail, handover);
        if (handover.Status is MailStatus.Queued or MailStatus.Refused)
        {
            LogFailure(mail.MessageId, handover.Outcome);
        }

        return handover;
    }

    private static IQueryable<OutgoingMail> Due(RegWorkflowDb db, DateTimeOffset now) =>
        db.Set<OutgoingMail>()
            .Where(mail => mail.Status == MailStatus.Queued && mail.NextAttemptAt <= now && mail.ClaimedUntil <= now);

    // One conditional update decides between processes, on any database.
    private async Task<OutgoingMail?> ClaimAsync(Guid mailId)
    {
        await using var work = await database.BeginAsync(Actor.System);
        var now = clock.GetUtcNow();
        var free = Due(work.Db, now).Where(mail => mail.Id == mailId);
        if (await free.AsNoTracking().SingleOrDefaultAsync() is not { } claimed)
        {
            return null;
        }

        var until = now + MailTransport.TimeFor(claimed) + ClaimMargin;
        var won = await free.ExecuteUpdateAsync(set =>
            set.SetProperty(mail => mail.ClaimedUntil, until)
                .SetProperty(mail => mail.Attempts, mail => mail.Attempts + 1)
        );
        await work.CommitHousekeepingAsync();
        claimed.AttemptedAt = now;
        return won == 1 ? claimed : null;
    }

    private async Task<string?> ObjectionAsync(OutgoingMail mail)
    {
        foreach (var check in checks)
        {
            if (await check.ObjectionAsync(mail) is { } objection)
            {
                return objection;
            }
        }

        return null;
    }

    private async Task RecordAsync(OutgoingMail attempted, Handover handover)
    {
        await using var work = await database.BeginAsync(Actor.System);
        var mail = await work.Db.Set<OutgoingMail>().SingleAsync(mail => mail.Id == attempted.Id);
        work.Db.Add(
            new MailAttempt
            {
                MailId = mail.Id,
                At = work.Now,
                Status = handover.Status,
                Outcome = handover.Outcome,
            }
        );

        // A process that stalled past its claim must not undo what the one that took over has achieved.
        if (mail.Status == MailStatus.Queued || handover.Status == MailStatus.Accepted)
        {
            (mail.From, mail.AttemptedAt) = (attempted.From, attempted.AttemptedAt);
            Apply(mail, handover, work.Now);
        }

        await work.CommitHousekeepingAsync();
    }

    private static void Apply(OutgoingMail mail, Handover handover, DateTimeOffset now)
    {
        (mail.Status, mail.Outcome, mail.ClaimedUntil) = (handover.Status, handover.Outcome, default);
        if (handover.Status == MailStatus.Queued)
        {
            mail.NextAttemptAt = now.AddMinutes(
                MinutesBetweenAttempts[Math.Min(mail.Attempts, MinutesBetweenAttempts.Length) - 1]
            );
            return;
        }

        mail.FinishedAt = now;
        if (handover.Status == MailStatus.Withdrawn)
        {
            mail.Key = null;
        }

        if (mail.IsSecret)
        {
            mail.Text = mail.Html = "";
        }
    }

    [LoggerMessage(LogLevel.Warning, "The message {MessageId} was not sent. {Outcome}")]
    private partial void LogFailure(string messageId, string outcome);
}
