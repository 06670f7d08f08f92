using RegWorkflow.Application.Accounts;

namespace RegWorkflow.Application.Data;

/// <summary>Opens a fresh context for each operation, because a page outlives any unit of work.</summary>
public sealed class Database(DataFolder folder, IConfiguration configuration, TimeProvider clock) : IDisposable
{
    private static readonly TimeSpan LongestWait = TimeSpan.FromSeconds(60);

    // There is one writer at a time. Queuing here frees the threads and connections that would wait on its lock.
    private readonly SemaphoreSlim _writer = new(1);

    internal DatabaseEngine Engine { get; } =
        configuration.PostgresConnection() is { } connection
            ? new PostgresEngine(connection)
            : new SqliteEngine(folder);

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
            await Engine.BeginWritingAsync(db);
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
        Engine.Dispose();
        _writer.Dispose();
    }

    internal RegWorkflowDb CreateContext() => Engine.CreateContext();

    /// <summary>A context whose queries all see the same moment, while others go on writing.</summary>
    internal async Task<RegWorkflowDb> ReadSnapshotAsync()
    {
        var db = Read();
        await Engine.BeginSnapshotAsync(db);
        return db;
    }

    /// <summary>Takes a lock that one process of the installation can hold, until it is disposed or the process dies.</summary>
    /// <returns>Null when it is held already.</returns>
    internal Task<IAsyncDisposable?> TryLockAsync(string name) => Engine.TryLockAsync(name);

    /// <summary>Waits for the lock of <see cref="TryLockAsync"/>.</summary>
    internal async Task<IAsyncDisposable> LockAsync(string name, CancellationToken cancellation = default)
    {
        while (true)
        {
            if (await TryLockAsync(name) is { } held)
            {
                return held;
            }

            await Task.Delay(100, cancellation);
        }
    }
}
