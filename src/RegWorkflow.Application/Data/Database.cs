using Microsoft.Data.Sqlite;
using RegWorkflow.Application.Accounts;

namespace RegWorkflow.Application.Data;

/// <summary>Opens a fresh context for each operation, because a page outlives any unit of work.</summary>
public sealed class Database(DataFolder folder, TimeProvider clock) : IDisposable
{
    private static readonly TimeSpan LongestWait = TimeSpan.FromSeconds(60);

    private readonly DbContextOptions<SqliteDb> _options = new DbContextOptionsBuilder<SqliteDb>()
        .UseSqlite(new SqliteConnectionStringBuilder { DataSource = folder.DatabaseFile }.ToString())
        .Options;

    // SQLite has one writer. Queuing here frees the threads that would otherwise poll its lock.
    private readonly SemaphoreSlim _writer = new(1);

    /// <summary>A context for queries. It tracks nothing.</summary>
    public RegWorkflowDb Read()
    {
        var db = CreateContext();
        db.ChangeTracker.QueryTrackingBehavior = QueryTrackingBehavior.NoTracking;
        return db;
    }

    /// <summary>
    /// Starts the one transaction in which a use case changes data. Writers take turns, so keep it short,
    /// and never start a second inside it: pass the <see cref="Work"/> on.
    /// </summary>
    public async Task<Work> BeginAsync(Actor actor)
    {
        if (!await _writer.WaitAsync(LongestWait))
        {
            throw new RefusedException("The database is busy, and nothing was saved. Try again in a moment.");
        }

        var db = CreateContext();
        try
        {
            await db.Database.BeginTransactionAsync();
            return new Work(db, actor, clock.GetUtcNow(), () => _writer.Release());
        }
        catch
        {
            await db.DisposeAsync();
            _writer.Release();
            throw;
        }
    }

    public void Dispose()
    {
        using var db = CreateContext();
        SqliteConnection.ClearPool((SqliteConnection)db.Database.GetDbConnection());
        _writer.Dispose();
    }

    internal RegWorkflowDb CreateContext() => new SqliteDb(_options);
}
