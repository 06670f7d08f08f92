using RegWorkflow.Application.Data;

namespace RegWorkflow.Application.Accounts;

/// <summary>Creates the first administrator. There is no default account.</summary>
public sealed class FirstRun
{
    private readonly Database _database;
    private readonly UserManagers _managers;

    internal FirstRun(Database database, UserManagers managers) => (_database, _managers) = (database, managers);

    public async Task<bool> IsPendingAsync()
    {
        await using var db = _database.Read();
        return !await db.Users.AnyAsync();
    }

    public async Task<AppUser> CreateAdministratorAsync(string name, string email, string password)
    {
        var user = AccountRules.NewUser(name, email);
        user.IsAdministrator = true;
        await using var work = await _database.BeginAsync(user.AsActor());
        if (await work.Db.Users.AnyAsync())
        {
            throw new NotAllowedException("This installation already has an administrator.");
        }

        var users = _managers.On(work.Db);
        await users.CreateAsync(user, AccountRules.Password(password)).OrRefuseAsync();
        work.Audit(null, $"Set up RegWorkflow with {user.Name} as its administrator");
        await work.CommitAsync();
        return user;
    }
}
