using RegWorkflow.Application.Data;

namespace RegWorkflow.Application.Accounts;

public sealed class MyAccount(Database database, PasswordCheck passwords, PasswordLinks links)
{
    public async Task<AppUser> ReadAsync(Actor actor)
    {
        await using var db = database.Read();
        return await db.RequireUserAsync(actor);
    }

    public async Task SaveAsync(Actor actor, string name, string jobTitle)
    {
        await using var work = await database.BeginAsync(actor);
        var user = await work.Db.RequireUserAsync(actor);
        var before = $"{user.Name}, {user.JobTitle}".TrimEnd(' ', ',');
        (user.Name, user.JobTitle) = (Typed.Required(name, "Name"), Typed.Line(jobTitle, "Job title"));
        work.Audit(
            null,
            "Changed their name or job title",
            details: $"{before} → {user.Name}, {user.JobTitle}".TrimEnd(' ', ',')
        );
        await work.CommitAsync();
    }

    /// <summary>Ends every sign-in of the account.</summary>
    public async Task<AppUser> ChangePasswordAsync(Actor actor, string current, string chosen)
    {
        await passwords.RequireAsync(actor, current);
        await using var work = await database.BeginAsync(actor);
        var user = await work.Db.RequireUserAsync(actor);
        await links.SetPasswordAsync(work, user, chosen);
        work.Audit(null, "Changed their password");
        await work.CommitAsync();
        return user;
    }
}
