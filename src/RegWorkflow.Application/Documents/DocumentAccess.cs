using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Data;

namespace RegWorkflow.Application.Documents;

internal static class DocumentAccess
{
    /// <summary>The facilities whose confidential documents the actor sees, as a manager or a responsible official.</summary>
    public static IQueryable<Guid> ConfidentialFacilitiesOf(this RegWorkflowDb db, Actor actor) =>
        db.FacilitiesOf(actor, Permission.Manage).Concat(db.FacilitiesOf(actor, Permission.Certify));
}
