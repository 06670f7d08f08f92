using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Operations;

namespace RegWorkflow.Application.Data;

/// <summary>Work that a feature needs done once the database is up to date, before anything is served.</summary>
internal interface IStartupStep
{
    Task RunAsync();
}

/// <summary>Brings a data folder to the state that this program expects.</summary>
public sealed class DatabaseSetup(DataFolder folder, Database database, IServiceProvider services)
{
    public async Task PrepareAsync()
    {
        if (database.Engine is PostgresEngine && File.Exists(folder.DatabaseFile))
        {
            throw new RefusedException(
                $"A PostgreSQL connection string is set, but the data is still in {folder.DatabaseFile}. "
                    + "Run `regworkflow move` to bring it over, or remove the setting."
            );
        }

        if (
            database.Engine is SqliteEngine
            && File.Exists(folder.InstallationFile)
            && !File.Exists(folder.DatabaseFile)
        )
        {
            throw new RefusedException(
                $"{folder.Root} belongs to a PostgreSQL database. Set ConnectionStrings:PostgreSQL to it."
            );
        }

        folder.Create();
        await using var held = await database.LockAsync("setup");
        await UpgradeAsync();
        foreach (var step in services.GetServices<IStartupStep>())
        {
            await step.RunAsync();
        }
    }

    /// <summary>For commands that only read: a mistyped folder must not become a new, empty installation.</summary>
    internal async Task RequireExistingAsync()
    {
        if (!await database.Engine.HasTablesAsync())
        {
            throw new RefusedException($"There is no RegWorkflow database for the data folder {folder.Root}.");
        }
    }

    internal async Task RequireCurrentAsync()
    {
        await RequireExistingAsync();
        await using var db = database.Read();
        await RequireCurrentAsync(db);
    }

    internal static async Task RequireCurrentAsync(RegWorkflowDb db)
    {
        if (await Schema.IsBehindAsync(db))
        {
            throw new RefusedException(
                "The database is from an earlier version. Start RegWorkflow once to upgrade it, then try again."
            );
        }
    }

    internal async Task UpgradeAsync()
    {
        await using var db = database.CreateContext();
        var exists = await database.Engine.HasTablesAsync();
        var behind = !exists || await Schema.IsBehindAsync(db);
        if (exists && behind)
        {
            await services.GetRequiredService<ScheduledBackups>().ExtraAsync("before-upgrade");
        }

        await database.Engine.OpenAsync();
        if (behind)
        {
            await Schema.MigrateAsync(db);
        }

        await RequireOwnFolderAsync(await InstallationIdAsync());
    }

    private async Task<Guid> InstallationIdAsync()
    {
        await using var work = await database.BeginAsync(Actor.System);
        var installation = await work.Db.Set<Installation>().SingleOrDefaultAsync()
            ?? work.Db.Add(new Installation()).Entity;
        await work.CommitHousekeepingAsync();
        return installation.Id;
    }

    // A server with a folder of its own would store files, and make keys, that the other servers cannot see.
    private async Task RequireOwnFolderAsync(Guid installation)
    {
        if (database.Engine is not PostgresEngine)
        {
            return;
        }

        if (
            File.Exists(folder.InstallationFile)
            && await File.ReadAllTextAsync(folder.InstallationFile) == $"{installation}"
        )
        {
            return;
        }

        await using var db = database.Read();
        if (await db.Set<Installation>().AnyAsync(row => row.AuditSequence > 0))
        {
            throw new RefusedException(
                $"{folder.Root} is not the data folder of this PostgreSQL database. "
                    + "Every server must use the same folder, which holds the stored files and the keys."
            );
        }

        await File.WriteAllTextAsync(folder.InstallationFile, $"{installation}");
    }
}
