using Microsoft.AspNetCore.Identity;
using Microsoft.AspNetCore.Identity.EntityFrameworkCore;
using RegWorkflow.Application.Data;

namespace RegWorkflow.Application.Accounts;

/// <summary>Codes from an authenticator app (RFC 6238), with recovery codes for a lost phone.</summary>
public sealed class SecondFactor
{
    private const int RecoveryCodeCount = 8;

    // Identity takes a code for 2.5 minutes, in which an honest user enters far fewer than this.
    private const int CodesRemembered = 10;

    private readonly Database _database;
    private readonly UserManagers _managers;
    private readonly PasswordCheck _passwords;

    internal SecondFactor(Database database, UserManagers managers, PasswordCheck passwords) =>
        (_database, _managers, _passwords) = (database, managers, passwords);

    /// <summary>In Base32. Nothing is stored until a code shows that the app has it.</summary>
    public string NewKey()
    {
        using var db = _database.Read();
        return _managers.On(db).GenerateNewAuthenticatorKey();
    }

    /// <returns>The recovery codes, of which only hashes are kept.</returns>
    public async Task<IReadOnlyList<string>> TurnOnAsync(Actor actor, string password, string key, string code)
    {
        await _passwords.RequireAsync(actor, password);
        await using var work = await _database.BeginAsync(actor);
        var user = await work.Db.Users.SingleAsync(u => u.Id == actor.UserId);
        if (key.Length != 32 || !key.All(c => c is (>= 'A' and <= 'Z') or (>= '2' and <= '7')))
        {
            throw new RefusedException("The key is damaged. Open this page again.");
        }

        using var store = new UserOnlyStore<AppUser, RegWorkflowDb, Guid>(work.Db);
        await store.SetAuthenticatorKeyAsync(user, key, CancellationToken.None);
        if (!await TakeAppCodeAsync(work, user, Tidy(code)))
        {
            throw new RefusedException(
                "That is not the code that the app should show. Check the phone's clock, and try the next one.",
                "code"
            );
        }

        List<string> codes = [.. Enumerable.Range(0, RecoveryCodeCount).Select(_ => Secrets.Readable())];
        user.RecoveryCodes = codes.ConvertAll(recovery => Secrets.HashOf(Tidy(recovery)));
        await _managers.On(work.Db).SetTwoFactorEnabledAsync(user, true).OrRefuseAsync();
        work.Audit(null, "Turned on their second factor");
        await work.CommitAsync();
        return codes;
    }

    public async Task TurnOffAsync(Actor actor, string password)
    {
        await _passwords.RequireAsync(actor, password);
        await using var work = await _database.BeginAsync(actor);
        await ClearAsync(work, await work.Db.Users.SingleAsync(u => u.Id == actor.UserId));
        work.Audit(null, "Turned off their second factor");
        await work.CommitAsync();
    }

    /// <summary>The second step of signing in. Each code, from the app or for recovery, works once.</summary>
    public async Task<AppUser> RequireAsync(Actor actor, string code)
    {
        var (user, right) = await TakeAsync(actor, Tidy(code));
        await _passwords.SettleAsync(user.Id, right, "That code is wrong, or was already used.");
        return user;
    }

    /// <summary>Also ends every sign-in of the account.</summary>
    internal static async Task ClearAsync(Work work, AppUser user)
    {
        (user.TwoFactorEnabled, user.RecoveryCodes, user.SpentCodes, user.SecurityStamp) = (
            false,
            [],
            [],
            Secrets.New()
        );
        await work.Db.UserTokens.Where(token => token.UserId == user.Id).ExecuteDeleteAsync();
    }

    private static string Tidy(string code) => string.Concat(code.Where(char.IsAsciiLetterOrDigit)).ToLowerInvariant();

    private async Task<(AppUser User, bool Right)> TakeAsync(Actor actor, string code)
    {
        await using var work = await _database.BeginAsync(actor);
        var user = await work.Db.Users.SingleOrDefaultAsync(u => u.Id == actor.UserId && u.TwoFactorEnabled)
            ?? throw new NotAllowedException();

        // A locked account spends no recovery code on an attempt that cannot succeed.
        if (await _managers.On(work.Db).IsLockedOutAsync(user))
        {
            return (user, false);
        }

        var recovered = user.RecoveryCodes.Remove(Secrets.HashOf(code));
        if (recovered)
        {
            work.Audit(null, $"Used a recovery code, and has {user.RecoveryCodes.Count} left");
        }

        var right = recovered || await TakeAppCodeAsync(work, user, code);
        await work.CommitHousekeepingAsync();
        return (user, right);
    }

    private async Task<bool> TakeAppCodeAsync(Work work, AppUser user, string code)
    {
        // Identity reads the code as a number, so without the length a zero in front would make a spent code new.
        var right =
            code.Length == 6
            && !user.SpentCodes.Contains(code)
            && await _managers
                .On(work.Db)
                .VerifyTwoFactorTokenAsync(user, TokenOptions.DefaultAuthenticatorProvider, code);
        user.SpentCodes = right ? [code, .. user.SpentCodes.Take(CodesRemembered - 1)] : user.SpentCodes;
        return right;
    }
}
