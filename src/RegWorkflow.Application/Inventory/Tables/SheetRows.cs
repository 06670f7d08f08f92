using System.Globalization;
using System.Text.RegularExpressions;
using RegWorkflow.Calculations.Inventory;
using RegWorkflow.Instruments.Tables;
using RegWorkflow.Processes;

namespace RegWorkflow.Application.Inventory;

/// <summary>A spreadsheet's row as it would be typed into the grid. A column that the sheet lacks is null.</summary>
internal sealed record SheetRow(int Line, string?[] Cells);

/// <summary>Finds a table's columns in a spreadsheet: a row for each record, or the months side by side.</summary>
/// <param name="given">By column label: the value for a sheet that has no such column.</param>
internal sealed partial class SheetRows(RecordTable table, IReadOnlyDictionary<string, string> given, int year)
{
    private readonly List<string> _warnings = [];

    public IReadOnlyList<string> Warnings => _warnings;

    public List<SheetRow> Read(TableFile file)
    {
        var headings = table.Columns.ToDictionary(
            column => column,
            column => new Heading(column.Label, [.. column.Marked.Headings])
            {
                Optional = !column.IsRequired || column.IsUnit || given.ContainsKey(column.Label),
            }
        );
        var rows = ReadAcross(file, headings) ?? ReadDown(file.Under([.. headings.Values]), headings);
        _warnings.AddRange(file.Warnings);
        return rows;
    }

    public static bool IsFigure(RecordColumn column) => column.Property.Name == nameof(FuelBurned.Quantity);

    private static bool IsUnitOf(RecordColumn column, string written) =>
        column.Unit switch
        {
            "%" => written.Contains('%', StringComparison.Ordinal) || Spelling.Same(written, "percent"),
            "lb/gal" => Spelling.Read(typeof(FactorUnit), written) is FactorUnit.PerGallon,
            "°F" => written.EndsWith("F", StringComparison.OrdinalIgnoreCase),
            { } unit => Spelling.SameUnit(written, unit),
            null => true,
        };

    private List<SheetRow> ReadDown(HeadedTable sheet, Dictionary<RecordColumn, Heading> headings)
    {
        NoteUnread(sheet, headings.Values);
        return [.. sheet.Rows.Select(row => ReadRow(sheet, row, headings))];
    }

    private List<SheetRow>? ReadAcross(TableFile file, Dictionary<RecordColumn, Heading> headings)
    {
        var months = Months
            .Of(year)
            .ToDictionary(
                month => month,
                month => new Heading(
                    month.MonthName(),
                    month.MonthName()[..3],
                    month.MonthName()[..Math.Min(4, month.MonthName().Length)]
                )
            );
        var others = headings.Where(pair => pair.Key != table.Columns[0] && !IsFigure(pair.Key)).ToDictionary();
        if (!table.IsMonthly || file.TryUnder([.. others.Values, .. months.Values]) is not { } sheet)
        {
            return null;
        }

        NoteUnread(sheet, [.. others.Values, .. months.Values]);
        List<SheetRow> rows = [];
        foreach (var (row, (month, heading)) in sheet.Rows.SelectMany(_ => months, (row, month) => (row, month)))
        {
            rows.Add(ReadRow(sheet, row, new(others) { [table.Columns.Single(IsFigure)] = heading }));
            var written = sheet.Written[sheet.ColumnOf(heading)];
            rows[^1].Cells[0] = (
                YearIn().Match(written) is { Success: true } named
                    ? new DateOnly(
                        2000 + int.Parse(named.Groups[1].Value, CultureInfo.InvariantCulture),
                        month.Month,
                        1
                    )
                    : month
            ).Iso();
        }

        return rows;
    }

    private void NoteUnread(HeadedTable sheet, IEnumerable<Heading> headings)
    {
        var read = headings.Select(sheet.ColumnOf).ToHashSet();
        if (
            sheet.Written.Where((heading, index) => heading.Length > 0 && !read.Contains(index)).ToList()
            is [_, ..] unread
        )
        {
            _warnings.Add($"These columns are not read: {string.Join(", ", unread)}.");
        }
    }

    private SheetRow ReadRow(HeadedTable sheet, TableRow row, Dictionary<RecordColumn, Heading> headings)
    {
        var present = headings.Where(pair => sheet.Has(pair.Value)).ToDictionary();
        var cells = table
            .Columns.Select(column =>
                present.TryGetValue(column, out var heading)
                    ? ReadCell(column, row[heading], sheet.UnitOf(heading))
                    : null
            )
            .ToArray();
        foreach (var (index, column) in table.Columns.Index().Where(each => each.Item.IsUnit))
        {
            // A unit column follows its figure, whose heading or cell may name the unit too.
            var figure = headings[table.Columns[index - 1]];
            var type = column.Property.PropertyType;
            var named = new[] { cells[index], row[figure].Unit(), sheet.UnitOf(figure) }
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
            ]
        );
    }

    private string ReadCell(RecordColumn column, Cell cell, string? unitOfHeading) =>
        cell.IsBlank
            ? ""
            : column.Kind switch
            {
                CellKind.Number => new[] { cell.Unit(), unitOfHeading }.FirstOrDefault(unit =>
                    unit is not null && !IsUnitOf(column, unit)
                )
                    is { } other
                    ? throw cell.Refuse(
                        $"is in {other}, and “{column.Label}” is kept in {column.Unit}. Nothing is converted by guess"
                    )
                    : cell.Number()!.Value.ToString(CultureInfo.InvariantCulture),
                CellKind.Day => cell.Date()!.Value.Iso(),
                CellKind.Month => (
                    IsBareMonth().IsMatch(cell.Text) ? Months.Read(cell.Text, year) : cell.Month()
                )?.Iso() ?? throw cell.Refuse("is not a month"),
                CellKind.YesNo => cell.YesNo() == true ? "Yes" : "",
                _ => cell.Text,
            };

    [GeneratedRegex(@"^(\p{L}+\.?|[0-9]{1,2})$")]
    private static partial Regex IsBareMonth();

    [GeneratedRegex(@"\p{L}[ '-]*(?:20)?([0-9]{2})\b")]
    private static partial Regex YearIn();
}
