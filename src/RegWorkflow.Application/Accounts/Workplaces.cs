using RegWorkflow.Application.Data;
using RegWorkflow.Application.Facilities;

namespace RegWorkflow.Application.Accounts;

/// <summary>Where someone works now and what they may do there, for deciding what to show. Use cases check for themselves.</summary>
public sealed record Workplace(
    Actor Actor,
    bool IsAdministrator,
    Facility? Facility,
    IReadOnlySet<Permission> Permissions,
    int FacilityCount
);

public sealed record FacilityName(Guid Id, string Name);

public sealed class Workplaces(Database database)
{
    /// <summary>False once the account is removed, or its password or second factor has changed since the sign-in.</summary>
    public async Task<bool> IsSignedInAsync(Actor actor, string? securityStamp)
    {
        await using var db = database.Read();
        return await db.Users.AnyAsync(u => u.Id == actor.UserId && !u.IsRemoved && u.SecurityStamp == securityStamp);
    }

    /// <summary>The wanted facility if it is open to the actor, else the one last worked in, else the first by name.</summary>
    public async Task<Workplace> EnterAsync(Actor actor, Guid? wanted = null)
    {
        await using var db = database.Read();
        var user = await db.Users.SingleAsync(u => u.Id == actor.UserId);
        var open = OpenTo(db, actor);
        var facility = await open.OrderByDescending(f => f.Id == wanted)
            .ThenByDescending(f => f.Id == user.LastFacilityId)
            .ThenBy(f => f.IsArchived)
            .ThenBy(f => f.IsExample)
            .ThenBy(f => f.Name)
            .FirstOrDefaultAsync();
        HashSet<Permission> permissions = [];
        foreach (var permission in Enum.GetValues<Permission>())
        {
            if (facility is not null && await db.MayAsync(actor, facility.Id, permission))
            {
                permissions.Add(permission);
            }
        }

        if (wanted is not null && facility?.Id == wanted && user.LastFacilityId != wanted)
        {
            await using var work = await database.BeginAsync(actor);
            await work
                .Db.Users.Where(u => u.Id == user.Id)
                .ExecuteUpdateAsync(set => set.SetProperty(u => u.LastFacilityId, wanted));
            await work.CommitHousekeepingAsync();
        }

        return new(user.AsActor(), user.IsAdministrator, facility, permissions, await open.CountAsync());
    }

    public async Task<IReadOnlyList<FacilityName>> ListAsync(Actor actor)
    {
        await using var db = database.Read();
        return await OpenTo(db, actor).OrderBy(f => f.Name).Select(f => new FacilityName(f.Id, f.Name)).ToListAsync();
    }

    private static IQueryable<Facility> OpenTo(RegWorkflowDb db, Actor actor)
    {
        var visible = db.FacilitiesOf(actor, Permission.View);
        var held = db.Set<Membership>().Where(m => m.UserId == actor.UserId).Select(m => m.FacilityId);
        return db.Set<Facility>().Where(facility => visible.Contains(facility.Id) || held.Contains(facility.Id));
    }
}
