using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Application.Files;

namespace RegWorkflow.Application.Documents;

public sealed record DocumentFilter
{
    public Guid? FacilityId { get; set; }

    public Guid? CaseId { get; set; }

    public Guid? DeviceId { get; set; }

    public DocumentKind? Kind { get; set; }

    public string? Tag { get; set; }

    /// <summary>Only those in use that have an expiry date, the soonest first.</summary>
    public bool Expiring { get; set; }
}

/// <summary>A document with the names of what it belongs to.</summary>
public sealed record DocumentRow(Document Document, Facility Facility, string? Device, string? CaseNumber);

public sealed record DocumentView(DocumentRow Row, bool MayManage, bool MayAddVersion);

public sealed record DocumentChoice(Guid Id, string Name);

/// <summary>What the actor can file a document under at one facility.</summary>
public sealed record DocumentChoices(
    bool MayManage,
    IReadOnlyList<DocumentChoice> Devices,
    IReadOnlyList<DocumentChoice> Cases,
    IReadOnlyList<string> Tags
);

/// <summary>Lists and opens the documents that the actor may see.</summary>
public sealed class DocumentLibrary(Database database, FileStore store)
{
    public async Task<Slice<DocumentRow>> ListAsync(Actor actor, DocumentFilter filter, Paging paging)
    {
        await using var db = database.Read();
        var tag = filter.Tag?.Trim().ToLowerInvariant();
        var documents = db.DocumentsOf(actor)
            .Where(d => filter.FacilityId == null || d.FacilityId == filter.FacilityId)
            .Where(d => filter.CaseId == null || d.CaseId == filter.CaseId)
            .Where(d => filter.DeviceId == null || d.DeviceId == filter.DeviceId)
            .Where(d => filter.Kind == null || d.Kind == filter.Kind);
        documents = string.IsNullOrEmpty(tag) ? documents : documents.Where(d => d.Tags.Contains(tag));
        var ordered = filter.Expiring
            ? documents.Where(d => d.ExpiresOn != null && d.RetiredOn == null).OrderBy(d => d.ExpiresOn)
            : documents.OrderByDescending(d => d.AddedOn);
        return await ordered.ThenByDescending(d => d.Id).SliceAsync(paging, page => Rows(db, page));
    }

    public async Task<DocumentView> GetAsync(Actor actor, Guid id)
    {
        await using var db = database.Read();
        var row = await Rows(db, db.DocumentsOf(actor).Where(d => d.Id == id)).SingleOrDefaultAsync()
            ?? throw new NotAllowedException();
        return new(
            row,
            await db.MayAsync(actor, row.Facility.Id, Permission.Manage),
            await db.MayAddVersionAsync(actor, row.Document)
        );
    }

    /// <summary>The bytes as they were uploaded.</summary>
    /// <param name="version">The latest when null.</param>
    public async Task<Download> OpenAsync(Actor actor, Guid id, int? version = null)
    {
        await using var db = database.Read();
        var document = await db.RequireDocumentAsync(actor, id);
        var wanted = version is null ? document.Latest : document.Versions.Find(v => v.Number == version);
        return store.Download(wanted?.File ?? throw new NotAllowedException());
    }

    public async Task<DocumentChoices> ChoicesAsync(Actor actor, Guid facilityId)
    {
        await using var db = database.Read();
        var cases = db.CasesOf(actor, Permission.Edit).Where(c => c.FacilityId == facilityId);
        var staff = await db.MayAsync(actor, facilityId, Permission.View);
        var devices = db.Set<Device>()
            .Where(d => d.FacilityId == facilityId && (staff || cases.Any(c => c.DeviceId == d.Id)));
        var tags = await db.DocumentsOf(actor).Where(d => d.FacilityId == facilityId).Select(d => d.Tags).ToListAsync();
        return new(
            await db.MayAsync(actor, facilityId, Permission.Manage),
            await devices.OrderBy(d => d.Name).Select(d => new DocumentChoice(d.Id, d.Name)).ToListAsync(),
            await cases
                .OrderByDescending(c => c.Number)
                .Select(c => new DocumentChoice(c.Id, c.Number + " " + c.Title))
                .ToListAsync(),
            [.. tags.SelectMany(list => list).Distinct().Order(StringComparer.Ordinal)]
        );
    }

    private static IQueryable<DocumentRow> Rows(RegWorkflowDb db, IQueryable<Document> documents) =>
        from document in documents
        join facility in db.Set<Facility>() on document.FacilityId equals facility.Id
        select new DocumentRow(
            document,
            facility,
            db.Set<Device>().Where(d => d.Id == document.DeviceId).Select(d => d.Name).SingleOrDefault(),
            db.Set<Case>().Where(c => c.Id == document.CaseId).Select(c => c.Number).SingleOrDefault()
        );
}
