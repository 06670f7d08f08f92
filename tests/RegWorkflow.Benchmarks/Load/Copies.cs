using System.Globalization;
using System.Text.RegularExpressions;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata;
using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Data;

namespace RegWorkflow.Benchmarks.Load;

/// <summary>Repeats the one plant's rows under new ids and case numbers. The copied history is no valid hash chain.</summary>
internal sealed partial class Copies(RegWorkflowDb db, int count)
{
    private const int MostCasesAYear = 10;

    // Each after those that it refers to.
    private static readonly string[] Tables =
    [
        "Facility",
        "AspNetUsers",
        "Membership",
        "Contact",
        "Device",
        "CemsMonitor",
        "Case",
        "Submission",
        "CaseEvent",
        "Obligation",
        "Letter",
        "Document",
        "SearchEntry",
        "AuditEntry",
    ];

    public static async Task AddAsync(Database database, int count)
    {
        await using var work = await database.BeginAsync(Actor.System);
        var isSqlite = database.Engine is SqliteEngine;
        await work.Db.RunAsync(isSqlite ? "PRAGMA cache_size = -1000000" : "SET LOCAL work_mem = '64MB'");
        foreach (var name in Tables)
        {
            await new Copies(work.Db, count).AddAsync(work.Db.Tables().Single(table => table.Name == name));
        }

        (await work.Db.Set<Installation>().SingleAsync()).AuditSequence *= count + 1;
        await work.Db.RunAsync(
            isSqlite
                ? "PRAGMA cache_size = -2000"
                : """SELECT setval(pg_get_serial_sequence('"SearchEntry"', 'Id'), max("Id")) FROM "SearchEntry"; ANALYZE"""
        );
        await work.CommitHousekeepingAsync();
    }

    // Row by row and not plant by plant, so that a plant's records lie as scattered as ten years would leave them.
    private async Task AddAsync(ITable table)
    {
        var columns = TableRows.ColumnsOf(table);
        var rows = await TableRows.ReadAsync(db, table, columns).ToListAsync();
        var last = rows[^1][0] as long? ?? 0;
        var administrator = columns.FindIndex(column => column.Name == nameof(AppUser.IsAdministrator));
        await using var insert = db.Command(
            $"INSERT INTO {Sql.Name(table.Name)} ({TableRows.Names(columns)}) VALUES ({string.Join(", ", columns.Select((_, i) => $"@p{i}"))})"
        );
        var parameters = columns
            .Select((column, i) => column.StoreTypeMapping.CreateParameter(insert, $"@p{i}", null, nullable: true))
            .ToArray();
        insert.Parameters.AddRange(parameters);
        foreach (var row in rows.Where(row => administrator < 0 || row[administrator] is false))
        {
            var stored = columns
                .Zip(row, (column, value) => column.StoreTypeMapping.Converter?.ConvertToProvider(value) ?? value)
                .ToList();
            var varies = stored.ConvertAll(value => value is string text && Particular().IsMatch(text));
            for (var n = 1; n <= count; n++)
            {
                for (var i = 0; i < parameters.Length; i++)
                {
                    parameters[i].Value = stored[i] switch
                    {
                        long when i == 0 => ++last,
                        Guid id => IdOf(id, n),
                        string text when varies[i] => TextOf(text, n),
                        var other => other ?? DBNull.Value,
                    };
                }

                await insert.ExecuteNonQueryAsync();
            }
        }
    }

    private static Guid IdOf(Guid id, int n)
    {
        var bytes = id.ToByteArray();
        bytes[^1] ^= (byte)n;
        bytes[^2] ^= (byte)(n >> 8);
        return new(bytes);
    }

    private static string TextOf(string text, int n) =>
        Particular()
            .Replace(text, match => Guid.TryParse(match.Value, out var id) ? $"{IdOf(id, n)}"
                : int.TryParse(match.Value, CultureInfo.InvariantCulture, out var number)
                    ? $"{number + (n * MostCasesAYear):0000}"
                : $"{match.Value}{n}");

    [GeneratedRegex(@"\b[0-9a-f]{8}-[0-9a-f-]{27}|(?<=RW-\d{4}-)\d{4}|^(manager|MANAGER)(?=@)|^Example Mill")]
    private static partial Regex Particular();
}
