using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Application.Mail;
using RegWorkflow.Application.Submissions;

namespace RegWorkflow.Application.Correspondence;

/// <summary>Starts a message with its recipients and wording filled in.</summary>
public sealed class MailDrafts
{
    private readonly Database _database;
    private readonly CaseLoader _loader;
    private readonly MailWording _wording;
    private readonly MailSettings _settings;

    internal MailDrafts(Database database, CaseLoader loader, MailWording wording, MailSettings settings) =>
        (_database, _loader, _wording, _settings) = (database, loader, wording, settings);

    public async Task<MailDraft> NewAsync(Actor actor, Guid facilityId, Guid? caseId = null)
    {
        await using var db = _database.Read();
        var about = caseId is { } id ? await db.RequireCaseAsync(actor, id, Permission.Send) : null;
        var draft = new MailDraft
        {
            FacilityId = about?.FacilityId ?? facilityId,
            CaseId = caseId,
            Subject = about?.Title ?? "",
        };
        return await _wording.FillAsync(
            db,
            actor,
            draft,
            await ContactAsync(db, draft.FacilityId, ContactKind.Agency),
            ""
        );
    }

    /// <summary>Answers an incoming item, to all who had it; follows up an outgoing one.</summary>
    public async Task<MailDraft> ReplyAsync(Actor actor, Guid letterId)
    {
        await using var db = _database.Read();
        var letter = await db.RequireLetterAsync(actor, letterId, Permission.Send);
        if (letter is not { Status: LetterStatus.Filed, FacilityId: { } facilityId })
        {
            throw new RefusedException("File this item first.");
        }

        var draft = new MailDraft
        {
            FacilityId = facilityId,
            CaseId = letter.CaseId,
            ParentId = letterId,
            Subject = letter.SubjectOfAnswer,
        };
        if (letter.Envelope is not { } envelope)
        {
            return await _wording.FillAsync(
                db,
                actor,
                draft,
                await ContactAsync(db, facilityId, ContactKind.Agency),
                ""
            );
        }

        string?[] own =
        [
            (await _settings.ServerAsync(db, MailProtocol.Smtp))?.Address,
            (await _settings.ServerAsync(db, MailProtocol.Imap))?.Address,
        ];
        var to =
            letter.Direction == LetterDirection.Outgoing
                ? envelope.To
                : [envelope.ReplyTo.Length > 0 ? envelope.ReplyTo : envelope.From];
        draft.To = string.Join(", ", to);
        draft.Cc = string.Join(
            ", ",
            envelope.To.Concat(envelope.Cc).Except(own.Concat(to), StringComparer.OrdinalIgnoreCase)
        );
        return await _wording.FillAsync(
            db,
            actor,
            draft,
            await db.Set<Contact>().FirstOrDefaultAsync(c => c.FacilityId == facilityId && c.Email == draft.To),
            ""
        );
    }

    /// <summary>A message that was not sent, to be mended and sent again.</summary>
    public async Task<MailDraft> AgainAsync(Actor actor, Guid letterId)
    {
        await using var db = _database.Read();
        var letter = await db.RequireLetterAsync(actor, letterId, Permission.Send);
        var submission = await db.Set<Submission>().SingleOrDefaultAsync(s => s.Id == letter.SubmissionId);
        return letter is { Status: LetterStatus.NotSent, Envelope: { } envelope }
            ? new()
            {
                FacilityId = letter.FacilityId!.Value,
                CaseId = letter.CaseId,
                ParentId = letter.ParentId,
                IsInterim = letter.IsInterim,
                SubmissionId = letter.SubmissionId,
                To = string.Join(", ", envelope.To),
                Cc = string.Join(", ", envelope.Cc),
                Subject = letter.Subject,
                Text = letter.Text,
                Attachments =
                [
                    .. letter.Attachments.Except(submission is null ? [] : [submission.File, .. submission.Enclosures]),
                ],
            }
            : throw new RefusedException("Only a message that was not sent can be sent again.");
    }

    public async Task<MailDraft> ForSubmissionAsync(Actor actor, Guid submissionId)
    {
        await using var db = _database.Read();
        var submission = await SubmissionDeliveries.RequireSendableAsync(db, actor, submissionId);
        var record = await _loader.LoadAsync(db, submission.CaseId);
        var values = MailWording.ValuesOf(record, submission);
        var draft = new MailDraft
        {
            FacilityId = submission.FacilityId,
            CaseId = submission.CaseId,
            SubmissionId = submissionId,
            ParentId = (await SubmissionLetters.AnsweredByAsync(db, submission))?.Id,
            Subject = $"{record.Facility.Name}: {submission}",
        };
        return await _wording.FillAsync(
            db,
            actor,
            draft,
            record.Setting.Primary(submission.Addressee),
            await _wording.RenderAsync("submission", values)
        );
    }

    private static Task<Contact?> ContactAsync(RegWorkflowDb db, Guid facilityId, ContactKind kind) =>
        db.Set<Contact>()
            .Where(c => c.FacilityId == facilityId && c.Kind == kind)
            .OrderByDescending(c => c.IsPrimary)
            .FirstOrDefaultAsync();
}
