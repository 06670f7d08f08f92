using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Application.Files;
using RegWorkflow.Application.Mail;
using RegWorkflow.Application.Notices;
using RegWorkflow.Application.Submissions;

namespace RegWorkflow.Application.Correspondence;

/// <summary>
/// Carries the outbox's results into the log, and a submission's delivery into its case. It works from what is
/// stored, so a crash between the server's answer and this loses nothing.
/// </summary>
internal sealed class SentLetters(
    Database database,
    MimeWriter writer,
    FileStore files,
    SubmissionDeliveries deliveries,
    Messages messages
) : IMailFollower
{
    public async Task CatchUpAsync()
    {
        await using var db = database.Read();
        var finished =
            from letter in db.Set<Letter>()
            join mail in db.Set<OutgoingMail>() on letter.MailId equals mail.Id
            join user in db.Users on letter.WriterId equals user.Id
            where letter.Status == LetterStatus.Sending && mail.Status != MailStatus.Queued
            select new
            {
                letter.Id,
                mail,
                user,
            };
        foreach (var item in await finished.ToListAsync())
        {
            var original = item.mail.Status == MailStatus.Accepted ? await SaveAsSentAsync(item.mail) : null;
            await using var work = await database.BeginAsync(item.user.AsActor());
            if (
                await work
                    .Db.Set<Letter>()
                    .SingleOrDefaultAsync(l => l.Id == item.Id && l.Status == LetterStatus.Sending) is
                { } letter
            )
            {
                await (
                    original is null
                        ? NotSentAsync(work, letter, item.mail)
                        : SentAsync(work, letter, item.mail, original)
                );
                await work.CommitAsync();
            }
        }
    }

    private async Task<StoredFile> SaveAsSentAsync(OutgoingMail mail)
    {
        using var message = writer.Build(mail);
        await using var copy = File.Create(Path.GetTempFileName(), 4096, FileOptions.DeleteOnClose);
        await MimeWriter.WriteAsync(message, copy);
        copy.Position = 0;
        return await files.SaveAsync("Message as sent.eml", copy);
    }

    private async Task SentAsync(Work work, Letter letter, OutgoingMail mail, StoredFile original)
    {
        var day = (await work.Db.Set<Facility>().SingleAsync(f => f.Id == letter.FacilityId)).DayAt(
            mail.FinishedAt!.Value
        );
        (letter.Status, letter.SentOn, letter.Receipt) = (LetterStatus.Filed, day, mail.Outcome);
        letter.Original = letter.Proof = original;
        letter.Envelope = letter.Envelope! with { From = mail.From };
        if (
            !await work
                .Db.Set<Submission>()
                .AnyAsync(s => s.Id == letter.SubmissionId && s.Status == SubmissionStatus.Frozen)
        )
        {
            letter.SubmissionId = null;
        }

        await LetterRecords.WriteAsync(work, letter);
        LetterFiling.Audit(work, letter, "Sent");
        if (letter.SubmissionId is { } submissionId)
        {
            await deliveries.RecordAsync(
                work,
                submissionId,
                new(DeliveryMethod.Email, day, letter.Party, mail.MessageId, original)
            );
        }
    }

    private async Task NotSentAsync(Work work, Letter letter, OutgoingMail mail)
    {
        (letter.Status, letter.Remark, letter.IsNew) = (LetterStatus.NotSent, mail.Outcome, true);
        LetterFiling.Audit(work, letter, "Could not send");
        var text = $"The message to {letter.Party} did not go out, and is not tried again.\n\n{mail.Outcome}";
        await messages.AlertManagersAsync(
            work,
            letter.FacilityId!.Value,
            $"not-sent:{letter.Id:N}",
            new($"Not sent: {letter.Subject}", text, letter.Link, "Open the message")
        );
    }
}

/// <summary>Stops a waiting submission that was replaced, delivered another way or cancelled, or whose sender has left.</summary>
internal sealed class SubmissionMailCheck(Database database) : IMailCheck
{
    public async Task<string?> ObjectionAsync(OutgoingMail mail)
    {
        await using var db = database.Read();
        if (
            mail.Kind != MailKind.Correspondence
            || await db.Set<Letter>().SingleOrDefaultAsync(l => l.Status == LetterStatus.Sending && l.MailId == mail.Id)
                is not { SubmissionId: { } id, WriterId: { } writer }
        )
        {
            return null;
        }

        try
        {
            await SubmissionDeliveries.RequireSendableAsync(db, new(writer, ""), id);
            return null;
        }
        catch (RefusedException refusal)
        {
            return $"Stopped while it waited. {(refusal is NotAllowedException ? "Its sender may no longer send for the facility." : refusal.Message)}";
        }
    }
}
