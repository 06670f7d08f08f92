using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Facilities;

namespace RegWorkflow.Application.Accounts;

/// <param name="HasJoined">False until they have chosen a password or signed in through the provider.</param>
public sealed record Person(
    Guid Id,
    string Name,
    string Email,
    string JobTitle,
    IReadOnlyList<Role> Roles,
    bool HasJoined
);

/// <summary>Who holds which role at a facility.</summary>
public sealed class People(Database database, PasswordLinks links)
{
    public async Task<IReadOnlyList<Person>> ListAsync(Actor actor, Guid facilityId)
    {
        await using var db = database.Read();
        await db.RequireAsync(actor, facilityId, Permission.View);
        return await AtAsync(db, facilityId);
    }

    /// <summary>Gives roles to an address, beside any that it holds already. Inviting again mails a new link.</summary>
    public async Task<Invitation> InviteAsync(
        Actor actor,
        Guid facilityId,
        string name,
        string email,
        string jobTitle,
        IReadOnlyList<Role> roles
    )
    {
        await using var work = await database.BeginAsync(actor);
        await work.Db.RequireAsync(actor, facilityId, Permission.Manage);
        if (roles.Count == 0)
        {
            throw new RefusedException("Choose at least one role.", "Roles");
        }

        var user = await links.AccountForAsync(work, name, email, jobTitle);
        var held = await HeldAsync(work, facilityId, user.Id);
        await GiveAsync(work, facilityId, user.Id, [.. roles.Union(held.Select(m => m.Role))]);
        var facility = await work.Db.Set<Facility>().SingleAsync(f => f.Id == facilityId);
        var text =
            $"{actor.Name} has invited you to {facility.Name} in RegWorkflow, which tracks its air testing and monitoring. Your role: {InWords(roles)}.";
        var invitation = await links.InviteAsync(
            work,
            user,
            new($"Your invitation to {facility.Name}", text, "", "Open RegWorkflow")
        );
        work.Audit(facilityId, $"Invited {user.Name}, {user.Email}, as {InWords(roles)}");
        await work.CommitAsync();
        return invitation;
    }

    /// <param name="shown">As it was listed, so that someone else's change since then is noticed.</param>
    /// <param name="roles">None takes the person off the facility.</param>
    public async Task SetRolesAsync(Actor actor, Guid facilityId, Person shown, IReadOnlyList<Role> roles)
    {
        await using var work = await database.BeginAsync(actor);
        await work.Db.RequireAsync(actor, facilityId, Permission.Manage);
        var person = (await AtAsync(work.Db, facilityId)).SingleOrDefault(p => p.Id == shown.Id)
            ?? throw new NotAllowedException();
        if (!person.Roles.SequenceEqual(shown.Roles))
        {
            throw new ConflictException(
                $"Someone else has just changed the roles of {person.Name}. Open them again to see how."
            );
        }

        if (person.Id == actor.UserId && !roles.Contains(Role.Manager) && !await work.Db.IsAdministratorAsync(actor))
        {
            throw new RefusedException(
                "You cannot take the manager's role from yourself. Another manager can.",
                "Roles"
            );
        }

        await GiveAsync(work, facilityId, person.Id, roles);
        work.Audit(
            facilityId,
            roles.Count == 0 ? $"Took {person.Name} off the facility" : $"Changed the roles of {person.Name}",
            details: $"Roles: {InWords(person.Roles)} → {InWords(roles)}"
        );
        await work.CommitAsync();
    }

    internal static async Task<List<Person>> AtAsync(RegWorkflowDb db, Guid facilityId)
    {
        var rows = await (
            from held in db.Set<Membership>()
            where held.FacilityId == facilityId
            join user in db.Users on held.UserId equals user.Id
            where !user.IsRemoved
            orderby user.Name
            select new
            {
                held.Role,
                Who = new
                {
                    user.Id,
                    user.Name,
                    user.Email,
                    user.JobTitle,
                    Joined = user.PasswordHash != null || db.UserLogins.Any(login => login.UserId == user.Id),
                },
            }
        ).ToListAsync();
        return
        [
            .. rows.GroupBy(
                row => row.Who,
                (who, held) =>
                    new Person(
                        who.Id,
                        who.Name,
                        who.Email!,
                        who.JobTitle,
                        [.. held.Select(row => row.Role).Order()],
                        who.Joined
                    )
            ),
        ];
    }

    private static string InWords(IReadOnlyList<Role> roles) =>
        roles.Count == 0
            ? "none"
            : string.Join(
                " and ",
                roles
                    .Order()
                    .Select(role =>
                        role == Role.ResponsibleOfficial ? "responsible official" : $"{role}".ToLowerInvariant()
                    )
            );

    private static Task<List<Membership>> HeldAsync(Work work, Guid facilityId, Guid userId) =>
        work.Db.Set<Membership>().Where(m => m.FacilityId == facilityId && m.UserId == userId).ToListAsync();

    private static async Task GiveAsync(Work work, Guid facilityId, Guid userId, IReadOnlyList<Role> roles)
    {
        if (roles.Contains(Role.Contractor) && roles.Any(role => role != Role.Contractor))
        {
            throw new RefusedException(
                "A contractor sees only the cases they are invited to, and so can hold no other role here.",
                "Roles"
            );
        }

        var held = await HeldAsync(work, facilityId, userId);
        work.Db.RemoveRange(held.Where(m => !roles.Contains(m.Role)));
        work.Db.AddRange(
            roles
                .Except(held.Select(m => m.Role))
                .Select(role => new Membership
                {
                    UserId = userId,
                    FacilityId = facilityId,
                    Role = role,
                })
        );
        if (!roles.Contains(Role.Contractor))
        {
            // Or engaging the contractor again would open their old cases unasked.
            var cases = work.Db.Set<Case>().Where(c => c.FacilityId == facilityId).Select(c => c.Id);
            await work
                .Db.Set<CaseInvitation>()
                .Where(i => i.UserId == userId && cases.Contains(i.CaseId))
                .ExecuteDeleteAsync();
        }
    }
}
