using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Application.Mail;

namespace RegWorkflow.Application.Correspondence;

/// <summary>Sends what a person has written and previewed. It counts as sent only once a mail server has accepted it.</summary>
public sealed class LetterSending
{
    private readonly Database _database;
    private readonly MailSettings _settings;
    private readonly Outbox _outbox;
    private readonly MailSender _sender;
    private readonly SentLetters _sent;

    internal LetterSending(
        Database database,
        MailSettings settings,
        Outbox outbox,
        MailSender sender,
        SentLetters sent
    ) => (_database, _settings, _outbox, _sender, _sent) = (database, settings, outbox, sender, sent);

    public async Task<MailPreview> PreviewAsync(Actor actor, MailDraft draft)
    {
        await using var db = _database.Read();
        return await MailPreviews.PrepareAsync(db, _settings, actor, draft);
    }

    /// <summary>Queues the message and makes the first attempt. Should that fail, the outbox keeps trying.</summary>
    /// <returns>Its item in the log, whose status says whether it has gone.</returns>
    public async Task<Letter> SendAsync(Actor actor, MailDraft draft)
    {
        var mailId = await QueueAsync(actor, draft);
        try
        {
            await _sender.SendAsync(mailId);
            await _sent.CatchUpAsync();
        }
        catch (RefusedException)
        {
            // A full disk or a busy database. The message is queued, so "nothing was saved" would be untrue.
        }

        await using var db = _database.Read();
        return await db.RequireLetterAsync(actor, draft.Id, Permission.View);
    }

    /// <summary>Takes back a message that is still waiting for the mail server.</summary>
    public async Task StopAsync(Actor actor, Guid letterId)
    {
        await using var work = await _database.BeginAsync(actor);
        var letter = await work.Db.RequireLetterAsync(actor, letterId, Permission.Send);
        var reason = $"Stopped by {actor.Name}.";
        if (letter.MailId is not { } mailId || !await Outbox.WithdrawAsync(work, mailId, reason))
        {
            throw new RefusedException("It is too late: the message has gone, or is going at this moment.");
        }

        (letter.Status, letter.Remark) = (LetterStatus.NotSent, reason);
        LetterFiling.Audit(work, letter, "Stopped");
        await work.CommitAsync();
    }

    private async Task<Guid> QueueAsync(Actor actor, MailDraft draft)
    {
        await using var work = await _database.BeginAsync(actor);
        if (
            await work.Db.LettersOf(actor, Permission.Send).SingleOrDefaultAsync(l => l.Id == draft.Id) is
            { MailId: { } queued }
        )
        {
            return queued;
        }

        var preview = await MailPreviews.PrepareAsync(work.Db, _settings, actor, draft);
        if (preview.Obstacle is not null)
        {
            throw new RefusedException(preview.Obstacle);
        }

        var (envelope, facility) = (
            preview.Envelope,
            await work.Db.Set<Facility>().SingleAsync(f => f.Id == draft.FacilityId)
        );
        var mail = new OutgoingMail
        {
            Kind = MailKind.Correspondence,
            SenderName = $"{actor.Name}, {facility.Name}",
            To = [.. envelope.To],
            Cc = [.. envelope.Cc],
            ReplyTo = envelope.ReplyTo,
            References = [.. envelope.References],
            Subject = preview.Subject,
            Text = preview.Text,
            Attachments = [.. preview.Attachments],
        };
        await _outbox.QueueAsync(work, mail);
        var letter = new Letter
        {
            Id = draft.Id,
            FacilityId = facility.Id,
            CaseId = draft.CaseId,
            ParentId = draft.ParentId,
            IsInterim = draft.IsInterim,
            SubmissionId = draft.SubmissionId,
            Status = LetterStatus.Sending,
            Direction = LetterDirection.Outgoing,
            Channel = LetterChannel.Email,
            On = facility.DayAt(work.Now),
            Party = MailText.OneLine(string.Join(", ", envelope.To)),
            Subject = mail.Subject,
            Text = mail.Text,
            Attachments = [.. mail.Attachments],
            Envelope = envelope,
            MessageId = mail.MessageId,
            MailId = mail.Id,
            WriterId = actor.UserId,
        };
        await LetterRecords.WriteAsync(work, letter);

        // This attempt takes the place of those that failed.
        await work
            .Db.Set<Letter>()
            .Where(l => l.Status == LetterStatus.NotSent && l.FacilityId == facility.Id && l.Subject == letter.Subject)
            .ExecuteUpdateAsync(set => set.SetProperty(l => l.IsNew, false));
        LetterFiling.Audit(work, letter, "Released");
        await work.CommitAsync();
        return mail.Id;
    }
}
