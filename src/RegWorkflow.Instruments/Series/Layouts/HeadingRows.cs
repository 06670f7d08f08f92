using RegWorkflow.Instruments.Cells;
using RegWorkflow.Instruments.Series.Clocks;
using RegWorkflow.Instruments.Sources;

namespace RegWorkflow.Instruments.Series.Layouts;

/// <summary>Puts the columns' names and units together from the rows above the data.</summary>
internal sealed class HeadingRows
{
    private const int RowsSearched = 40;
    private const int Neighbours = 3;
    private const string NamesFollow = "SPEC:";

    private readonly List<string[]> _others = [];

    public HeadingRows(DataBlock block)
    {
        var data = block.Template;
        if (Listed(block) is { } listed)
        {
            (Row, Names) = (block.Above[^1], listed);
            return;
        }

        var rows = block
            .Above.TakeLast(RowsSearched)
            .Select(row => (Row: row, Cells: HeadingAlignment.Align(row, data, out var sure), Sure: sure))
            .ToList();

        if (HeadingChoice.Best(rows, data) is not { } best)
        {
            Names = [.. Enumerable.Range(0, data.Count).Select(column => LabelBefore(block, column))];
            return;
        }

        (Row, var cells, IsSure) = rows[best];
        var near = rows.Skip(best + 1).Take(Neighbours).Concat(rows.Take(best).TakeLast(Neighbours).Reverse()).ToList();
        Units = near.Where(row => IsUnitsRow(row.Cells, isAbove: row.Row.Line < Row.Line))
            .Select(row => row.Cells)
            .MaxBy(row => row.Count(cell => Cells.Units.FitsUnitsRow(cell)))
            ?? [];
        _others.AddRange(
            near.Where(row => row.Sure && row.Cells != Units && (row.Row.Filled > 1 || row.Row[0].Length == 0))
                .Select(row => row.Cells)
        );
        var width = Math.Max(
            Array.FindLastIndex(cells, cell => cell.Length > 0) + 1,
            block.Rows.Max(row => Math.Min(row.Width, data.Count))
        );
        Names =
        [
            .. Enumerable
                .Range(0, width)
                .Select(column =>
                    cells.ElementAtOrDefault(column) is { Length: > 0 } name ? name : FromOtherRows(cells, column)
                ),
        ];
        NameFromAbove(
            [
                .. rows.Take(best)
                    .TakeLast(Neighbours)
                    .Reverse()
                    .Where(row => row.Cells != Units)
                    .Select(row => (row.Cells, row.Sure)),
            ],
            data
        );
    }

    /// <summary>Null for a file without headings.</summary>
    public SampleRow? Row { get; }
    public bool IsSure { get; private set; } = true;

    /// <summary>As written: some may be empty or repeated.</summary>
    public string[] Names { get; }
    public string[] Units { get; private set; } = [];

    public static bool ListsNames(SampleRow row) =>
        row.Line == 1 && row.ToString().Contains(NamesFollow, StringComparison.Ordinal);

    public string? UnitOf(int column) =>
        Units.ElementAtOrDefault(column)?.Trim('(', ')', '[', ']', ' ') is { Length: > 0 } unit ? unit : null;

    /// <summary>A name for every column, no two alike. The first of several keeps the name as written.</summary>
    public string[] DistinctNames(string[] names)
    {
        var taken = new HashSet<string>(names, StringComparer.Ordinal);
        var firstAt = new Dictionary<string, int>(StringComparer.Ordinal);
        var distinct = new string[names.Length];
        for (var column = 0; column < names.Length; column++)
        {
            var name = names[column].Length > 0 ? names[column] : $"Column {column + 1}";
            if (firstAt.TryAdd(name, column))
            {
                distinct[column] = name;
                continue;
            }

            var (here, first) = (column, firstAt[name]);
            var qualifiers = _others
                .Prepend(Units)
                .Where(row => Carried(row, here) != Carried(row, first))
                .Select(row => Carried(row, here));
            var numbers = Enumerable.Range(2, names.Length + 1).Select(number => $"{number}");
            distinct[column] = qualifiers
                .Where(text => text.Length > 0)
                .Concat(numbers)
                .Select(text => $"{name} ({text})")
                .First(taken.Add);
        }

        return distinct;
    }

    /// <summary>Aerodyne's files end their first line with the names of all columns but the time: "SPEC:NO,NO2".</summary>
    private static string[]? Listed(DataBlock block) =>
        block.Above is [.., var line]
        && line.ToString().Split(NamesFollow) is [_, var list]
        && list.Split([',', ' '], StringSplitOptions.RemoveEmptyEntries) is var names
        && names.Length == block.Template.Count - 1
            ? ["Time", .. names]
            : null;

    /// <summary>Beside "Max", "Min" is no unit. Nor is a table called "Min" in a line above the headings.</summary>
    private static bool IsUnitsRow(string[] cells, bool isAbove) =>
        cells.Count(cell => cell.Length > 0 && Cells.Units.FitsUnitsRow(cell)) is > 0 and var units
        && units * (isAbove ? 2 : 4) >= cells.Count(cell => cell.Length > 0)
        && !cells.Any(cell => Headings.Key(cell) == "max");

    /// <summary>A merged cell's text stands in the first of its columns.</summary>
    private static string Carried(string[] row, int column) =>
        row.Take(column + 1).LastOrDefault(cell => cell.Length > 0) ?? "";

    /// <summary>Thermo's long records have no headings, but name each value within the row: "nox 10.5 pres 751.2".</summary>
    private static string LabelBefore(DataBlock block, int column) =>
        block.Template[column - 1] is var label
        && block.Template.Kind(column - 1) == CellKind.Text
        && char.IsLetter(label[0])
        && !Cells.Units.IsUnit(label)
        && (block.Template.Kind(column) == CellKind.Number || ColumnRoles.IsStatus(label))
        && !ColumnRoles.IsStatus(block.Template[column - 2])
        && block.Rows.Count(row => row[column - 1] == label) > block.Rows.Count * 0.9
            ? label
            : "";

    /// <summary>Where the row that heads the time has only "ppm" or "Value" over the numbers, their names stand above it.</summary>
    private void NameFromAbove(List<(string[] Cells, bool Sure)> above, SampleRow data)
    {
        // "Min" and "Max" that follow a named column are of that column.
        var before = Array.FindIndex(Names, HeadingChoice.IsExtreme) - 1;
        var hasRanges =
            Names.Any(name => Headings.Key(name) is "max" or "maximum")
            && (data.Kind(before) != CellKind.Number || TimeHeadings.RoleOf(Names[before]) != TimeRole.None);
        bool IsOfRange(int column) => hasRanges && HeadingChoice.IsExtreme(Names[column]);

        var vague = Enumerable
            .Range(0, Names.Length)
            .Where(column =>
                HeadingChoice.IsGeneric(Names[column])
                || IsOfRange(column)
                || (data.Kind(column) == CellKind.Number && Cells.Units.IsUnit(Names[column].AsSpan().Trim("()[]")))
            )
            .ToList();
        var numbers = vague.FindAll(column => data.Kind(column) == CellKind.Number);
        bool Heads(string[] row, int column) =>
            row.ElementAtOrDefault(column) is { Length: > 0 } name
            && SampleRow.KindOf(name) == CellKind.Text
            && !Cells.Units.FitsUnitsRow(name);
        if (
            numbers.Count == 0
            || above.Find(row =>
                numbers.TrueForAll(column =>
                    Heads(row.Cells, column) || (IsOfRange(column) && Heads(row.Cells, column - 1))
                ) && (row.Cells.ElementAtOrDefault(0) is "" || numbers.Count > 1)
            )
                is not
                ({ } upper, var sure)
        )
        {
            return;
        }

        IsSure &= sure;
        Units =
        [
            .. Enumerable
                .Range(0, Names.Length)
                .Select(column =>
                    numbers.Contains(column) && !HeadingChoice.IsGeneric(Names[column]) && !IsOfRange(column)
                        ? Names[column]
                        : Units.ElementAtOrDefault(column) ?? ""
                ),
        ];
        foreach (var column in vague)
        {
            Names[column] =
                ColumnRoles.IsStatus(Names[column]) || IsOfRange(column)
                    ? $"{Carried(upper, column)} {Names[column]}".Trim()
                : Heads(upper, column) ? upper[column]
                : Names[column];
        }
    }

    private string FromOtherRows(string[] headings, int column)
    {
        var name = _others
            .Append(Units)
            .Select(row => row.ElementAtOrDefault(column))
            .FirstOrDefault(cell =>
                cell is { Length: > 0 and < 60 }
                && SampleRow.KindOf(cell) < CellKind.Date
                && !Cells.Units.IsUnit(cell)
                && !cell.EndsWith(':')
            )
            ?? "";
        return HeadingChoice.IsExtreme(name) ? $"{Carried(headings, column)} {name}".Trim() : name;
    }
}
