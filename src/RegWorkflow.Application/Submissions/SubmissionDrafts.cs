using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Files;

namespace RegWorkflow.Application.Submissions;

/// <summary>A case's documents as they would read now.</summary>
public sealed class SubmissionDrafts
{
    private readonly Database _database;
    private readonly CaseLoader _loader;
    private readonly DocumentComposer _composer;
    private readonly DocumentPrinter _printer;

    internal SubmissionDrafts(Database database, CaseLoader loader, DocumentComposer composer, DocumentPrinter printer)
    {
        _database = database;
        _loader = loader;
        _composer = composer;
        _printer = printer;
    }

    /// <summary>The PDF with DRAFT across it, complete or not. Nothing is stored.</summary>
    public async Task<Download> PreviewAsync(Actor actor, Guid caseId, string documentId)
    {
        await using var db = _database.Read();
        var draft = await StartAsync(db, await db.RequireCaseAsync(actor, caseId, Permission.View), documentId);
        var pdf = await _printer.PrintAsync(draft, await _composer.ComposeAsync(draft), signing: null);
        return new(DocumentPrinter.FileName(draft, isDraft: true), new MemoryStream(pdf));
    }

    /// <summary>False when the case or its facility has changed since, so that the document would now say something else.</summary>
    public async Task<bool> IsCurrentAsync(Actor actor, Guid submissionId)
    {
        await using var db = _database.Read();
        var (submission, owner) = await db.RequireSubmissionAsync(actor, submissionId, Permission.View);
        return submission.PreparedElsewhere || await IsCurrentAsync(db, await _loader.LoadAsync(db, owner), submission);
    }

    /// <summary>A draft of the document's next revision.</summary>
    internal async Task<DocumentDraft> StartAsync(RegWorkflowDb db, Case owner, string documentId)
    {
        var record = await _loader.LoadAsync(db, owner);
        return new(db, record, record.RequireDocument(documentId), await db.NextRevisionAsync(owner.Id, documentId));
    }

    internal async Task<bool> IsCurrentAsync(RegWorkflowDb db, CaseRecord record, Submission submission)
    {
        if (record.Documents.FirstOrDefault(document => document.Id == submission.DocumentId) is not { } document)
        {
            return false;
        }

        var content = await _composer.ComposeAsync(
            new(db, record, document, submission.Revision) { Day = record.Facility.DayAt(submission.PreparedAt) }
        );
        return content.Fingerprint() == submission.Fingerprint;
    }
}
