using Microsoft.EntityFrameworkCore.Metadata;
using Npgsql;

namespace RegWorkflow.Application.Data;

/// <summary>Reads and fills whole PostgreSQL tables as the server describes them, so that any version can be copied.</summary>
internal static class PostgresTables
{
    /// <summary>The tables that hold our data: not the list of migrations, nor the scheduler's passing state.</summary>
    public static Task<List<string>> ListAsync(RegWorkflowDb db) =>
        db
            .Database.SqlQuery<string>(
                $"""
                SELECT tablename::text AS "Value" FROM pg_tables
                WHERE schemaname = current_schema() AND tablename !~ '^(__EF|qrtz_)' ORDER BY 1
                """
            )
            .ToListAsync();

    public static async Task DumpAsync(RegWorkflowDb db, string directory)
    {
        foreach (var table in await ListAsync(db))
        {
            var columns = await ColumnsAsync(db, table);
            using var rows = await ConnectionOf(db)
                .BeginTextExportAsync($"COPY {Sql.Name(table)} ({columns}) TO STDOUT");
            await using var file = File.CreateText(Path.Combine(directory, table + ".tsv"));
            await CopyAsync(rows, file);
        }
    }

    public static async Task LoadAsync(RegWorkflowDb db, string table, string directory)
    {
        var columns = await ColumnsAsync(db, table);
        using var file = File.OpenText(Path.Combine(directory, table + ".tsv"));
        await using var rows = await ConnectionOf(db)
            .BeginTextImportAsync($"COPY {Sql.Name(table)} ({columns}) FROM STDIN");
        await CopyAsync(file, rows);
    }

    /// <summary>Adds rows that <see cref="TableRows"/> read, from either engine.</summary>
    public static async Task AddAsync(RegWorkflowDb db, ITable table, IAsyncEnumerable<object?[]> rows)
    {
        var columns = TableRows.ColumnsOf(table);
        await using var import = await ConnectionOf(db)
            .BeginBinaryImportAsync($"COPY {Sql.Name(table.Name)} ({TableRows.Names(columns)}) FROM STDIN BINARY");
        import.Timeout = Timeout.InfiniteTimeSpan;
        await foreach (var row in rows)
        {
            await import.StartRowAsync();
            foreach (var (column, value) in columns.Zip(row))
            {
                var stored = column.StoreTypeMapping.Converter is { } converter
                    ? converter.ConvertToProvider(value)
                    : value;
                await import.WriteAsync(stored ?? DBNull.Value, column.StoreTypeMapping.StoreTypeNameBase);
            }
        }

        await import.CompleteAsync();
    }

    /// <summary>Fills every table in one transaction, checking references only at its end so that order is free.</summary>
    public static async Task FillAsync(RegWorkflowDb db, Func<string, Task> fillTable)
    {
        await using var transaction = await db.Database.BeginTransactionAsync();
        await db.RunAsync("SET LOCAL TIME ZONE 'UTC'");
        await AlterReferencesAsync(db, "DEFERRABLE INITIALLY DEFERRED");
        foreach (var table in await ListAsync(db))
        {
            await fillTable(table);
        }

        await db.RunAsync("SET CONSTRAINTS ALL IMMEDIATE");
        await AlterReferencesAsync(db, "NOT DEFERRABLE");
        await RunEachAsync(
            db,
            $"""
            SELECT format('SELECT setval(pg_get_serial_sequence(%L, %L), max(%I)) FROM %I',
                          quote_ident(table_name), column_name, column_name, table_name) AS "Value"
            FROM information_schema.columns WHERE table_schema = current_schema() AND is_identity = 'YES'
            """
        );
        await db.RunAsync("ANALYZE");
        await transaction.CommitAsync();
    }

    /// <summary>The columns that take a value, quoted and in the order of their names.</summary>
    public static async Task<string> ColumnsAsync(RegWorkflowDb db, string table) =>
        string.Join(
            ", ",
            await db
                .Database.SqlQuery<string>(
                    $"""
                    SELECT quote_ident(column_name) AS "Value" FROM information_schema.columns
                    WHERE table_schema = current_schema() AND table_name = {table} AND is_generated = 'NEVER'
                    ORDER BY column_name::text COLLATE "C"
                    """
                )
                .ToListAsync()
        );

    private static Task AlterReferencesAsync(RegWorkflowDb db, string timing) =>
        RunEachAsync(
            db,
            $"""
            SELECT format('ALTER TABLE %s ALTER CONSTRAINT %I %s', conrelid::regclass, conname, {timing}) AS "Value"
            FROM pg_constraint WHERE contype = 'f' AND connamespace = quote_ident(current_schema())::regnamespace
            """
        );

    private static async Task RunEachAsync(RegWorkflowDb db, FormattableString statements)
    {
        foreach (var statement in await db.Database.SqlQuery<string>(statements).ToListAsync())
        {
            await db.RunAsync(statement);
        }
    }

    private static NpgsqlConnection ConnectionOf(RegWorkflowDb db) => (NpgsqlConnection)db.Database.GetDbConnection();

    private static async Task CopyAsync(TextReader from, TextWriter to)
    {
        var buffer = new char[32_768];
        int count;
        while ((count = await from.ReadAsync(buffer)) > 0)
        {
            await to.WriteAsync(buffer.AsMemory(0, count));
        }
    }
}
