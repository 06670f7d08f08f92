using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Data;

namespace RegWorkflow.Application.Operations;

/// <summary>Copies the data folder's SQLite database into the empty PostgreSQL database that the settings name.</summary>
public sealed class MoveToPostgres(DataFolder folder, Database database, DatabaseSetup setup, Verification verification)
{
    /// <summary>Where the SQLite database is left, as it was.</summary>
    public string OldDatabaseFile => folder.DatabaseFile + ".moved";

    /// <summary>A move that was cut short can be run again: the rows go over in one transaction.</summary>
    public async Task<VerificationReport> RunAsync(CancellationToken cancellation = default)
    {
        if (database.Engine is not PostgresEngine)
        {
            throw new RefusedException("Set ConnectionStrings:PostgreSQL to an empty database first.");
        }

        using var sqlite = new SqliteEngine(folder);
        if (!await sqlite.HasTablesAsync())
        {
            throw new RefusedException($"There is no SQLite database in {folder.Root} to move.");
        }

        // A server that went on running would save into a database that nobody reads any more.
        await using var alone = await sqlite.TryLockAsync(SqliteEngine.InUse)
            ?? throw new RefusedException("RegWorkflow is running on this data folder. Stop it, then move.");
        await using (var source = sqlite.CreateContext())
        {
            await DatabaseSetup.RequireCurrentAsync(source);
            await sqlite.BeginSnapshotAsync(source);
            var installation = await source.Set<Installation>().SingleAsync(cancellation);
            await CopyAsync(source, installation, cancellation);
            await File.WriteAllTextAsync(folder.InstallationFile, $"{installation.Id}", CancellationToken.None);
        }

        sqlite.CloseConnections();
        File.Move(folder.DatabaseFile, OldDatabaseFile, overwrite: true);
        await setup.PrepareAsync();
        return await verification.RunAsync(Actor.System, cancellation);
    }

    private async Task CopyAsync(RegWorkflowDb source, Installation moving, CancellationToken cancellation)
    {
        await using var target = database.Read();
        if (await database.Engine.HasTablesAsync())
        {
            var ours = (await PostgresTables.ListAsync(target)).Contains(nameof(Installation));
            var present = ours ? await target.Set<Installation>().SingleOrDefaultAsync(cancellation) : null;
            if (present?.Id == moving.Id && present.AuditHash == moving.AuditHash)
            {
                return;
            }

            if (!ours || present is not null)
            {
                throw new RefusedException("The PostgreSQL database is not empty. Move into a new database.");
            }
        }

        await Schema.MigrateAsync(target);
        await PostgresTables.FillAsync(target, name =>
        {
            var from = source.Tables().Single(table => table.Name == name);
            var rows = TableRows.ReadAsync(source, from, TableRows.ColumnsOf(from), cancellation);
            return PostgresTables.AddAsync(target, target.Tables().Single(table => table.Name == name), rows);
        });
    }
}
