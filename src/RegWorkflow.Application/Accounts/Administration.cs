using RegWorkflow.Application.Data;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Application.Notices;

namespace RegWorkflow.Application.Accounts;

public sealed record Account(
    Guid Id,
    string Name,
    string Email,
    bool IsAdministrator,
    bool IsRemoved,
    bool HasJoined,
    bool HasSecondFactor,
    IReadOnlyList<string> Facilities
);

/// <summary>What administrators do to other people's accounts.</summary>
public sealed class Administration(Database database, PasswordLinks links)
{
    public async Task<IReadOnlyList<Account>> ListAsync(Actor actor)
    {
        await using var db = database.Read();
        await db.RequireAdministratorAsync(actor);
        var held = await db.Set<Membership>()
            .Join(db.Set<Facility>(), m => m.FacilityId, f => f.Id, (m, f) => new { m.UserId, f.Name })
            .Distinct()
            .ToListAsync();
        var facilities = held.ToLookup(row => row.UserId, row => row.Name);
        var linked = await db.UserLogins.Select(login => login.UserId).ToHashSetAsync();
        return
        [
            .. from user in await db.Users.OrderBy(u => u.IsRemoved).ThenBy(u => u.Name).ToListAsync()
            select new Account(
                user.Id,
                user.Name,
                user.Email!,
                user.IsAdministrator,
                user.IsRemoved,
                user.PasswordHash is not null || linked.Contains(user.Id),
                user.TwoFactorEnabled,
                [.. facilities[user.Id].Order()]
            ),
        ];
    }

    public async Task<Invitation> InviteAdministratorAsync(Actor actor, string name, string email)
    {
        await using var work = await database.BeginAsync(actor);
        await work.Db.RequireAdministratorAsync(actor);
        var user = await links.AccountForAsync(work, name, email, "");
        user.IsAdministrator = true;
        var text =
            $"{actor.Name} has made you an administrator of RegWorkflow, which tracks air testing and monitoring.";
        var invitation = await links.InviteAsync(
            work,
            user,
            new("Your invitation to RegWorkflow", text, "", "Open RegWorkflow")
        );
        work.Audit(null, $"Made {user.Name} an administrator");
        await work.CommitAsync();
        return invitation;
    }

    public Task DemoteAsync(Actor actor, Guid userId) => ChangeOtherAsync(actor, userId, (work, user) =>
        {
            user.IsAdministrator = false;
            work.Audit(null, $"Ended the administrator's rights of {user.Name}");
            return Task.CompletedTask;
        });

    /// <summary>Ends the person's sign-ins, roles, links, tokens and calendar feed. The history keeps their name.</summary>
    public Task RemoveAsync(Actor actor, Guid userId) => ChangeOtherAsync(actor, userId, async (work, user) =>
        {
            var db = work.Db;
            work.Audit(null, $"Removed the account of {user.Name}");
            foreach (
                var facilityId in await db.Set<Membership>()
                    .Where(m => m.UserId == userId)
                    .Select(m => m.FacilityId)
                    .Distinct()
                    .ToListAsync()
            )
            {
                work.Audit(facilityId, $"Took {user.Name} off the facility by removing their account");
            }

            (user.IsRemoved, user.IsAdministrator, user.PasswordHash) = (true, false, null);
            await SecondFactor.ClearAsync(work, user);
            await db.Set<Membership>().Where(m => m.UserId == userId).ExecuteDeleteAsync();
            await db.Set<CaseInvitation>().Where(invitation => invitation.UserId == userId).ExecuteDeleteAsync();
            await db.Set<PasswordLink>().Where(link => link.UserId == userId).ExecuteDeleteAsync();
            await db.Set<ApiToken>().Where(token => token.UserId == userId).ExecuteDeleteAsync();
            await db.UserLogins.Where(login => login.UserId == userId).ExecuteDeleteAsync();
            await db.Set<NoticePreference>()
                .Where(p => p.UserId == userId)
                .ExecuteUpdateAsync(set => set.SetProperty(p => p.FeedHash, (string?)null));
        });

    /// <summary>The account can be invited again. It comes back with no role and no password.</summary>
    public Task RestoreAsync(Actor actor, Guid userId) => ChangeOtherAsync(actor, userId, (work, user) =>
        {
            user.IsRemoved = false;
            work.Audit(null, $"Restored the account of {user.Name}");
            return Task.CompletedTask;
        });

    public Task EndSecondFactorAsync(Actor actor, Guid userId) => ChangeOtherAsync(actor, userId, (work, user) =>
        {
            work.Audit(null, $"Turned off the second factor of {user.Name}");
            return SecondFactor.ClearAsync(work, user);
        });

    public async Task<Invitation> SendLinkAsync(Actor actor, Guid userId)
    {
        await using var work = await database.BeginAsync(actor);
        await work.Db.RequireAdministratorAsync(actor);
        var user = await work.Db.Users.SingleOrDefaultAsync(u => u.Id == userId && !u.IsRemoved)
            ?? throw new NotAllowedException();
        var message = new Message(
            "Your RegWorkflow password",
            $"{actor.Name} has sent you a link for choosing a password.",
            "",
            ""
        );
        var invitation = await links.InviteAsync(work, user, message, forNewPassword: true);
        work.Audit(null, $"Made {user.Name} a link for a new password");
        await work.CommitAsync();
        return invitation;
    }

    /// <summary>The way back in for whoever has the data folder: a new password, no lockout and no second factor.</summary>
    public async Task<string> RescueAsync(string email)
    {
        await using var work = await database.BeginAsync(Actor.System);
        var (wanted, users) = (email.Trim().ToUpperInvariant(), work.Db.Users.Where(u => !u.IsRemoved));
        if (await users.SingleOrDefaultAsync(u => u.NormalizedUserName == wanted) is not { } user)
        {
            var administrators = await users.Where(u => u.IsAdministrator).Select(u => u.Email).ToListAsync();
            throw new RefusedException(
                $"No account has the address {email}. Administrators: {string.Join(", ", administrators.DefaultIfEmpty("none yet"))}."
            );
        }

        var password = Secrets.Readable();
        await SecondFactor.ClearAsync(work, user);
        await links.SetPasswordAsync(work, user, password);
        work.Audit(null, $"Reset the password and second factor of {user.Name} from the command line");
        await work.CommitAsync();
        return password;
    }

    // Since nobody can do these to themselves, an administrator always remains.
    private async Task ChangeOtherAsync(Actor actor, Guid userId, Func<Work, AppUser, Task> change)
    {
        await using var work = await database.BeginAsync(actor);
        await work.Db.RequireAdministratorAsync(actor);
        if (actor.UserId == userId)
        {
            throw new RefusedException("You cannot do this to your own account. Another administrator can.");
        }

        await change(
            work,
            await work.Db.Users.SingleOrDefaultAsync(u => u.Id == userId) ?? throw new NotAllowedException()
        );
        await work.CommitAsync();
    }
}
