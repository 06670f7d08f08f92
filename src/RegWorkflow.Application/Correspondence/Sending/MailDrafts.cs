using System.Text.Json.Nodes;
using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Application.Files;
using RegWorkflow.Application.Mail;
using RegWorkflow.Application.Submissions;
using RegWorkflow.Application.Templates;
using RegWorkflow.Pdf;
using RegWorkflow.Processes;

namespace RegWorkflow.Application.Correspondence;

/// <summary>Starts a message with its recipients and wording filled in, from templates/correspondence.</summary>
public sealed class MailDrafts
{
    private readonly Database _database;
    private readonly CaseLoader _loader;
    private readonly LiquidTemplates _templates;
    private readonly MailSettings _settings;

    internal MailDrafts(Database database, CaseLoader loader, LiquidTemplates templates, MailSettings settings) =>
        (_database, _loader, _templates, _settings) = (database, loader, templates, settings);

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
        return await FillAsync(db, actor, draft, await ContactAsync(db, draft.FacilityId, ContactKind.Agency), "");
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
            return await FillAsync(db, actor, draft, await ContactAsync(db, facilityId, ContactKind.Agency), "");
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
        return await FillAsync(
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
        var values = ValuesOf(record, submission);
        var draft = new MailDraft
        {
            FacilityId = submission.FacilityId,
            CaseId = submission.CaseId,
            SubmissionId = submissionId,
            ParentId = (await SubmissionLetters.AnsweredByAsync(db, submission))?.Id,
            Subject = $"{record.Facility.Name}: {submission}",
        };
        return await FillAsync(
            db,
            actor,
            draft,
            record.Setting.Primary(submission.Addressee),
            await RenderAsync("submission", values)
        );
    }

    /// <param name="stepId">The <see cref="AgencyWait.StepId"/> of the wait to ask about.</param>
    public async Task<MailDraft> FollowUpAsync(Actor actor, Guid caseId, string stepId)
    {
        await using var db = _database.Read();
        var (draft, addressee, body, _) = await AskAsync(db, actor, caseId, stepId);
        return await FillAsync(db, actor, draft, addressee, body);
    }

    /// <summary>The follow-up on the facility's letterhead, to be signed with a pen and posted.</summary>
    public async Task<Download> FollowUpOnPaperAsync(Actor actor, Guid caseId, string stepId)
    {
        await using var db = _database.Read();
        var (draft, addressee, body, record) = await AskAsync(db, actor, caseId, stepId);
        var jobTitle = await db
            .Users.Where(user => user.Id == actor.UserId)
            .Select(user => user.JobTitle)
            .SingleOrDefaultAsync();
        var pdf = PdfWriter.Write(
            new PdfLetter
            {
                Title = draft.Subject,
                Letterhead = DocumentFrame.LetterheadOf(record.Facility),
                Date = TimeZoneInfo.ConvertTimeBySystemTimeZoneId(record.Setting.Now, record.Facility.TimeZone),
                Addressee = DocumentFrame.Lines(
                    addressee.Name,
                    addressee.JobTitle,
                    addressee.Organization,
                    addressee.Address
                ),
                References = [new("Our reference", record.Case.Number)],
                Blocks =
                [
                    DocumentFrame.Salutation(addressee),
                    .. body.Split("\n\n").Select(text => new Paragraph(text)),
                    new SignatureBlock("Sincerely,", actor.Name, jobTitle ?? ""),
                ],
            }
        );
        return new($"{record.Case.Number} follow-up.pdf", new MemoryStream(pdf));
    }

    private async Task<(MailDraft Draft, Contact Addressee, string Body, CaseRecord Record)> AskAsync(
        RegWorkflowDb db,
        Actor actor,
        Guid caseId,
        string stepId
    )
    {
        var record = await _loader.LoadAsync(db, await db.RequireCaseAsync(actor, caseId, Permission.Send));
        var wait = (await AgencyWaits.InAsync(db, record)).Find(wait => wait.StepId == stepId)
            ?? throw new RefusedException("The case is no longer waiting for this answer.");
        var submission = await db.Set<Submission>().SingleOrDefaultAsync(s => s.Id == wait.Since.SubmissionId);
        var values = ValuesOf(record, submission);
        values["since"] = wait.Since.On.InWords();
        values["days"] = wait.Days;
        values["clock"] = wait.Clock is { } clock
            ? new JsonObject
            {
                ["due"] = clock.Due.InWords(),
                ["citation"] = clock.Citation,
                ["because"] = clock.Because,
                ["has_passed"] = wait.DaysOver > 0,
            }
            : null;
        var draft = new MailDraft
        {
            FacilityId = record.Facility.Id,
            CaseId = caseId,
            ParentId = await db.FiledLetters()
                .Where(l => l.SubmissionId != null && l.SubmissionId == wait.Since.SubmissionId)
                .Select(l => (Guid?)l.Id)
                .FirstOrDefaultAsync(),
            Subject = $"{record.Facility.Name}: follow-up on {submission?.Title ?? record.Case.Title}",
        };
        return (
            draft,
            DocumentFrame.AddresseeOf(record.Setting, submission?.Addressee ?? ContactKind.Agency),
            await RenderAsync("follow-up", values),
            record
        );
    }

    private static JsonObject ValuesOf(CaseRecord record, Submission? submission) =>
        new()
        {
            ["facility"] = record.Facility.Name,
            ["device"] = record.Device?.Name,
            ["case_title"] = record.Case.Title,
            ["case_number"] = record.Case.Number,
            ["submission"] = submission is null
                ? null
                : new JsonObject
                {
                    ["title"] = submission.Title,
                    ["revision"] = submission.Revision,
                    ["citation"] = record
                        .Process.Documents.FirstOrDefault(d => d.Id == submission.DocumentId)
                        ?.Citation,
                    ["method"] = submission.Delivery is { } delivery ? Delivery.Name(delivery.Method) : null,
                },
        };

    private async Task<MailDraft> FillAsync(
        RegWorkflowDb db,
        Actor actor,
        MailDraft draft,
        Contact? addressee,
        string body
    )
    {
        await db.RequireAsync(actor, draft.FacilityId, Permission.Send);
        var facility = await db.Set<Facility>().SingleAsync(f => f.Id == draft.FacilityId);
        var values = new JsonObject
        {
            ["addressee"] = addressee?.Name,
            ["body"] = body,
            ["writer"] = actor.Name,
            ["job_title"] = await db
                .Users.Where(user => user.Id == actor.UserId)
                .Select(user => user.JobTitle)
                .SingleOrDefaultAsync(),
            ["facility"] = facility.Name,
            ["telephone"] = facility.Telephone,
        };
        return draft with { To = addressee?.Email ?? draft.To, Text = await RenderAsync("message", values) };
    }

    private async Task<string> RenderAsync(string template, JsonObject values) =>
        (await _templates.RenderTextAsync($"correspondence/{template}", values)).ReplaceLineEndings("\n").Trim();

    private static Task<Contact?> ContactAsync(RegWorkflowDb db, Guid facilityId, ContactKind kind) =>
        db.Set<Contact>()
            .Where(c => c.FacilityId == facilityId && c.Kind == kind)
            .OrderByDescending(c => c.IsPrimary)
            .FirstOrDefaultAsync();
}
