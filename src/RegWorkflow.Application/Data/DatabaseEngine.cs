namespace RegWorkflow.Application.Data;

/// <summary>All that differs between SQLite and PostgreSQL, search apart.</summary>
internal abstract class DatabaseEngine : IDisposable
{
    public abstract string Name { get; }

    public abstract RegWorkflowDb CreateContext();

    /// <summary>Whether the database holds any table. Asking creates nothing.</summary>
    public abstract Task<bool> HasTablesAsync();

    /// <summary>Readies the database for a migration by the process that holds the lock for it.</summary>
    public abstract Task OpenAsync();

    /// <summary>Begins a transaction once no other process is writing, so that the audit chain cannot fork.</summary>
    public abstract Task BeginWritingAsync(RegWorkflowDb db);

    /// <summary>Begins a transaction whose queries all see one moment, and that holds up no writer.</summary>
    public abstract Task BeginSnapshotAsync(RegWorkflowDb db);

    public abstract Task<IAsyncDisposable?> TryLockAsync(string name);

    /// <summary>Writes the data of one moment into a folder, whatever the version of its schema.</summary>
    public abstract Task DumpAsync(string directory);

    /// <summary>Fills an empty database from a dump that was made under the given migration.</summary>
    public abstract Task LoadAsync(string directory, string? migration);

    /// <summary>Renews the statistics by which queries are planned, where the engine does not do so by itself.</summary>
    public virtual Task TuneAsync(RegWorkflowDb db) => Task.CompletedTask;

    /// <summary>Damage that the engine itself can find.</summary>
    public abstract Task<IReadOnlyList<string>> FindDamageAsync();

    public abstract void Dispose();
}
