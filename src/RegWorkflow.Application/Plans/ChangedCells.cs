using RegWorkflow.Application.Cases;
using RegWorkflow.Processes;

namespace RegWorkflow.Application.Plans;

/// <summary>Names the cells that differ in a plan's table, so that a reviewer need not hunt for one serial number.</summary>
internal static class ChangedCells
{
    /// <summary>Null for anything but a table that keeps its rows, which its first column names.</summary>
    public static IEnumerable<(string Part, string Old, string New)>? Of(
        PlanChange change,
        PlanBasis basis,
        CaseRecord record,
        PlanKind kind
    )
    {
        if (change.Field is not { Type: FieldTypes.Table, Columns: [var name, ..] } table)
        {
            return null;
        }

        var before = FieldValues.ReadRows(basis.Values.GetValueOrDefault(table.Id, ""));
        var after = FieldValues.ReadRows(record.Form(kind.Id)![table.Id]);
        return
            before.Count == 0
            || !before.Select(row => Cell(row, name)).SequenceEqual(after.Select(row => Cell(row, name)))
            ? null
            : from rows in before.Zip(after)
            from column in table.Columns
            let cells = (Old: Cell(rows.First, column), New: Cell(rows.Second, column))
            where cells.Old != cells.New
            select ($"{table.Label}\n{Cell(rows.Second, name)}: {column.Label}", cells.Old, cells.New);

        string Cell(IReadOnlyDictionary<string, string> row, FieldDefinition column) =>
            record.Show(column, row.GetValueOrDefault(column.Id, ""));
    }
}
