using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Files;
using RegWorkflow.Processes;

namespace RegWorkflow.Application.Submissions;

/// <summary>
/// Signing takes two acts. The first sets the final PDF, with the signer's name and the day, for that signer to read.
/// The second freezes those very bytes, provided that nothing they say has changed in between.
/// </summary>
public sealed class SubmissionSigning
{
    private readonly Database _database;
    private readonly FileStore _files;
    private readonly CaseLoader _loader;
    private readonly CaseReview _review;
    private readonly CaseExtensions _extensions;
    private readonly SubmissionDrafts _drafts;
    private readonly PasswordCheck _passwords;
    private readonly DocumentComposer _composer;
    private readonly DocumentPrinter _printer;

    internal SubmissionSigning(
        Database database,
        FileStore files,
        CaseLoader loader,
        CaseReview review,
        CaseExtensions extensions,
        SubmissionDrafts drafts,
        PasswordCheck passwords,
        DocumentComposer composer,
        DocumentPrinter printer
    )
    {
        _database = database;
        _files = files;
        _loader = loader;
        _review = review;
        _extensions = extensions;
        _drafts = drafts;
        _passwords = passwords;
        _composer = composer;
        _printer = printer;
    }

    public static Permission PermissionFor(DocumentDefinition document) =>
        document.Signer == Signer.Official ? Permission.Certify : Permission.Send;

    /// <summary>What a responsible official attests by certifying the document.</summary>
    public static string StatementOf(DocumentDefinition document) => document.Statement ?? DocumentFrame.Certification;

    public async Task<Submission> ReviewAsync(Actor actor, Guid caseId, string documentId)
    {
        await using var db = _database.Read();
        var draft = await _drafts.StartAsync(db, await db.RequireCaseAsync(actor, caseId, Permission.View), documentId);
        await db.RequireCaseAsync(actor, caseId, PermissionFor(draft.Document));
        await _review.RequireNothingHoldsBackAsync(db, draft.Record, documentId, draft.Document.Title);
        var signer = await db.Users.SingleOrDefaultAsync(user => user.Id == actor.UserId)
            ?? throw new NotAllowedException("Only a person can sign.");
        var submission = await PrepareAsync(draft, signer);

        await using var work = await _database.BeginAsync(actor);
        await work
            .Db.Set<Submission>()
            .Where(s =>
                s.CaseId == caseId
                && s.DocumentId == documentId
                && s.Status == SubmissionStatus.InReview
                && s.SignerId == signer.Id
            )
            .ExecuteDeleteAsync();
        work.Db.Add(submission);
        await work.CommitHousekeepingAsync();
        return submission;
    }

    /// <param name="password">Asked of a responsible official, and of nobody else.</param>
    public async Task<Submission> SignAsync(Actor actor, Guid submissionId, string password = "")
    {
        var changes = await RequireAsReviewedAsync(actor, submissionId, password);
        await using var work = await _database.BeginAsync(actor);
        var (submission, owner) = await work.Db.RequireSubmissionAsync(actor, submissionId, Permission.View);
        if (
            owner.Changes != changes
            || submission.Revision != await work.Db.NextRevisionAsync(owner.Id, submission.DocumentId)
        )
        {
            throw Stale();
        }

        (submission.Status, submission.FrozenAt) = (SubmissionStatus.Frozen, work.Now);
        await work
            .Db.Set<CertificationRequest>()
            .Where(r => r.CaseId == owner.Id && r.DocumentId == submission.DocumentId)
            .ExecuteDeleteAsync();
        await work.Db.SaveChangesAsync();
        work.Audit(
            owner.FacilityId,
            $"{owner.Number}: {(submission.IsCertification ? "Certified" : "Signed")} “{submission}”",
            owner.Id,
            $"SHA-256: {submission.File.Hash}"
        );
        foreach (var observer in _extensions.Observers)
        {
            await observer.FrozenAsync(work, owner, submission);
        }

        await work.CommitAsync();
        return submission;
    }

    private static ConflictException Stale() =>
        new("The document is no longer as you read it: its case has changed, or the day has. Review it again.");

    /// <summary>Composing again can take a while, so it is done before the transaction.</summary>
    /// <returns>The count of the case's changes at which the copy was found current.</returns>
    private async Task<int> RequireAsReviewedAsync(Actor actor, Guid submissionId, string password)
    {
        await using var db = _database.Read();
        var (submission, owner) = await db.RequireSubmissionAsync(actor, submissionId, Permission.View);
        await db.RequireCaseAsync(actor, owner.Id, submission.IsCertification ? Permission.Certify : Permission.Send);
        if (submission.Status != SubmissionStatus.InReview)
        {
            throw new RefusedException("This revision is signed already.");
        }

        if (submission.IsCertification)
        {
            await _passwords.RequireAsync(actor, password);
        }

        var record = await _loader.LoadAsync(db, owner);
        await _review.RequireNothingHoldsBackAsync(db, record, submission.DocumentId, submission.Title);
        return
            record.Facility.DayAt(submission.PreparedAt) == record.Today
            && await _drafts.IsCurrentAsync(db, record, submission)
            ? owner.Changes
            : throw Stale();
    }

    private async Task<Submission> PrepareAsync(DocumentDraft draft, AppUser signer)
    {
        var content = await _composer.ComposeAsync(draft);
        var pdf = await _printer.PrintAsync(draft, content, new(signer.Name, signer.JobTitle));
        List<StoredFile> enclosures = [.. content.Attachments.Where(file => !DocumentPrinter.IsBound(file))];
        foreach (var module in _extensions.ModulesOf(draft.Record.Process))
        {
            foreach (var enclosure in await module.EnclosuresAsync(draft))
            {
                enclosures.Add(await _files.SaveAsync(enclosure.Name, enclosure.Content));
            }
        }

        return new()
        {
            FacilityId = draft.Record.Facility.Id,
            CaseId = draft.Record.Case.Id,
            DocumentId = draft.Document.Id,
            Title = draft.Document.Title,
            Revision = draft.Revision,
            Addressee = DocumentFrame.AddresseeKindOf(draft.Record, draft.Document),
            File = await _files.SaveAsync(DocumentPrinter.FileName(draft, isDraft: false), pdf),
            Enclosures = enclosures,
            IsCertification = draft.Document.Signer == Signer.Official,
            SignerId = signer.Id,
            SignerName = signer.Name,
            PreparedAt = draft.Record.Setting.Now,
            Fingerprint = content.Fingerprint(),
        };
    }
}
