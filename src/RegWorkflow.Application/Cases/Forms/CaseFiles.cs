using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Files;
using RegWorkflow.Application.Submissions;

namespace RegWorkflow.Application.Cases;

/// <summary>The files of a case: those in its forms and steps, its submissions, and their proofs of delivery.</summary>
public sealed class CaseFiles
{
    private readonly Database _database;
    private readonly CaseLoader _loader;
    private readonly FileStore _files;
    private readonly DocumentPrinter _printer;

    internal CaseFiles(Database database, CaseLoader loader, FileStore files, DocumentPrinter printer)
    {
        _database = database;
        _loader = loader;
        _files = files;
        _printer = printer;
    }

    /// <summary>Stores an upload, to be named in a field or a delivery afterwards.</summary>
    public async Task<StoredFile> UploadAsync(
        Actor actor,
        Guid caseId,
        string name,
        Stream content,
        CancellationToken cancellation = default
    )
    {
        await using (var db = _database.Read())
        {
            await db.RequireCaseAsync(actor, caseId, Permission.Edit);
        }

        var file = await _files.SaveAsync(name, content, cancellation);
        return file.Length > 0 ? file : throw new RefusedException($"{file.Name} is empty.");
    }

    /// <summary>As <see cref="UploadAsync"/>, for a field: a PDF or picture that documents could not bind in is refused.</summary>
    public async Task<StoredFile> UploadAttachmentAsync(
        Actor actor,
        Guid caseId,
        string name,
        Stream content,
        CancellationToken cancellation = default
    )
    {
        var file = await UploadAsync(actor, caseId, name, content, cancellation);
        await _printer.RequireBindableAsync(file);
        return file;
    }

    public async Task<Download> OpenAsync(Actor actor, Guid caseId, string hash)
    {
        await using var db = _database.Read();
        var record = await _loader.LoadAsync(db, await db.RequireCaseAsync(actor, caseId, Permission.View));
        var submissions = await db.Set<Submission>()
            .Where(s => s.CaseId == caseId && (s.Status != SubmissionStatus.InReview || s.SignerId == actor.UserId))
            .ToListAsync();
        var all = In(record).Concat(submissions.SelectMany(s => s.Enclosures.Append(s.File).Append(s.Delivery?.Proof)));
        return _files.Download(all.FirstOrDefault(file => file?.Hash == hash) ?? throw new NotAllowedException());
    }

    /// <summary>A value can name any hash; only one that the store holds is taken.</summary>
    internal static async Task<StoredFile> RequireStoredAsync(RegWorkflowDb db, StoredFile file) =>
        await db.Set<StoredContent>().AnyAsync(content => content.Hash == file.Hash && content.Length == file.Length)
            ? file with
            {
                Name = FileStore.PlainName(file.Name),
            }
            : throw new RefusedException($"{FileStore.PlainName(file.Name)} has not been uploaded.");

    /// <summary>The files that were recorded with a step.</summary>
    public static IEnumerable<StoredFile> In(CaseRecord record, CaseEvent recorded) =>
        EventLines
            .FieldsOf(record, recorded)
            .Where(field => field.Type == FilesField.Type)
            .SelectMany(field => FilesField.Read(recorded.Details[field.Id]));

    /// <summary>The files in a case's forms and steps.</summary>
    internal static IEnumerable<StoredFile> In(CaseRecord record) =>
        record
            .Forms.SelectMany(form => form.Fields)
            .Where(field => field.Definition.Type == FilesField.Type)
            .SelectMany(field => FilesField.Read(field.Value))
            .Concat(record.Events.SelectMany(recorded => In(record, recorded)));
}
