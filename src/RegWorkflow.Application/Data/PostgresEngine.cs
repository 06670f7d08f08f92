using System.Data;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Storage;
using Npgsql;

namespace RegWorkflow.Application.Data;

internal sealed class PostgresEngine(string connectionString) : DatabaseEngine
{
    private readonly DbContextOptions<PostgresDb> _options = new DbContextOptionsBuilder<PostgresDb>()
        .UseNpgsql(connectionString)
        .Options;

    public override string Name => "PostgreSQL";

    public override RegWorkflowDb CreateContext() => new PostgresDb(_options);

    public override async Task<bool> HasTablesAsync()
    {
        await using var db = CreateContext();
        return await db.GetService<IRelationalDatabaseCreator>().ExistsAsync()
            && (await PostgresTables.ListAsync(db)).Count > 0;
    }

    public override Task OpenAsync() => Task.CompletedTask;

    public override async Task BeginWritingAsync(RegWorkflowDb db)
    {
        await db.Database.BeginTransactionAsync(IsolationLevel.ReadCommitted);
        await db.Database.ExecuteSqlRawAsync("SELECT pg_advisory_xact_lock(hashtextextended('regworkflow writer', 0))");
    }

    public override Task BeginSnapshotAsync(RegWorkflowDb db) =>
        db.Database.BeginTransactionAsync(IsolationLevel.RepeatableRead);

    public override async Task<IAsyncDisposable?> TryLockAsync(string name)
    {
        var db = CreateContext();
        var held = false;
        try
        {
            // A transaction's lock, unlike a session's, cannot linger on a connection that went back to the pool.
            var transaction = await db.Database.BeginTransactionAsync();
            held = await db
                .Database.SqlQuery<bool>(
                    $"""SELECT pg_try_advisory_xact_lock(hashtextextended({"regworkflow " + name}, 0)) AS "Value" """
                )
                .SingleAsync();
            return held ? new HeldLock(db, transaction) : null;
        }
        finally
        {
            if (!held)
            {
                await db.DisposeAsync();
            }
        }
    }

    public override async Task DumpAsync(string directory)
    {
        await using var db = CreateContext();
        await BeginSnapshotAsync(db);
        await PostgresTables.DumpAsync(db, directory);
    }

    public override async Task LoadAsync(string directory, string? migration)
    {
        await using var db = CreateContext();
        await Schema.MigrateAsync(db, migration);
        await PostgresTables.FillAsync(db, table => PostgresTables.LoadAsync(db, table, directory));
    }

    // The server enforces its references itself, and checking its pages is its administrator's work.
    public override Task<IReadOnlyList<string>> FindDamageAsync() => Task.FromResult<IReadOnlyList<string>>([]);

    public override void Dispose()
    {
        using var db = CreateContext();
        NpgsqlConnection.ClearPool((NpgsqlConnection)db.Database.GetDbConnection());
    }

    private sealed class HeldLock(RegWorkflowDb db, IDbContextTransaction transaction) : IAsyncDisposable
    {
        public async ValueTask DisposeAsync()
        {
            await transaction.DisposeAsync();
            await db.DisposeAsync();
        }
    }
}
