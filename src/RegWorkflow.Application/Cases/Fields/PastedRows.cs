using System.Globalization;
using RegWorkflow.Calculations.Inventory;
using RegWorkflow.Instruments.Tables;
using RegWorkflow.Processes;

namespace RegWorkflow.Application.Cases;

public static class PastedRows
{
    /// <summary>Cells copied from a spreadsheet as rows of a table field: under its headings, or else in its columns' order.</summary>
    public static IReadOnlyList<Dictionary<string, string>> Read(FieldDefinition table, string pasted)
    {
        var file = TableFile.FromText(pasted);
        var headings = table
            .Columns.Select(column => new Heading(column.Label, column.Id) { Optional = !column.Required })
            .ToArray();
        if (file.TryUnder(headings) is { } headed)
        {
            return [.. headed.Rows.Select(row => ReadRow(table, index => row[headings[index]]))];
        }

        var rows = file.Tables[0].Rows;
        return rows.FirstOrDefault(row => row.Count > table.Columns.Count) is { } wide
            ? throw new RefusedException(
                $"Line {wide.Line} has {wide.Count} cells, and “{table.Label}” has {table.Columns.Count} columns."
            )
            : [.. rows.Select(row => ReadRow(table, index => row[index]))];
    }

    private static Dictionary<string, string> ReadRow(FieldDefinition table, Func<int, Cell> cellAt) =>
        table
            .Columns.Index()
            .ToDictionary(column => column.Item.Id, column => ReadCell(column.Item, cellAt(column.Index)));

    private static string ReadCell(FieldDefinition column, Cell cell)
    {
        var reading = FieldReader.Read(
            column,
            column.Type switch
            {
                FieldTypes.Date => cell.Date()?.Iso() ?? "",
                FieldTypes.Number or FieldTypes.WholeNumber => NumberIn(column, cell),
                _ => cell.AsTyped(column.Type),
            }
        );
        return reading.Value ?? throw cell.Refuse($"does not fit “{column.Label}”. {reading.Problem!.TrimEnd('.')}");
    }

    private static string NumberIn(FieldDefinition column, Cell cell) =>
        cell.Unit() is { } written && column.Unit is { } kept && !Spelling.SameUnit(written, kept)
            ? throw cell.Refuse($"is in {written}, and “{column.Label}” is kept in {kept}")
            : cell.Number()?.ToString(CultureInfo.InvariantCulture) ?? "";
}
