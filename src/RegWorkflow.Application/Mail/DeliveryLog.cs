using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Data;

namespace RegWorkflow.Application.Mail;

/// <summary>A message as the log shows it: never with its body.</summary>
public sealed record LoggedMail(
    Guid Id,
    MailKind Kind,
    IReadOnlyList<string> To,
    string Subject,
    string MessageId,
    DateTimeOffset QueuedAt,
    MailStatus Status,
    int Attempts,
    DateTimeOffset NextAttemptAt,
    string Outcome
);

public sealed record LoggedAttempt(DateTimeOffset At, string Outcome);

/// <summary>What became of every message, for administrators.</summary>
public sealed class DeliveryLog(Database database)
{
    /// <summary>The newest first.</summary>
    public async Task<Slice<LoggedMail>> ListAsync(Actor actor, Paging paging)
    {
        await using var db = database.Read();
        await db.RequireAdministratorAsync(actor);
        return await db.Set<OutgoingMail>()
            .OrderByDescending(m => m.QueuedAt)
            .ThenBy(m => m.Id)
            .Select(m => new LoggedMail(
                m.Id,
                m.Kind,
                m.To,
                m.Subject,
                m.MessageId,
                m.QueuedAt,
                m.Status,
                m.Attempts,
                m.NextAttemptAt,
                m.Outcome
            ))
            .SliceAsync(paging);
    }

    /// <summary>How many messages are in each state.</summary>
    public async Task<IReadOnlyDictionary<MailStatus, int>> CountAsync(Actor actor)
    {
        await using var db = database.Read();
        await db.RequireAdministratorAsync(actor);
        var counts = await db.Set<OutgoingMail>()
            .GroupBy(m => m.Status)
            .Select(g => new { g.Key, Count = g.Count() })
            .ToDictionaryAsync(g => g.Key, g => g.Count);
        return Enum.GetValues<MailStatus>().ToDictionary(status => status, counts.GetValueOrDefault);
    }

    public async Task<IReadOnlyList<LoggedAttempt>> AttemptsAsync(Actor actor, Guid mailId)
    {
        await using var db = database.Read();
        await db.RequireAdministratorAsync(actor);
        return await db.Set<MailAttempt>()
            .Where(attempt => attempt.MailId == mailId)
            .OrderBy(attempt => attempt.At)
            .Select(attempt => new LoggedAttempt(attempt.At, attempt.Outcome))
            .ToListAsync();
    }

    /// <summary>Ends the wait of every queued message, and queues again the alerts that the server refused.</summary>
    /// <remarks>A refused notice is rewritten the next day, and only a person sends anything to the agency again.</remarks>
    public async Task RetryAsync(Actor actor)
    {
        await using var work = await database.BeginAsync(actor);
        await work.Db.RequireAdministratorAsync(actor);
        await work
            .Db.Set<OutgoingMail>()
            .Where(m => m.Status == MailStatus.Queued || (m.Status == MailStatus.Refused && m.Kind == MailKind.Alert))
            .ExecuteUpdateAsync(set =>
                set.SetProperty(m => m.Status, MailStatus.Queued).SetProperty(m => m.NextAttemptAt, work.Now)
            );
        work.Audit(null, "Had the waiting mail tried again");
        await work.CommitAsync();
    }
}
