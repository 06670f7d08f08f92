using System.Globalization;
using RegWorkflow.Calculations.Inventory;
using RegWorkflow.Instruments.Tables;
using RegWorkflow.Processes;

namespace RegWorkflow.Application.Inventory;

/// <summary>A spreadsheet's row as it would be typed into the grid. A column that the sheet lacks is null.</summary>
/// <param name="Units">For each cell, the unit that the sheet gives its figure in.</param>
internal sealed record SheetRow(int Line, string?[] Cells, string?[] Units);

/// <summary>Finds a table's columns in a spreadsheet: a row for each record, or the months side by side.</summary>
/// <param name="given">By column label: the value for a sheet that has no such column.</param>
internal sealed class SheetRows(RecordTable table, IReadOnlyDictionary<string, string> given, int year)
{
    private readonly List<string> _warnings = [];
    private readonly SheetMonths _months = new(year);
    private readonly Dictionary<int, string?> _headingUnits = [];

    public IReadOnlyList<string> Warnings => _warnings;

    private Heading[] YearHeading => table.IsMonthly ? [SheetMonths.Year] : [];

    public List<SheetRow> Read(TableFile file)
    {
        var headings = table.Columns.ToDictionary(
            column => column,
            column => new Heading(column.Label, [.. column.Marked.Headings])
            {
                Optional = !column.IsRequired || column.IsUnit || given.ContainsKey(column.Label),
            }
        );
        Heading[] down = [.. headings.Values, .. YearHeading];
        var rows = file.TryUnder(down) is { } sheet
            ? ReadDown(sheet, headings)
            : ReadAcross(file, headings) ?? ReadDown(file.Under(down), headings);
        _warnings.AddRange(file.Warnings);
        return rows;
    }

    public static bool IsFigure(RecordColumn column) => column.Property.Name == nameof(FuelBurned.Quantity);

    private List<SheetRow> ReadDown(HeadedTable sheet, Dictionary<RecordColumn, Heading> headings)
    {
        var places = headings.ToDictionary(pair => pair.Key, pair => sheet.ColumnOf(pair.Value));
        List<SheetRow> rows = [.. sheet.Rows.Select(row => ReadRow(sheet, row, places))];
        NoteDoubts(sheet, places.Values);
        return rows;
    }

    private List<SheetRow>? ReadAcross(TableFile file, Dictionary<RecordColumn, Heading> headings)
    {
        var others = headings.Where(pair => pair.Key != table.Columns[0] && !IsFigure(pair.Key)).ToDictionary();
        if (
            !table.IsMonthly
            || file.TryUnder([.. others.Values, .. SheetMonths.Names, SheetMonths.Year]) is not { } sheet
            || SheetMonths.Across(sheet) is not { Count: > 1 } months
        )
        {
            return null;
        }

        var places = others.ToDictionary(pair => pair.Key, pair => sheet.ColumnOf(pair.Value));
        List<SheetRow> rows = [];
        foreach (var (row, month) in sheet.Rows.SelectMany(_ => months, (row, month) => (row, month)))
        {
            rows.Add(ReadRow(sheet, row, new(places) { [table.Columns.Single(IsFigure)] = month }));
            rows[^1].Cells[0] = _months.OfColumn(sheet, month, row).Iso();
        }

        NoteDoubts(sheet, [.. places.Values, .. months]);
        return rows;
    }

    private void NoteDoubts(HeadedTable sheet, IEnumerable<int> places)
    {
        HashSet<int> read = [.. places, sheet.ColumnOf(SheetMonths.Year)];
        if (
            sheet.Written.Where((heading, index) => heading.Length > 0 && !read.Contains(index)).ToList()
            is [_, ..] unread
        )
        {
            _warnings.Add($"These columns are not read: {string.Join(", ", unread)}.");
        }

        _warnings.AddRange(_months.Doubt(sheet) is { } doubt ? [doubt] : []);
    }

    /// <param name="places">Where each column stands in the sheet, or -1.</param>
    private SheetRow ReadRow(HeadedTable sheet, TableRow row, Dictionary<RecordColumn, int> places)
    {
        var at = table.Columns.Select(column => places.GetValueOrDefault(column, -1)).ToArray();
        var cells = table
            .Columns.Zip(at, (column, place) => place < 0 ? null : ReadCell(column, row, place, UnitOf(sheet, place)))
            .ToArray();
        foreach (var (index, column) in table.Columns.Index().Where(each => each.Item.IsUnit))
        {
            // A unit column follows its figure, whose heading or cell may name the unit too.
            var figure = at[index - 1];
            var type = column.Property.PropertyType;
            var named = new[] { cells[index], row[figure].Unit(), UnitOf(sheet, figure) }
                .Where(unit => !string.IsNullOrEmpty(unit))
                .ToList();
            cells[index] =
                named.Select(unit => Spelling.Read(type, unit!)).Distinct().Count() > 1
                    ? throw row[figure].Refuse($"is given in two units, {string.Join(" and ", named)}")
                    : named.FirstOrDefault();
        }

        return new(
            row.Line,
            [
                .. table.Columns.Zip(cells, (column, cell) =>
                    string.IsNullOrEmpty(cell) && given.TryGetValue(column.Label, out var value) ? value : cell
                ),
            ],
            [.. at.Select(place => row[place].IsBlank ? null : row[place].Unit() ?? UnitOf(sheet, place))]
        );
    }

    private string? UnitOf(HeadedTable sheet, int place) =>
        _headingUnits.TryGetValue(place, out var unit) ? unit : _headingUnits[place] = SheetUnits.Of(sheet, place);

    private string ReadCell(RecordColumn column, TableRow row, int place, string? unitOfHeading) =>
        row[place] is var cell && cell.IsBlank
            ? ""
            : column.Kind switch
            {
                CellKind.Number => new[] { cell.Unit(), unitOfHeading }.FirstOrDefault(unit =>
                    unit is not null && !SheetUnits.Fits(column, unit)
                )
                    is { } other
                    ? throw cell.Refuse(
                        $"is in {other}, and “{column.Label}” is kept in {SheetUnits.KeptIn(column)}. Nothing is converted by guess"
                    )
                    : cell.Number()!.Value.ToString(CultureInfo.InvariantCulture),
                CellKind.Day => cell.Date()!.Value.Iso(),
                CellKind.Month => _months.OfCell(cell, row).Iso(),
                CellKind.YesNo => cell.YesNo() == true ? "Yes" : "",
                _ => cell.Text,
            };
}
