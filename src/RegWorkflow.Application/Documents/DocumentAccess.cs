using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Data;

namespace RegWorkflow.Application.Documents;

internal static class DocumentAccess
{
    /// <summary>The facilities whose confidential documents the actor sees, as a manager or a responsible official.</summary>
    public static IQueryable<Guid> ConfidentialFacilitiesOf(this RegWorkflowDb db, Actor actor) =>
        db.FacilitiesOf(actor, Permission.Manage).Concat(db.FacilitiesOf(actor, Permission.Certify));

    /// <summary>The documents that the actor may open. A contractor's are those of the cases they are invited to.</summary>
    public static IQueryable<Document> DocumentsOf(this RegWorkflowDb db, Actor actor)
    {
        var staffed = db.FacilitiesOf(actor, Permission.View);
        var trusted = db.ConfidentialFacilitiesOf(actor);
        var cases = db.CasesOf(actor, Permission.View);
        return db.Set<Document>()
            .Where(document =>
                document.IsConfidential
                    ? trusted.Contains(document.FacilityId)
                    : staffed.Contains(document.FacilityId) || cases.Any(c => c.Id == document.CaseId)
            );
    }

    public static async Task<Document> RequireDocumentAsync(this RegWorkflowDb db, Actor actor, Guid id) =>
        await db.DocumentsOf(actor).SingleOrDefaultAsync(document => document.Id == id)
        ?? throw new NotAllowedException();

    /// <summary>Managers add versions to any document, and a contractor to those they brought.</summary>
    public static async Task<bool> MayAddVersionAsync(this RegWorkflowDb db, Actor actor, Document document) =>
        await db.MayAsync(actor, document.FacilityId, Permission.Manage)
        || (
            document.AddedById == actor.UserId
            && await db.CasesOf(actor, Permission.Edit).AnyAsync(c => c.Id == document.CaseId)
        );
}
