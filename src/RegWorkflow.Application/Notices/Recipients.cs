using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Data;

namespace RegWorkflow.Application.Notices;

internal static class Recipients
{
    /// <summary>The facility's managers; where it has none the administrators, so that somebody is always told.</summary>
    public static IQueryable<AppUser> ManagersOf(this RegWorkflowDb db, Guid facilityId)
    {
        var managers = db.Set<Membership>()
            .Where(m => m.FacilityId == facilityId && m.Role == Role.Manager)
            .Select(m => m.UserId);
        var people = db.Reachable();
        var appointed = people.Where(user => managers.Contains(user.Id));
        return people.Where(user => managers.Contains(user.Id) || (user.IsAdministrator && !appointed.Any()));
    }

    public static IQueryable<AppUser> Reachable(this RegWorkflowDb db) =>
        db.Users.Where(user => !user.IsRemoved && user.Email != null);
}
