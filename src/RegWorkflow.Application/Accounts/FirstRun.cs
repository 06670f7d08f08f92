using RegWorkflow.Application.Data;

namespace RegWorkflow.Application.Accounts;

/// <summary>Creates the first administrator. There is no default account.</summary>
public sealed class FirstRun(Database database, IServiceProvider services)
{
    public async Task<bool> IsPendingAsync()
    {
        await using var db = database.Read();
        return !await db.Users.AnyAsync();
    }

    public async Task<AppUser> CreateAdministratorAsync(string name, string email, string password)
    {
        var user = AccountRules.NewUser(name, email);
        user.IsAdministrator = true;
        await using var work = await database.BeginAsync(user.AsActor());
        if (await work.Db.Users.AnyAsync())
        {
            throw new NotAllowedException("This installation already has an administrator.");
        }

        var users = services.GetRequiredService<UserManagers>().On(work.Db);
        await users.CreateAsync(user, AccountRules.Password(password)).OrRefuseAsync();
        work.Audit(null, $"Set up RegWorkflow with {user.Name} as its administrator");
        await work.CommitAsync();
        return user;
    }
}
