using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Mail;
using RegWorkflow.Application.Obligations;

namespace RegWorkflow.Application.Notices;

/// <summary>Stops a waiting notice that is no longer true. What is still owed goes into a new one.</summary>
internal sealed class NoticeCheck(Database database, TimeProvider clock) : IMailCheck
{
    public async Task<string?> ObjectionAsync(OutgoingMail mail)
    {
        if (mail.Kind != MailKind.Notice)
        {
            return null;
        }

        await using var db = database.Read();
        var notice = await db.Set<Notice>().Include(n => n.Items).SingleAsync(n => n.Mail.Id == mail.Id);
        if (notice.Day < await Audience.TodayAsync(db, clock.GetUtcNow()))
        {
            return "Its day has passed. A newer notice takes its place.";
        }

        var user = await db.Reachable().SingleOrDefaultAsync(user => user.Id == notice.UserId);
        if (user is null || !mail.To.Contains(user.Email!))
        {
            return "The account was removed, or its address changed.";
        }

        var ids = notice.Items.Select(item => item.ObligationId).ToList();
        var open = await db.SeenBy(user.AsActor())
            .Where(o => ids.Contains(o.Id) && o.Status == ObligationStatus.Open)
            .ToDictionaryAsync(o => o.Id);
        var isTrue = notice.Items.All(item =>
            open.TryGetValue(item.ObligationId, out var now)
            && (now.Due, now.SendBy, now.AssigneeId) == (item.Due, item.SendBy, item.AssigneeId)
        );
        return isTrue ? null : "A duty in it was met, moved, cancelled or reassigned while it waited.";
    }

    public async Task WithdrawStaleAsync()
    {
        await using var db = database.Read();
        foreach (
            var mail in await db.Set<OutgoingMail>()
                .Where(m => m.Status == MailStatus.Queued && m.Kind == MailKind.Notice)
                .ToListAsync()
        )
        {
            if (await ObjectionAsync(mail) is { } objection)
            {
                await using var work = await database.BeginAsync(Actor.System);
                await Outbox.WithdrawAsync(work, mail.Id, objection);
                await work.CommitHousekeepingAsync();
            }
        }
    }
}
