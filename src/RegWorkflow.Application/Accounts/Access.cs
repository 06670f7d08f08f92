using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Facilities;

namespace RegWorkflow.Application.Accounts;

public enum Permission
{
    View,

    /// <summary>Fill in forms, enter data, record steps.</summary>
    Edit,

    /// <summary>Describe the facility, give roles, open and cancel cases, void events, override dates.</summary>
    Manage,

    /// <summary>Sign letters, and send anything to the agency.</summary>
    Send,
    Certify,
}

/// <summary>The one place that says who may do what.</summary>
public static class Access
{
    /// <summary>The facilities where the actor has the permission. A contractor has none facility-wide.</summary>
    public static IQueryable<Guid> FacilitiesOf(this RegWorkflowDb db, Actor actor, Permission permission)
    {
        var all = db.Set<Facility>().Select(facility => facility.Id);
        if (actor.UserId is null)
        {
            return permission == Permission.Certify ? all.Where(_ => false) : all;
        }

        Role[] roles = permission switch
        {
            Permission.View => [Role.Manager, Role.ResponsibleOfficial, Role.Viewer],
            Permission.Certify => [Role.ResponsibleOfficial],
            _ => [Role.Manager],
        };
        var held = db.MembershipsOf(actor).Where(m => roles.Contains(m.Role)).Select(m => m.FacilityId);
        var administrator = db.Administrator(actor);
        return permission == Permission.Certify
            ? held.Distinct()
            : all.Where(id => administrator.Any() || held.Contains(id));
    }

    /// <summary>The cases where the actor has the permission, by a role at the facility or as an invited contractor.</summary>
    public static IQueryable<Case> CasesOf(this RegWorkflowDb db, Actor actor, Permission permission)
    {
        var facilities = db.FacilitiesOf(actor, permission);
        if (permission is not (Permission.View or Permission.Edit))
        {
            return db.Set<Case>().Where(c => facilities.Contains(c.FacilityId));
        }

        var contracted = db.MembershipsOf(actor).Where(m => m.Role == Role.Contractor).Select(m => m.FacilityId);
        var invited = db.Set<CaseInvitation>().Where(i => i.UserId == actor.UserId).Select(i => i.CaseId);
        return db.Set<Case>()
            .Where(c =>
                facilities.Contains(c.FacilityId) || (invited.Contains(c.Id) && contracted.Contains(c.FacilityId))
            );
    }

    /// <summary>All that the actor may do in a case, asked in one query.</summary>
    public static Task<HashSet<Permission>> PermissionsOnCaseAsync(this RegWorkflowDb db, Actor actor, Guid caseId) =>
        Enum.GetValues<Permission>()
            .Select(permission => db.CasesOf(actor, permission).Where(c => c.Id == caseId).Select(_ => (int)permission))
            .Aggregate(Queryable.Concat)
            .Select(number => (Permission)number)
            .ToHashSetAsync();

    public static Task<bool> MayAsync(this RegWorkflowDb db, Actor actor, Guid facilityId, Permission permission) =>
        db.FacilitiesOf(actor, permission).ContainsAsync(facilityId);

    public static async Task RequireAsync(this RegWorkflowDb db, Actor actor, Guid facilityId, Permission permission)
    {
        if (!await db.MayAsync(actor, facilityId, permission))
        {
            throw Refusal(permission, await db.MayAsync(actor, facilityId, Permission.View));
        }
    }

    public static async Task<Case> RequireCaseAsync(
        this RegWorkflowDb db,
        Actor actor,
        Guid caseId,
        Permission permission
    ) =>
        await db.CasesOf(actor, permission).SingleOrDefaultAsync(c => c.Id == caseId)
        ?? throw Refusal(permission, await db.CasesOf(actor, Permission.View).AnyAsync(c => c.Id == caseId));

    public static async Task<bool> IsAdministratorAsync(this RegWorkflowDb db, Actor actor) =>
        actor.UserId is null || await db.Administrator(actor).AnyAsync();

    public static async Task RequireAdministratorAsync(this RegWorkflowDb db, Actor actor)
    {
        if (!await db.IsAdministratorAsync(actor))
        {
            throw new NotAllowedException("Only an administrator can do this.");
        }
    }

    internal static async Task<AppUser> RequireUserAsync(this RegWorkflowDb db, Actor actor) =>
        await db.Users.SingleOrDefaultAsync(user => user.Id == actor.UserId && !user.IsRemoved)
        ?? throw new NotAllowedException();

    private static IQueryable<AppUser> Administrator(this RegWorkflowDb db, Actor actor) =>
        db.Users.Where(user => user.Id == actor.UserId && user.IsAdministrator && !user.IsRemoved);

    private static IQueryable<Membership> MembershipsOf(this RegWorkflowDb db, Actor actor) =>
        db.Set<Membership>()
            .Where(m => m.UserId == actor.UserId && db.Users.Any(user => user.Id == m.UserId && !user.IsRemoved));

    // Only someone who can see the thing is told which role is missing.
    private static NotAllowedException Refusal(Permission permission, bool visible) =>
        !visible ? new()
        : permission == Permission.Certify ? new("Only the facility's responsible official can certify.")
        : new("Only a manager of the facility can do this.");
}
