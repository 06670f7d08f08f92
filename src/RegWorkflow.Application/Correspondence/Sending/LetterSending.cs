using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Application.Files;
using RegWorkflow.Application.Mail;
using RegWorkflow.Application.Submissions;

namespace RegWorkflow.Application.Correspondence;

/// <summary>Sends what a person has written and previewed. It counts as sent only once a mail server has accepted it.</summary>
public sealed class LetterSending
{
    private const int Megabyte = 1024 * 1024;

    // Encoding adds a third, and the message as sent must still fit into the file store.
    private const int MostMegabytes = 150;
    private const int UsualMegabytes = 20;
    private const int LongestText = 100_000;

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
        return await PrepareAsync(db, actor, draft);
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

        var preview = await PrepareAsync(work.Db, actor, draft);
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

    private async Task<MailPreview> PrepareAsync(RegWorkflowDb db, Actor actor, MailDraft draft)
    {
        await db.RequireAsync(actor, draft.FacilityId, Permission.Send);
        var writer = await db.Users.SingleOrDefaultAsync(user => user.Id == actor.UserId)
            ?? throw new NotAllowedException("Only a person can write to the agency.");
        var about = draft.CaseId is null
            ? null
            : await db.Set<Case>().SingleOrDefaultAsync(c => c.Id == draft.CaseId && c.FacilityId == draft.FacilityId)
                ?? throw new NotAllowedException();
        var parent = draft.ParentId is null
            ? null
            : await db.Set<Letter>()
                .SingleOrDefaultAsync(l => l.Id == draft.ParentId && l.FacilityId == draft.FacilityId)
                ?? throw new NotAllowedException();
        var submission = await SubmissionOfAsync(db, actor, draft);
        var server = await _settings.ServerAsync(db, MailProtocol.Smtp);

        var to = MailText.Addresses(draft.To, "To") is { Count: > 0 } given
            ? given
            : throw new RefusedException("Give at least one address under To.", "To");
        var envelope = new Envelope(
            server?.Address ?? "",
            (await _settings.ServerAsync(db, MailProtocol.Imap))?.Address ?? writer.Email ?? "",
            to,
            [.. MailText.Addresses(draft.Cc, "Cc").Except(to, StringComparer.OrdinalIgnoreCase)],
            parent?.MessageId is { } answered ? [.. parent.Envelope!.References, answered] : []
        );
        var files = await FilesOfAsync(db, draft, submission);
        return new(
            envelope,
            SubjectOf(draft, about),
            draft.Text.Length <= LongestText
                ? draft.Text.ReplaceLineEndings("\n").Trim()
                : throw new RefusedException(
                    $"The message is longer than {LongestText:N0} characters. Attach it as a file.",
                    "Message"
                ),
            files,
            submission is null
                ? null
                : $"{submission}, {(submission.IsCertification ? "certified" : "signed")} by {submission.SignerName}",
            await WarningsAsync(db, draft, to, files),
            server is null
                ? "No mail server is set, so nothing can be sent from here. Send it from your own mail program and record that, or have an administrator set a server."
                : null
        );
    }

    // The number is what brings a reply back to its case when the reply names no Message-ID.
    private static string SubjectOf(MailDraft draft, Case? about)
    {
        var subject = MailText.OneLine(draft.Subject);
        return subject.Length == 0 ? throw new RefusedException("Give a subject.", "Subject")
            : about is null || subject.Contains(about.Number, StringComparison.OrdinalIgnoreCase) ? subject
            : MailText.OneLine($"[{about.Number}] {subject}");
    }

    private static async Task<Submission?> SubmissionOfAsync(RegWorkflowDb db, Actor actor, MailDraft draft)
    {
        if (draft.SubmissionId is not { } id)
        {
            return null;
        }

        var submission = await SubmissionDeliveries.RequireSendableAsync(db, actor, id);
        return submission.CaseId != draft.CaseId ? throw new RefusedException("A submission is sent from its own case.")
            : await db.Set<Letter>().AnyAsync(l => l.SubmissionId == id && l.Status == LetterStatus.Sending)
                ? throw new RefusedException($"“{submission}” is in the outbox already. See the case's correspondence.")
            : submission;
    }

    private static async Task<List<StoredFile>> FilesOfAsync(RegWorkflowDb db, MailDraft draft, Submission? submission)
    {
        List<StoredFile> files = submission is null ? [] : [submission.File, .. submission.Enclosures];
        foreach (var file in draft.Attachments.Except(files).Take(LetterFiling.MostAttachments + 1).ToList())
        {
            files.Add(await CaseFiles.RequireStoredAsync(db, file));
        }

        return files.Count <= LetterFiling.MostAttachments && files.Sum(file => file.Length) <= MostMegabytes * Megabyte
            ? files
            : throw new RefusedException(
                $"A message can carry {LetterFiling.MostAttachments} attachments and {MostMegabytes} MB at most."
            );
    }

    private static async Task<List<string>> WarningsAsync(
        RegWorkflowDb db,
        MailDraft draft,
        List<string> to,
        List<StoredFile> files
    )
    {
        var known = await db.Set<Contact>()
            .Where(c => c.FacilityId == draft.FacilityId)
            .Select(c => c.Email)
            .ToListAsync();
        List<string> warnings =
        [
            .. to.Except(known, StringComparer.OrdinalIgnoreCase)
                .Select(address => $"{address} is not one of the facility's contacts. Check its spelling."),
        ];
        if (files.Sum(file => file.Length) > UsualMegabytes * Megabyte)
        {
            warnings.Add($"The attachments are over {UsualMegabytes} MB, which many mail servers turn away.");
        }

        return warnings;
    }
}
