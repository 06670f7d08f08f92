using RegWorkflow.Application.Data;

namespace RegWorkflow.Application.Accounts;

/// <summary>Finds the account of someone whom an OpenID Connect provider vouches for. It never makes one.</summary>
public sealed class ProviderLogins(Database database)
{
    /// <summary>The address counts only the first time. From then on it is the provider's own lasting name for the person.</summary>
    /// <param name="email">Null unless it can be trusted to be theirs.</param>
    public async Task<AppUser> IdentifyAsync(string issuer, string subject, string? email)
    {
        await using var work = await database.BeginAsync(Actor.System);
        var logins = work.Db.UserLogins.Where(login => login.LoginProvider == issuer);
        var users = work.Db.Users.Where(user => !user.IsRemoved);
        if (
            await users.SingleOrDefaultAsync(u =>
                logins.Any(login => login.UserId == u.Id && login.ProviderKey == subject)
            ) is
            { } known
        )
        {
            return known;
        }

        var wanted = email?.Trim().ToUpperInvariant()
            ?? throw new RefusedException("The provider gave no verified e-mail address for you.");
        var invited = await users.SingleOrDefaultAsync(u => u.NormalizedUserName == wanted)
            ?? throw new RefusedException($"{email} has no account here. Ask a facility's manager to invite you.");
        if (await logins.AnyAsync(login => login.UserId == invited.Id))
        {
            throw new RefusedException(
                $"The account of {email} belongs to another person at the provider. Ask an administrator."
            );
        }

        work.Db.UserLogins.Add(
            new()
            {
                LoginProvider = issuer,
                ProviderKey = subject,
                UserId = invited.Id,
            }
        );
        work.Audit(null, $"Linked the account of {invited.Name} to {issuer}");
        await work.CommitAsync();
        return invited;
    }
}
