using RegWorkflow.Application.Data;
using RegWorkflow.Application.Facilities;

namespace RegWorkflow.Application.Accounts;

/// <param name="Known">The facility's other contractors, with an account or only a contact's address.</param>
public sealed record GuestList(IReadOnlyList<Person> Invited, IReadOnlyList<(string Name, string Email)> Known);

/// <summary>Lets contractors into single cases.</summary>
public sealed class CaseGuests(Database database, PasswordLinks links)
{
    public async Task<GuestList> ListAsync(Actor actor, Guid caseId)
    {
        await using var db = database.Read();
        var facilityId = (await db.RequireCaseAsync(actor, caseId, Permission.Manage)).FacilityId;
        var invited = await db.Set<CaseInvitation>().Where(i => i.CaseId == caseId).Select(i => i.UserId).ToListAsync();
        var contractors = (await People.AtAsync(db, facilityId))
            .Where(person => person.Roles.Contains(Role.Contractor))
            .ToList();
        var contacts = await db.Set<Contact>()
            .Where(c => c.FacilityId == facilityId && c.Kind == ContactKind.Contractor && c.Email != "")
            .ToListAsync();
        var guests = contractors.FindAll(person => invited.Contains(person.Id));
        var known = contractors
            .Select(p => (p.Name, p.Email))
            .Concat(contacts.Select(c => (Name: c.Name.Length > 0 ? c.Name : c.Organization, c.Email)));
        return new(
            guests,
            [
                .. known.ExceptBy(
                    guests.Select(guest => guest.Email),
                    other => other.Email,
                    StringComparer.OrdinalIgnoreCase
                ),
            ]
        );
    }

    public async Task<Invitation> InviteAsync(Actor actor, Guid caseId, string name, string email)
    {
        await using var work = await database.BeginAsync(actor);
        var opened = await work.Db.RequireCaseAsync(actor, caseId, Permission.Manage);
        var user = await links.AccountForAsync(work, name, email, "");
        if (await work.Db.MayAsync(user.AsActor(), opened.FacilityId, Permission.View))
        {
            throw new RefusedException(
                $"{user.Name} is one of the facility's own people, and sees every case.",
                "E-mail"
            );
        }

        if (!await work.Db.Set<Membership>().AnyAsync(m => m.FacilityId == opened.FacilityId && m.UserId == user.Id))
        {
            work.Db.Add(
                new Membership
                {
                    UserId = user.Id,
                    FacilityId = opened.FacilityId,
                    Role = Role.Contractor,
                }
            );
        }

        if (!await work.Db.Set<CaseInvitation>().AnyAsync(i => i.CaseId == caseId && i.UserId == user.Id))
        {
            work.Db.Add(new CaseInvitation { UserId = user.Id, CaseId = caseId });
        }

        var facility = await work.Db.Set<Facility>().SingleAsync(f => f.Id == opened.FacilityId);
        var text =
            $"{actor.Name} of {facility.Name} has invited you to work on {opened.Number}, {opened.Title}. You can fill in its forms and enter its data.";
        var invitation = await links.InviteAsync(
            work,
            user,
            new($"{facility.Name}: {opened.Title}", text, $"cases/{caseId}", "Open the case")
        );
        work.Audit(facility.Id, $"{opened.Number}: Invited the contractor {user.Name}, {user.Email}", caseId);
        await work.CommitAsync();
        return invitation;
    }

    public async Task WithdrawAsync(Actor actor, Guid caseId, Guid userId)
    {
        await using var work = await database.BeginAsync(actor);
        var opened = await work.Db.RequireCaseAsync(actor, caseId, Permission.Manage);
        if (
            await work
                .Db.Set<CaseInvitation>()
                .Where(i => i.CaseId == caseId && i.UserId == userId)
                .ExecuteDeleteAsync() > 0
        )
        {
            var user = await work.Db.Users.SingleAsync(u => u.Id == userId);
            work.Audit(opened.FacilityId, $"{opened.Number}: Withdrew the invitation of {user.Name}", caseId);
            await work.CommitAsync();
        }
    }
}
