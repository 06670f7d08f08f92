using RegWorkflow.Instruments.Cells;
using RegWorkflow.Instruments.Series.Clocks;
using RegWorkflow.Instruments.Sources;

namespace RegWorkflow.Instruments.Series.Layouts;

/// <summary>Picks, from the rows above the data, the one that names the columns and the one that gives their units.</summary>
internal sealed class HeadingRows
{
    private const int RowsSearched = 40;
    private const int Neighbours = 3;

    private readonly List<string[]> _others = [];

    public HeadingRows(DataBlock block)
    {
        var data = block.Template;
        var rows = block
            .Above.TakeLast(RowsSearched)
            .Select(row => (Row: row, Cells: HeadingAlignment.Align(row, data, out var sure), Sure: sure))
            .ToList();
        var best = rows.Select((row, index) => (Index: index, Score: Score(row.Cells, data) * (row.Sure ? 1 : 0.6)))
            .Reverse()
            .DefaultIfEmpty()
            .MaxBy(row => row.Score);
        if (best.Score <= 0)
        {
            Names = [.. Enumerable.Range(0, data.Count).Select(column => LabelBefore(block, column))];
            return;
        }

        (Row, var cells, IsSure) = rows[best.Index];
        var near = rows.Skip(best.Index + 1)
            .Take(Neighbours)
            .Concat(rows.Take(best.Index).TakeLast(Neighbours).Reverse())
            .ToList();
        Units = near.Select(row => row.Cells)
            .Where(IsUnitsRow)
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
                    cells.ElementAtOrDefault(column) is { Length: > 0 } name ? name : FromOtherRows(column)
                ),
        ];
        NameFromAbove(
            [
                .. rows.Take(best.Index)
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

    private static double Score(string[] cells, SampleRow data)
    {
        var names = cells
            .Take(data.Count)
            .Where(cell => SampleRow.KindOf(cell) == CellKind.Text && cell.Any(char.IsLetter))
            .ToList();
        var overTime = Enumerable
            .Range(0, Math.Min(cells.Length, data.Count))
            .Any(column => data.Kind(column) > CellKind.Text && TimeHeadings.RoleOf(cells[column]) != TimeRole.None);
        var distinct = names.Where(name => !Cells.Units.FitsUnitsRow(name)).Distinct().Count();
        var hasDate = cells.Any(cell => SampleRow.KindOf(cell) == CellKind.Date);
        var covers = cells.Count(cell => cell.Length > 0) * 3 > data.Filled || overTime;
        var labelsOnly = cells.Count(cell => cell.Length > 0) == 1 && cells[0].Length > 0;
        var isRecord = hasDate && !overTime && cells.Any(cell => SampleRow.KindOf(cell) == CellKind.Number);
        return !covers || labelsOnly || isRecord
            ? 0
            : (distinct + names.Count * 0.2 + (overTime ? 0.25 * data.Width + 0.5 : 0)) * (hasDate ? 0.3 : 1);
    }

    private static bool IsUnitsRow(string[] cells) =>
        cells.Count(cell => cell.Length > 0 && Cells.Units.FitsUnitsRow(cell)) is > 0 and var units
        && units * 4 >= cells.Count(cell => cell.Length > 0);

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
        static bool IsGeneric(string name) =>
            Headings.Key(name) is "value" or "avg" or "average" or "mean" or "reading" or "status" or "flag" or "flags";

        var vague = Enumerable
            .Range(0, Names.Length)
            .Where(column =>
                IsGeneric(Names[column])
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
                numbers.TrueForAll(column => Heads(row.Cells, column))
                && (row.Cells.ElementAtOrDefault(0) is "" || numbers.Count > 1)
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
                    numbers.Contains(column) && !IsGeneric(Names[column])
                        ? Names[column]
                        : Units.ElementAtOrDefault(column) ?? ""
                ),
        ];
        foreach (var column in vague)
        {
            Names[column] =
                ColumnRoles.IsStatus(Names[column]) ? $"{Carried(upper, column)} {Names[column]}".Trim()
                : Heads(upper, column) ? upper[column]
                : Names[column];
        }
    }

    private string FromOtherRows(int column) =>
        _others
            .Append(Units)
            .Select(row => row.ElementAtOrDefault(column))
            .FirstOrDefault(cell =>
                cell is { Length: > 0 and < 60 } && !Cells.Units.IsUnit(cell) && !cell.EndsWith(':')
            )
        ?? "";
}
