using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Application.Obligations;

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

    /// <summary>Every obligation but those that fell due before their facility was tracked here.</summary>
    public static IQueryable<Obligation> Tracked(this RegWorkflowDb db) =>
        db.Set<Obligation>()
            .Where(o => db.Set<Facility>().Any(f => f.Id == o.FacilityId && !f.IsArchived && f.TrackedFrom <= o.Due));

    public static IQueryable<Obligation> SeenBy(this RegWorkflowDb db, Actor actor)
    {
        var facilities = db.FacilitiesOf(actor, Permission.View);
        var cases = db.CasesOf(actor, Permission.View);
        return db.Tracked().Where(o => facilities.Contains(o.FacilityId) || cases.Any(c => c.Id == o.SourceId));
    }
}
