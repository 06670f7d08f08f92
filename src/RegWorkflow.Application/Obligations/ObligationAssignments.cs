using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Data;

namespace RegWorkflow.Application.Obligations;

public sealed class ObligationAssignments(Database database)
{
    /// <summary>Gives one date to someone, leaving the rest of its case with whoever has it.</summary>
    public async Task AssignAsync(Actor actor, Guid obligationId, Guid assigneeId)
    {
        await using var work = await database.BeginAsync(actor);
        var obligation = await work.Db.FindAsync<Obligation>(obligationId) ?? throw new NotAllowedException();
        await work.Db.RequireAsync(actor, obligation.FacilityId, Permission.Manage);
        await Assignees.RequireAsync(work.Db, obligation.FacilityId, assigneeId);
        obligation.AssigneeId = assigneeId;
        var name = await work.Db.Users.Where(user => user.Id == assigneeId).Select(user => user.Name).SingleAsync();
        work.Audit(
            obligation.FacilityId,
            $"Assigned “{obligation.Title}” ({obligation.Subject}) to {name}",
            obligation.CaseId
        );
        await work.CommitAsync();
    }
}
