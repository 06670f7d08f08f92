using System.Text.Json.Nodes;
using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Application.Files;
using RegWorkflow.Application.Submissions;
using RegWorkflow.Pdf;
using RegWorkflow.Processes;

namespace RegWorkflow.Application.Correspondence;

/// <summary>Drafts the question to the agency of where an answer stands.</summary>
public sealed class FollowUps
{
    private readonly Database _database;
    private readonly CaseLoader _loader;
    private readonly MailWording _wording;

    internal FollowUps(Database database, CaseLoader loader, MailWording wording) =>
        (_database, _loader, _wording) = (database, loader, wording);

    /// <param name="stepId">The <see cref="AgencyWait.StepId"/> of the wait to ask about.</param>
    public async Task<MailDraft> ByMailAsync(Actor actor, Guid caseId, string stepId)
    {
        await using var db = _database.Read();
        var (draft, addressee, body, _) = await AskAsync(db, actor, caseId, stepId);
        return await _wording.FillAsync(db, actor, draft, addressee, body);
    }

    /// <summary>The follow-up on the facility's letterhead, to be signed with a pen and posted.</summary>
    public async Task<Download> OnPaperAsync(Actor actor, Guid caseId, string stepId)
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
        var values = MailWording.ValuesOf(record, submission);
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
            await _wording.RenderAsync("follow-up", values),
            record
        );
    }
}
