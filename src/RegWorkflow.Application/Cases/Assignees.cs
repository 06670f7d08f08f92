using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Data;

namespace RegWorkflow.Application.Cases;

public sealed record Assignee(Guid Id, string Name);

/// <summary>Who can be given a facility's work: its own people and the administrators, but no contractor.</summary>
internal static class Assignees
{
    public static IQueryable<AppUser> At(RegWorkflowDb db, Guid facilityId)
    {
        var staff = db.Set<Membership>()
            .Where(m => m.FacilityId == facilityId && m.Role != Role.Contractor)
            .Select(m => m.UserId);
        return db.Users.Where(user => !user.IsRemoved && (user.IsAdministrator || staff.Contains(user.Id)));
    }

    public static async Task RequireAsync(RegWorkflowDb db, Guid facilityId, Guid? userId)
    {
        if (userId is not null && !await At(db, facilityId).AnyAsync(user => user.Id == userId))
        {
            throw new RefusedException("The assignee must be one of the facility's own people.", "assignee");
        }
    }

    /// <summary>The longest-standing manager, or else an administrator.</summary>
    public static async Task<Guid?> FirstManagerAsync(RegWorkflowDb db, Guid facilityId) =>
        await db.Set<Membership>()
            .Where(m =>
                m.FacilityId == facilityId
                && m.Role == Role.Manager
                && db.Users.Any(u => u.Id == m.UserId && !u.IsRemoved)
            )
            .OrderBy(m => m.Id)
            .Select(m => (Guid?)m.UserId)
            .FirstOrDefaultAsync()
        ?? await db
            .Users.Where(u => u.IsAdministrator && !u.IsRemoved)
            .OrderBy(u => u.Id)
            .Select(u => (Guid?)u.Id)
            .FirstOrDefaultAsync();
}
