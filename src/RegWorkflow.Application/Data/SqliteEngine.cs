using Microsoft.Data.Sqlite;

namespace RegWorkflow.Application.Data;

internal sealed class SqliteEngine(DataFolder folder) : DatabaseEngine
{
    /// <summary>The lock that every process which may write holds a share of.</summary>
    public const string InUse = "in-use";

    private const string DumpFile = "regworkflow.db";

    private readonly DbContextOptions<SqliteDb> _options = new DbContextOptionsBuilder<SqliteDb>()
        .UseSqlite(new SqliteConnectionStringBuilder { DataSource = folder.DatabaseFile }.ToString())
        .Options;

    private FileStream? _share;

    public override string Name => "SQLite";

    public override RegWorkflowDb CreateContext() => new SqliteDb(_options);

    public override async Task<bool> HasTablesAsync()
    {
        await using var db = CreateContext();
        return File.Exists(folder.DatabaseFile)
            && await db.Database.SqlQuery<string>($"SELECT name AS Value FROM sqlite_schema").AnyAsync();
    }

    public override async Task OpenAsync()
    {
        _share ??= File.Open(LockFile(InUse), FileMode.OpenOrCreate, FileAccess.Read, FileShare.Read);
        await using var db = CreateContext();
        await db.Database.ExecuteSqlRawAsync("PRAGMA journal_mode = WAL");

        // EF Core marks a running migration with a row here, and would wait for ever behind one that was killed.
        await db.Database.ExecuteSqlRawAsync("DROP TABLE IF EXISTS __EFMigrationsLock");
    }

    // The provider begins with BEGIN IMMEDIATE, which takes SQLite's write lock.
    public override Task BeginWritingAsync(RegWorkflowDb db) => db.Database.BeginTransactionAsync();

    public override async Task BeginSnapshotAsync(RegWorkflowDb db)
    {
        await db.Database.OpenConnectionAsync();
        var connection = (SqliteConnection)db.Database.GetDbConnection();
        await db.Database.UseTransactionAsync(connection.BeginTransaction(deferred: true));
    }

    public override Task<IAsyncDisposable?> TryLockAsync(string name)
    {
        var path = LockFile(name);
        try
        {
            return Task.FromResult<IAsyncDisposable?>(
                File.Open(path, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None)
            );
        }
        catch (IOException) when (File.Exists(path))
        {
            return Task.FromResult<IAsyncDisposable?>(null);
        }
    }

    public override async Task DumpAsync(string directory)
    {
        await using var db = CreateContext();
        await db.Database.ExecuteSqlAsync($"VACUUM INTO {Path.Combine(directory, DumpFile)}");
    }

    public override Task LoadAsync(string directory, string? migration)
    {
        File.Move(Path.Combine(directory, DumpFile), folder.DatabaseFile);
        return Task.CompletedTask;
    }

    // Without statistics SQLite takes an index on a status to be as telling as one on a case.
    // This mask looks at every table, and analyzes only those whose size has changed much.
    public override Task TuneAsync(RegWorkflowDb db) => db.RunAsync("PRAGMA optimize = 0x10012");

    public override async Task<IReadOnlyList<string>> FindDamageAsync()
    {
        await using var db = CreateContext();
        return await db
            .Database.SqlQuery<string>(
                $"""
                SELECT integrity_check AS Value FROM pragma_integrity_check WHERE integrity_check <> 'ok'
                UNION
                SELECT 'a row of ' || "table" || ' refers to a missing row of ' || parent FROM pragma_foreign_key_check
                """
            )
            .ToListAsync();
    }

    public override void Dispose()
    {
        CloseConnections();
        _share?.Dispose();
    }

    public void CloseConnections()
    {
        using var db = CreateContext();
        SqliteConnection.ClearPool((SqliteConnection)db.Database.GetDbConnection());
    }

    private string LockFile(string name) => Path.Combine(Directory.CreateDirectory(folder.Locks).FullName, name);
}
