using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Mail;
using RegWorkflow.Application.Obligations;
using RegWorkflow.Application.Sweeps;

namespace RegWorkflow.Application.Notices;

/// <summary>
/// Queues one message per person and day with all that they are owed. What is owed follows from the dates and from
/// what has been told, never from when the last sweep ran, so downtime needs no handling of its own.
/// </summary>
internal sealed class DailyNotices(
    Database database,
    Outbox outbox,
    NoticeWriter writer,
    NoticeCheck check,
    TimeProvider clock
) : ISweepStep
{
    /// <summary>How far the weekly digest looks ahead.</summary>
    public const int DigestDays = 30;

    public SweepStage Stage => SweepStage.QueueNotices;

    public async Task RunAsync(CancellationToken cancellation)
    {
        await check.WithdrawStaleAsync();
        await using var db = database.Read();
        var now = clock.GetUtcNow();
        if (await Audience.TodayAsync(db, now) is not { } today)
        {
            return;
        }

        var served = Served(db, today).Select(notice => notice.UserId);
        var people = await db.Reachable().Where(user => !served.Contains(user.Id)).ToListAsync(cancellation);
        var saved = await db.Set<NoticePreference>().ToDictionaryAsync(preference => preference.UserId, cancellation);
        var choices = people.ToDictionary(
            user => user.Id,
            user => saved.GetValueOrDefault(user.Id) ?? new() { UserId = user.Id }
        );
        var watched = await Audience.WatchedAsync(
            db,
            now,
            choices.Values.SelectMany(c => c.LeadDays).Append(DigestDays).Max()
        );
        var lastTold = await LastToldAsync(db);
        var monday = ReminderDays.MondayOf(today);
        var digested = await Told(db)
            .Where(n => n.HasDigest && n.Day >= monday)
            .Select(n => n.UserId)
            .ToHashSetAsync(cancellation);

        foreach (var user in people)
        {
            var choice = choices[user.Id];
            var reminders = watched.Where(item => IsOwed(item, choice, lastTold)).ToList();
            var wantsDigest = choice.WantsDigest && !digested.Contains(user.Id);
            var overview = wantsDigest ? watched.Where(item => IsInDigest(item, user.Id)).ToList() : [];
            if (reminders.Count + overview.Count > 0)
            {
                var plan = new NoticePlan(user, today, reminders, [.. overview.Except(reminders)], overview.Count > 0);
                await QueueAsync(plan, await writer.WriteAsync(db, plan));
            }
        }
    }

    private static bool IsOwed(
        Watched item,
        NoticePreference choice,
        Dictionary<(Guid, Guid, DateOnly), DateOnly> lastTold
    ) =>
        item.Reminds(choice.UserId)
        && ReminderDays.Latest(item.Today, item.Obligation.SendBy, item.Obligation.Due, choice.LeadDays) is { } day
        && lastTold.GetValueOrDefault((choice.UserId, item.Obligation.Id, item.Obligation.Due)) < day;

    private static bool IsInDigest(Watched item, Guid userId) =>
        item.Concerns(userId) && item.Obligation.SendBy <= item.Today.AddDays(DigestDays);

    // A message that the server refused is not tried again on the same day: the address will be no better.
    private static IQueryable<Notice> Served(RegWorkflowDb db, DateOnly today) =>
        db.Set<Notice>()
            .Where(n =>
                n.Mail.Status == MailStatus.Queued || (n.Day >= today && n.Mail.Status != MailStatus.Withdrawn)
            );

    private static IQueryable<Notice> Told(RegWorkflowDb db) =>
        db.Set<Notice>().Where(n => n.Mail.Status != MailStatus.Withdrawn && n.Mail.Status != MailStatus.Refused);

    // By due date too: a date that has moved is news.
    private static Task<Dictionary<(Guid, Guid, DateOnly), DateOnly>> LastToldAsync(RegWorkflowDb db)
    {
        var open = db.Set<Obligation>().Where(o => o.Status == ObligationStatus.Open).Select(o => o.Id);
        var latest =
            from notice in Told(db)
            from item in notice.Items
            where item.IsReminder && open.Contains(item.ObligationId)
            group notice.Day by new
            {
                notice.UserId,
                item.ObligationId,
                item.Due,
            } into days
            select new { days.Key, Day = days.Max() };
        return latest.ToDictionaryAsync(
            told => (told.Key.UserId, told.Key.ObligationId, told.Key.Due),
            told => told.Day
        );
    }

    private async Task QueueAsync(NoticePlan plan, OutgoingMail mail)
    {
        await using var work = await database.BeginAsync(Actor.System);
        mail.Key = $"notice:{plan.User.Id:N}:{plan.Day.DayNumber}";
        if (await outbox.QueueAsync(work, mail))
        {
            work.Db.Add(
                new Notice
                {
                    UserId = plan.User.Id,
                    Day = plan.Day,
                    HasDigest = plan.HasDigest,
                    Mail = mail,
                    Items =
                    [
                        .. plan.Reminders.Select(item => Stated(item, true)),
                        .. plan.Overview.Select(item => Stated(item, false)),
                    ],
                }
            );
            await work.CommitHousekeepingAsync();
        }
    }

    private static NoticeItem Stated(Watched item, bool isReminder) =>
        new()
        {
            ObligationId = item.Obligation.Id,
            Due = item.Obligation.Due,
            SendBy = item.Obligation.SendBy,
            AssigneeId = item.Obligation.AssigneeId,
            IsReminder = isReminder,
        };
}
