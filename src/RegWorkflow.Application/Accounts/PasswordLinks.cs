using RegWorkflow.Application.Data;
using RegWorkflow.Application.Notices;

namespace RegWorkflow.Application.Accounts;

/// <summary>What became of an invitation.</summary>
/// <param name="IsMailed">False where no mail server is set.</param>
/// <param name="Link">
/// For handing over where it was not mailed. Only an administrator gets it: it opens an account that other facilities may
/// later trust.
/// </param>
public sealed record Invitation(Guid UserId, string Email, bool IsMailed, bool NeedsPassword, Uri? Link);

/// <summary>The links of invitations and of forgotten passwords.</summary>
public sealed class PasswordLinks
{
    public const int InvitationDays = 7;
    public const int ResetMinutes = 60;

    private static readonly TimeSpan BetweenResets = TimeSpan.FromMinutes(5);

    private readonly Database _database;
    private readonly UserManagers _managers;
    private readonly Messages _messages;
    private readonly SiteAddress _site;
    private readonly TimeProvider _clock;

    internal PasswordLinks(
        Database database,
        UserManagers managers,
        Messages messages,
        SiteAddress site,
        TimeProvider clock
    ) => (_database, _managers, _messages, _site, _clock) = (database, managers, messages, site, clock);

    public async Task<bool> CanBeMailedAsync()
    {
        await using var db = _database.Read();
        return await _messages.AreDeliveredAsync(db);
    }

    /// <summary>Answers alike whether or not the address has an account.</summary>
    public async Task ForgotAsync(string email)
    {
        await using var work = await _database.BeginAsync(Actor.System);
        var recently = work.Now - BetweenResets;
        if (
            await _managers.On(work.Db).FindByNameAsync(email.Trim()) is not { IsRemoved: false } user
            || await work.Db.Set<PasswordLink>().AnyAsync(link => link.UserId == user.Id && link.IssuedAt > recently)
        )
        {
            return;
        }

        var text =
            $"Someone asked for a new password for your RegWorkflow account. The link works once, for {ResetMinutes} minutes.\n\n"
            + "If that was not you, ignore this message: your password stays as it is.";
        var path = Issue(work, user, TimeSpan.FromMinutes(ResetMinutes));
        await _messages.QueueSecretAsync(
            work,
            user.Email!,
            new("Your RegWorkflow password", text, path, "Choose a password")
        );
        work.Audit(null, $"Mailed {user.Name} a link for a new password");
        await work.CommitAsync();
    }

    /// <returns>Null where the link is unknown, used or expired.</returns>
    public async Task<AppUser?> HolderAsync(string secret)
    {
        await using var db = _database.Read();
        return await HolderAsync(db, secret);
    }

    /// <summary>Sets the password, which ends every sign-in, link and lockout of the account. A second factor stays.</summary>
    public async Task<AppUser> UseAsync(string secret, string password)
    {
        var spent = new RefusedException("This link has expired or was already used.");
        await using var work = await _database.BeginAsync((await HolderAsync(secret) ?? throw spent).AsActor());
        var user = await HolderAsync(work.Db, secret) ?? throw spent;
        work.Audit(
            null,
            user.PasswordHash is null ? "Accepted their invitation" : "Chose a new password through a link"
        );
        await SetPasswordAsync(work, user, password);
        await work.CommitAsync();
        return user;
    }

    internal async Task SetPasswordAsync(Work work, AppUser user, string password)
    {
        var users = _managers.On(work.Db);
        (user.PasswordHash, user.LockoutEnd, user.AccessFailedCount) = (null, null, 0);
        await users.AddPasswordAsync(user, AccountRules.Password(password)).OrRefuseAsync();
        await work.Db.Set<PasswordLink>().Where(link => link.UserId == user.Id).ExecuteDeleteAsync();
    }

    /// <summary>The account of that address; a new one, without a password, where there is none.</summary>
    internal async Task<AppUser> AccountForAsync(Work work, string name, string email, string jobTitle)
    {
        var users = _managers.On(work.Db);
        if (await users.FindByNameAsync(email.Trim()) is { } known)
        {
            return known.IsRemoved
                ? throw new RefusedException(
                    $"The account of {known.Email} was removed. An administrator can restore it.",
                    "E-mail"
                )
                : known;
        }

        var user = AccountRules.NewUser(name, email, jobTitle);
        await users.CreateAsync(user).OrRefuseAsync();
        work.Audit(null, $"Made an account for {user.Name}, {user.Email}");
        return user;
    }

    /// <summary>Tells someone what was opened to them, with a link to choose a password if they cannot sign in yet.</summary>
    internal async Task<Invitation> InviteAsync(Work work, AppUser user, Message message, bool forNewPassword = false)
    {
        var needsPassword =
            forNewPassword
            || (user.PasswordHash is null && !await work.Db.UserLogins.AnyAsync(login => login.UserId == user.Id));
        if (needsPassword)
        {
            message = message with
            {
                Text = $"{message.Text}\n\nThe link works once, for {InvitationDays} days.",
                Link = Issue(work, user, TimeSpan.FromDays(InvitationDays)),
                LinkLabel = "Choose a password",
            };
        }

        if (user.Id != work.Actor.UserId || needsPassword)
        {
            await _messages.QueueSecretAsync(work, user.Email!, message);
        }

        var mailed = await _messages.AreDeliveredAsync(work.Db);
        var handsOver = needsPassword && !mailed && await work.Db.IsAdministratorAsync(work.Actor);
        return new(
            user.Id,
            user.Email!,
            mailed,
            needsPassword,
            handsOver ? new(await _site.RootAsync(work.Db), message.Link) : null
        );
    }

    private static string Issue(Work work, AppUser user, TimeSpan life)
    {
        var secret = Secrets.New();
        work.Db.Add(
            new PasswordLink
            {
                UserId = user.Id,
                Hash = Secrets.HashOf(secret),
                IssuedAt = work.Now,
                ExpiresAt = work.Now + life,
            }
        );
        return $"account/choose-password?key={secret}";
    }

    private Task<AppUser?> HolderAsync(RegWorkflowDb db, string secret)
    {
        var (hash, now) = (Secrets.HashOf(secret), _clock.GetUtcNow());
        var holders = db.Set<PasswordLink>()
            .Where(link => link.Hash == hash && link.ExpiresAt > now)
            .Select(link => link.UserId);
        return db.Users.SingleOrDefaultAsync(user => !user.IsRemoved && holders.Contains(user.Id));
    }
}
