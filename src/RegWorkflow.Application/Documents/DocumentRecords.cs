using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Application.Obligations;
using RegWorkflow.Application.Search;

namespace RegWorkflow.Application.Documents;

/// <summary>What follows from a document: its deadlines, its place in the search, and its lines in the history.</summary>
internal sealed class DocumentRecords : ISearchSource
{
    public static async Task WriteAsync(Work work, Document document, Facility facility)
    {
        await ObligationWriter.WriteAsync(work, document.Id, DocumentExpiry.ObligationsOf(document, facility));
        await SearchIndex.PutAsync(work, ItemOf(document));
    }

    /// <param name="act">The start of the summary, such as "Added".</param>
    public static void Audit(Work work, Document document, string act, string details) =>
        work.Audit(
            document.FacilityId,
            document.IsConfidential ? $"{act} a confidential document" : $"{act} the document {document.Title}",
            document.IsConfidential ? null : document.CaseId,
            details
        );

    public static string Describe(Document document, DocumentVersion version) =>
        $"Version {version.Number}: {(document.IsConfidential ? "" : version.File.Name + ", ")}SHA-256 {version.File.Hash}";

    /// <summary>Checks the details, that what they name is the facility's, and that the actor may file there.</summary>
    public static async Task<Facility> CheckAsync(
        RegWorkflowDb db,
        Actor actor,
        Guid facilityId,
        DocumentDetails details,
        DateTimeOffset now
    )
    {
        if (details.CaseId is not { } caseId || details.IsConfidential || details.RetainUntil is not null)
        {
            await db.RequireAsync(actor, facilityId, Permission.Manage);
        }
        else
        {
            await db.RequireCaseAsync(actor, caseId, Permission.Edit);
        }

        if (
            details.CaseId is not null
            && !await db.Set<Case>().AnyAsync(c => c.Id == details.CaseId && c.FacilityId == facilityId)
        )
        {
            throw new RefusedException("That case is not one of this facility's.", nameof(details.CaseId));
        }

        if (
            details.DeviceId is not null
            && !await db.Set<Device>().AnyAsync(d => d.Id == details.DeviceId && d.FacilityId == facilityId)
        )
        {
            throw new RefusedException("That device is not one of this facility's.", nameof(details.DeviceId));
        }

        var facility = await db.Set<Facility>().SingleAsync(f => f.Id == facilityId);
        details.Check(facility.DayAt(now));
        return facility;
    }

    public IAsyncEnumerable<SearchItem> AllAsync(RegWorkflowDb db) =>
        db.Set<Document>().OrderBy(document => document.AddedOn).AsAsyncEnumerable().Select(ItemOf);

    private static SearchItem ItemOf(Document document)
    {
        string[] words = [document.Kind.Label(), document.Latest.File.Name, .. document.Tags, document.Notes];
        var text = string.Join(" · ", words.Where(part => part.Length > 0));
        return new(
            document.Id,
            SearchKind.Document,
            document.FacilityId,
            document.Title,
            text,
            document.Link,
            document.Latest.AddedOn
        )
        {
            CaseId = document.CaseId,
            Audience = document.IsConfidential ? SearchAudience.Confidential : SearchAudience.Case,
            Files = [document.Latest.File],
        };
    }
}
