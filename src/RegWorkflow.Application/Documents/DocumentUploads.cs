using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Application.Files;
using RegWorkflow.Application.Search;

namespace RegWorkflow.Application.Documents;

/// <summary>A file that is on its way in.</summary>
/// <param name="Length">Where it is known, a file that is too large is refused before it is read.</param>
public sealed record IncomingFile(string Name, long? Length, Func<Stream> Open);

/// <param name="DocumentId">Null when the file was not taken.</param>
/// <param name="Message">Why it was not taken, or why its text cannot be searched.</param>
public sealed record UploadOutcome(string Name, Guid? DocumentId, string? Message);

/// <summary>Brings files into the library.</summary>
public sealed class DocumentUploads
{
    public const int MostAtOnce = 500;

    private readonly Database _database;
    private readonly FileStore _store;
    private readonly TimeProvider _clock;
    private readonly FileIndexing _indexing;

    internal DocumentUploads(Database database, FileStore store, TimeProvider clock, FileIndexing indexing) =>
        (_database, _store, _clock, _indexing) = (database, store, clock, indexing);

    /// <summary>Makes a document of each file, and tells of each as it is done. A bad one does not stop the rest.</summary>
    public async IAsyncEnumerable<UploadOutcome> AddAsync(
        Actor actor,
        Guid facilityId,
        DocumentDetails details,
        IReadOnlyList<IncomingFile> files,
        [System.Runtime.CompilerServices.EnumeratorCancellation] CancellationToken cancellation = default
    )
    {
        await using (var db = _database.Read())
        {
            await DocumentRecords.CheckAsync(db, actor, facilityId, details, _clock.GetUtcNow());
        }

        if (files.Count is 0 or > MostAtOnce)
        {
            throw new RefusedException($"Choose between 1 and {MostAtOnce} files.");
        }

        foreach (var file in files)
        {
            UploadOutcome outcome;
            try
            {
                outcome = await AddOneAsync(actor, facilityId, details, await StoreAsync(file, cancellation));
            }
            catch (Exception failure) when (failure.IsRefusal() || failure is IOException or TimeoutException)
            {
                var name = FileStore.PlainName(file.Name);
                outcome = new(
                    name,
                    null,
                    failure.IsRefusal() ? failure.Message : $"{name} did not arrive in full. Try it again."
                );
            }

            yield return outcome;
        }
    }

    /// <param name="expiresOn">A later date than the present one renews the document; null keeps the date.</param>
    public async Task<UploadOutcome> AddVersionAsync(
        Actor actor,
        Guid documentId,
        IncomingFile incoming,
        DateOnly? expiresOn = null,
        string remark = "",
        CancellationToken cancellation = default
    )
    {
        DocumentDetails.CheckYear(expiresOn, "expiry date", nameof(Document.ExpiresOn));
        if (remark.Length > DocumentDetails.LongestTitle)
        {
            throw new RefusedException(
                $"A remark can have at most {DocumentDetails.LongestTitle} characters.",
                nameof(remark)
            );
        }

        await using (var db = _database.Read())
        {
            await RequireVersionableAsync(db, actor, documentId);
        }

        var file = await StoreAsync(incoming, cancellation);
        await using (var work = await _database.BeginAsync(actor))
        {
            var document = await RequireVersionableAsync(work.Db, actor, documentId);
            if (document.Hash == file.Hash)
            {
                throw new RefusedException($"{file.Name} is the same as the latest version, so nothing was changed.");
            }

            var facility = await work.Db.Set<Facility>().SingleAsync(f => f.Id == document.FacilityId, cancellation);
            var renewed = expiresOn > document.ExpiresOn && document.RetiredOn is null ? document.ExpiresOn : null;
            Append(
                document,
                new(document.Versions.Count + 1, file, facility.DayAt(work.Now), actor.Name, remark.Trim(), renewed)
            );
            document.ExpiresOn = expiresOn ?? document.ExpiresOn;
            DocumentRecords.Audit(
                work,
                document,
                "Added a version to",
                DocumentRecords.Describe(document, document.Latest)
            );
            await DocumentRecords.WriteAsync(work, document, facility);
            await work.CommitAsync();
        }

        return await IndexAsync(file, documentId);
    }

    private async Task<UploadOutcome> AddOneAsync(
        Actor actor,
        Guid facilityId,
        DocumentDetails details,
        StoredFile file
    )
    {
        Document document;
        await using (var work = await _database.BeginAsync(actor))
        {
            var facility = await DocumentRecords.CheckAsync(work.Db, actor, facilityId, details, work.Now);
            var same = work
                .Db.DocumentsOf(actor)
                .Where(d => d.Hash == file.Hash && d.FacilityId == facilityId && d.CaseId == details.CaseId);
            if (await same.Select(d => d.Title).FirstOrDefaultAsync() is { } title)
            {
                throw new RefusedException(
                    $"{file.Name} is in the library already, as “{title}”. That was left as it is."
                );
            }

            document = new()
            {
                FacilityId = facilityId,
                AddedOn = facility.DayAt(work.Now),
                AddedById = actor.UserId,
            };
            Append(document, new(1, file, document.AddedOn, actor.Name, "", null));
            details.CopyTo(document);
            work.Db.Add(document);
            DocumentRecords.Audit(work, document, "Added", DocumentRecords.Describe(document, document.Latest));
            await DocumentRecords.WriteAsync(work, document, facility);
            await work.CommitAsync();
        }

        return await IndexAsync(file, document.Id);
    }

    private static void Append(Document document, DocumentVersion version)
    {
        document.Versions = [.. document.Versions, version];
        document.Hash = version.File.Hash;
    }

    private static async Task<Document> RequireVersionableAsync(RegWorkflowDb db, Actor actor, Guid documentId)
    {
        var document = await db.RequireDocumentAsync(actor, documentId);
        return await db.MayAddVersionAsync(actor, document)
            ? document
            : throw new NotAllowedException("Only a manager of the facility can do this.");
    }

    private async Task<StoredFile> StoreAsync(IncomingFile incoming, CancellationToken cancellation)
    {
        if (incoming.Length > FileStore.LargestFile)
        {
            throw FileStore.TooLarge(incoming.Name);
        }

        await using var content = incoming.Open();
        var file = await _store.SaveAsync(incoming.Name, content, cancellation);
        return file.Length > 0 ? file : throw new RefusedException($"{file.Name} is empty.");
    }

    private async Task<UploadOutcome> IndexAsync(StoredFile file, Guid documentId)
    {
        try
        {
            var problems = await _indexing.ReadAsync(documentId);
            return new(file.Name, documentId, problems.Count > 0 ? problems[0] : null);
        }
        catch (RefusedException)
        {
            // The document is saved, whatever became of the index.
            return new(file.Name, documentId, $"{file.Name} is kept. Its text will be searchable later.");
        }
    }
}
