using System.Globalization;
using System.IO.Compression;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.RegularExpressions;
using nietras.SeparatedValues;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Search;

namespace RegWorkflow.Application.Operations;

/// <summary>Writes each table as JSON and as CSV, without what is secret or derived.</summary>
internal static partial class ExportedTables
{
    private const int FlushAt = 65_536;

    private static readonly JsonSerializerOptions Json = new(JsonColumns.Options)
    {
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        NumberHandling = System.Text.Json.Serialization.JsonNumberHandling.AllowNamedFloatingPointLiterals,
    };

    public static async Task AddAsync(ZipArchive archive, RegWorkflowDb db, CancellationToken cancellation)
    {
        foreach (
            var table in db.Tables().Where(table => table.Name != nameof(SearchEntry) && !Secret().IsMatch(table.Name))
        )
        {
            var columns = TableRows.ColumnsOf(table).FindAll(column => !Secret().IsMatch(column.Name));
            var names = columns.ConvertAll(column => column.Name);
            await using (var json = archive.CreateEntry($"json/{table.Name}.json").Open())
            {
                await WriteJsonAsync(json, names, TableRows.ReadAsync(db, table, columns, cancellation));
            }

            await using var csv = new StreamWriter(archive.CreateEntry($"csv/{table.Name}.csv").Open(), Encoding.UTF8);
            await WriteCsvAsync(csv, names, TableRows.ReadAsync(db, table, columns, cancellation));
        }
    }

    private static async Task WriteJsonAsync(Stream to, List<string> names, IAsyncEnumerable<object?[]> rows)
    {
        await using var writer = new Utf8JsonWriter(to, new() { Indented = true, Encoder = Json.Encoder });
        writer.WriteStartArray();
        await foreach (var row in rows)
        {
            JsonSerializer.Serialize(writer, names.Zip(row).ToDictionary(), Json);
            if (writer.BytesPending > FlushAt)
            {
                await writer.FlushAsync();
            }
        }

        writer.WriteEndArray();
    }

    private static async Task WriteCsvAsync(TextWriter to, List<string> names, IAsyncEnumerable<object?[]> rows)
    {
        await using var writer = Sep.New(',').Writer(options => options with { Escape = true }).To(to, leaveOpen: true);
        writer.Header.Add(names);
        await foreach (var values in rows)
        {
            using var row = writer.NewRow();
            for (var i = 0; i < values.Length; i++)
            {
                row[i].Set(CellOf(values[i]));
            }
        }
    }

    private static string CellOf(object? value) =>
        value switch
        {
            null => "",
            string text => LooksLikeFormula(text) ? $"'{text}" : text,
            byte[] bytes => CellOf(Convert.ToBase64String(bytes)),
            DateOnly or TimeOnly or DateTime or DateTimeOffset => ((IFormattable)value).ToString(
                "O",
                CultureInfo.InvariantCulture
            ),
            IFormattable plain => plain.ToString(null, CultureInfo.InvariantCulture),
            _ => JsonSerializer.Serialize(value, Json),
        };

    private static bool LooksLikeFormula(string text) =>
        text.AsSpan().TrimStart() is ['=' or '+' or '-' or '@', ..]
        && !double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out _);

    [GeneratedRegex("Password|Secret|Token|(Security|Concurrency)Stamp|DataProtection")]
    private static partial Regex Secret();
}
