using Microsoft.AspNetCore.Identity;
using RegWorkflow.Application.Data;

namespace RegWorkflow.Application.Accounts;

/// <summary>Proves who someone is. Every wrong answer, wherever it is given, counts toward one lockout.</summary>
public sealed class PasswordCheck
{
    private readonly Database _database;
    private readonly UserManagers _managers;

    internal PasswordCheck(Database database, UserManagers managers) => (_database, _managers) = (database, managers);

    /// <summary>Asks a signed-in person again, as certifying does. Call it before beginning a <see cref="Work"/>.</summary>
    public async Task RequireAsync(Actor actor, string password)
    {
        await using var db = _database.Read();
        var user = await db.RequireUserAsync(actor);
        if (user.PasswordHash is null)
        {
            throw new RefusedException(
                "Your account has no password yet. Choose one under Settings, My account.",
                "password"
            );
        }

        await SettleAsync(user.Id, Matches(_managers.On(db), user, password), "That is not your password.");
    }

    /// <summary>The account that an e-mail address and a password open.</summary>
    public async Task<AppUser> IdentifyAsync(string email, string password)
    {
        const string Wrong = "The e-mail address or the password is wrong.";
        await using var db = _database.Read();
        var users = _managers.On(db);
        if (await users.FindByNameAsync(email.Trim()) is not { IsRemoved: false, PasswordHash: not null } user)
        {
            // Takes as long as a real check, so that the delay does not tell which accounts exist.
            users.PasswordHasher.HashPassword(new AppUser { Name = "" }, password);
            throw new RefusedException(Wrong, "password");
        }

        // A right password clears no failures while a code is still owed, or codes could be guessed without end.
        await SettleAsync(user.Id, Matches(users, user, password), Wrong, clears: !user.TwoFactorEnabled);
        return user;
    }

    /// <summary>Counts the answer. Writers take turns, so guesses made at the same moment are all counted.</summary>
    internal async Task SettleAsync(Guid userId, bool right, string wrong, bool clears = true)
    {
        await using var work = await _database.BeginAsync(Actor.System);
        var users = _managers.On(work.Db);
        var user = await work.Db.Users.SingleAsync(u => u.Id == userId);
        if (await users.IsLockedOutAsync(user))
        {
            throw Locked();
        }

        if (!right)
        {
            await users.AccessFailedAsync(user).OrRefuseAsync();
        }
        else if (clears)
        {
            await users.ResetAccessFailedCountAsync(user).OrRefuseAsync();
        }

        var locked = await users.IsLockedOutAsync(user);
        if (locked)
        {
            work.Audit(null, $"Locked the account of {user.Name} after too many wrong answers");
        }

        await work.CommitHousekeepingAsync();
        if (!right)
        {
            throw locked ? Locked() : new RefusedException(wrong, "password");
        }
    }

    private static bool Matches(UserManager<AppUser> users, AppUser user, string password) =>
        users.PasswordHasher.VerifyHashedPassword(user, user.PasswordHash!, password)
        != PasswordVerificationResult.Failed;

    private static RefusedException Locked() =>
        new($"This account is locked for {AccountRules.LockoutMinutes} minutes after too many wrong answers.");
}
