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
            Names = [.. Enumerable.Repeat("", data.Count)];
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
    }

    /// <summary>Null for a file without headings.</summary>
    public SampleRow? Row { get; }
    public bool IsSure { get; } = true;

    /// <summary>As written: some may be empty or repeated.</summary>
    public string[] Names { get; }
    public string[] Units { get; } = [];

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
        return !covers || labelsOnly
            ? 0
            : (distinct + names.Count * 0.2 + (overTime ? 0.25 * data.Width + 0.5 : 0)) * (hasDate ? 0.3 : 1);
    }

    private static bool IsUnitsRow(string[] cells) =>
        cells.Count(cell => cell.Length > 0 && Cells.Units.FitsUnitsRow(cell)) is > 0 and var units
        && units * 4 >= cells.Count(cell => cell.Length > 0);

    /// <summary>A merged cell's text stands in the first of its columns.</summary>
    private static string Carried(string[] row, int column) =>
        row.Take(column + 1).LastOrDefault(cell => cell.Length > 0) ?? "";

    private string FromOtherRows(int column) =>
        _others
            .Append(Units)
            .Select(row => row.ElementAtOrDefault(column))
            .FirstOrDefault(cell =>
                cell is { Length: > 0 and < 60 } && !Cells.Units.IsUnit(cell) && !cell.EndsWith(':')
            )
        ?? "";
}
