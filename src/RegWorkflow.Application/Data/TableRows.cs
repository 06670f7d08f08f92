using System.Reflection;
using System.Runtime.CompilerServices;
using Microsoft.EntityFrameworkCore.Metadata;

namespace RegWorkflow.Application.Data;

/// <summary>Reads any table of the model, so that what copies all data cannot forget a feature's tables.</summary>
internal static class TableRows
{
    public static IEnumerable<ITable> Tables(this RegWorkflowDb db) => db.Model.GetRelationalModel().Tables;

    /// <summary>The key first, then by name: the same order on every engine.</summary>
    public static List<IColumn> ColumnsOf(ITable table) =>
        [
            .. table
                .Columns.OrderBy(column => !table.PrimaryKey!.Columns.Contains(column))
                .ThenBy(column => column.Name, StringComparer.Ordinal),
        ];

    public static string Names(IEnumerable<IColumn> columns) =>
        string.Join(", ", columns.Select(c => Sql.Name(c.Name)));

    /// <summary>Each row as the values that its entity's properties would hold.</summary>
    public static async IAsyncEnumerable<object?[]> ReadAsync(
        RegWorkflowDb db,
        ITable table,
        IReadOnlyList<IColumn> columns,
        [EnumeratorCancellation] CancellationToken cancellation = default
    )
    {
        var mappings = columns.Select(column => column.StoreTypeMapping).ToList();
        var getters = mappings.ConvertAll(mapping => MethodInvoker.Create(mapping.GetDataReaderMethod()));
        await using var command = db.Command(
            $"SELECT {Names(columns)} FROM {Sql.Name(table.Name)} ORDER BY {Names(table.PrimaryKey!.Columns)}"
        );
        await using var reader = await command.ExecuteReaderAsync(cancellation);
        while (await reader.ReadAsync(cancellation))
        {
            var row = new object?[columns.Count];
            for (var i = 0; i < row.Length; i++)
            {
                var stored = reader.IsDBNull(i) ? null : getters[i].Invoke(reader, i);
                row[i] = mappings[i].Converter is { } converter ? converter.ConvertFromProvider(stored) : stored;
            }

            yield return row;
        }
    }
}
