using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Application.Obligations;
using RegWorkflow.Application.Search;
using RegWorkflow.Processes;

namespace RegWorkflow.Application.Documents;

/// <summary>Changes what is said about a document, and deletes one that need not be kept.</summary>
public sealed class DocumentFiling(Database database)
{
    public async Task UpdateAsync(Actor actor, Guid id, Guid versionRead, DocumentDetails details)
    {
        await using var work = await database.BeginAsync(actor);
        var document = await RequireManagedAsync(work, id);
        Work.RequireUnchanged(document, versionRead);
        var facility = await DocumentRecords.CheckAsync(work.Db, actor, document.FacilityId, details, work.Now);

        // A date that could be brought forward would protect nothing. A slip can be mended on the day of the upload.
        var today = facility.DayAt(work.Now);
        if (document.RetainUntil > today && today > document.AddedOn && !(details.RetainUntil >= document.RetainUntil))
        {
            throw new RefusedException(
                $"The retention date, {document.RetainUntil?.InWords()}, can only be moved later.",
                nameof(details.RetainUntil)
            );
        }

        var before = DocumentDetails.Of(document);
        details.CopyTo(document);
        var after = DocumentDetails.Of(document);
        if (after == before)
        {
            return;
        }

        DocumentRecords.Audit(
            work,
            document,
            "Changed",
            before.IsConfidential || after.IsConfidential ? "" : WordChanges(before, after)
        );
        await DocumentRecords.WriteAsync(work, document, facility);
        await work.CommitAsync();
    }

    /// <summary>Takes it out of the library and the search. The history keeps the hash of each version.</summary>
    public async Task DeleteAsync(Actor actor, Guid id, string reason)
    {
        await using var work = await database.BeginAsync(actor);
        var document = await RequireManagedAsync(work, id);
        var facility = await work.Db.Set<Facility>().SingleAsync(f => f.Id == document.FacilityId);
        if (document.RetainUntil > facility.DayAt(work.Now))
        {
            throw new RefusedException($"This document must be kept until {document.RetainUntil?.InWords()}.");
        }

        if (string.IsNullOrWhiteSpace(reason) || reason.Length > DocumentDetails.LongestNotes)
        {
            throw new RefusedException("Say in a few words why the document is deleted.", nameof(reason));
        }

        var versions = document.Versions.Select(version => DocumentRecords.Describe(document, version));
        DocumentRecords.Audit(
            work,
            document,
            "Deleted",
            string.Join('\n', versions.Prepend($"Reason: {reason.Trim()}"))
        );
        var met = DocumentExpiry.ObligationsOf(document, facility).Where(o => o.Status == ObligationStatus.Met);
        await ObligationWriter.WriteAsync(work, id, met);
        await SearchIndex.RemoveAsync(work, id);
        work.Db.Remove(document);
        await work.CommitAsync();
    }

    private static async Task<Document> RequireManagedAsync(Work work, Guid id)
    {
        var document = await work.Db.RequireDocumentAsync(work.Actor, id);
        await work.Db.RequireAsync(work.Actor, document.FacilityId, Permission.Manage);
        return document;
    }

    private static string WordChanges(DocumentDetails before, DocumentDetails after)
    {
        (string Label, string Old, string New)[] words =
        [
            ("Title", before.Title, after.Title),
            ("Tags", before.Tags, after.Tags),
            ("Notes", before.Notes, after.Notes),
        ];
        return string.Join('\n', words.Where(w => w.Old != w.New).Select(w => $"{w.Label}: {w.Old} → {w.New}"));
    }
}
