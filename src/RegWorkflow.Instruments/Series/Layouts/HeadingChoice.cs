using RegWorkflow.Instruments.Cells;
using RegWorkflow.Instruments.Series.Clocks;
using RegWorkflow.Instruments.Sources;

namespace RegWorkflow.Instruments.Series.Layouts;

/// <summary>Picks, from the rows above the data, the one that names the columns.</summary>
internal static class HeadingChoice
{
    /// <summary>Its index; null for a file without headings.</summary>
    public static int? Best(List<(SampleRow Row, string[] Cells, bool Sure)> rows, SampleRow data)
    {
        // What stands above a record that the data's own headings follow is the heading of that record.
        var naming = rows.FindLastIndex(row =>
            row is { Row.Typed: 0, Sure: true }
            && row.Cells.Length == data.Count
            && row.Row.Filled > (row.Row[0].Length == 0 ? 0 : 1)
            && NamesEveryNumber(row.Cells, data)
        );
        var record = rows.Take(naming).ToList().FindLastIndex(row => row.Row is { Typed: > 0, Filled: > 1 });
        double Trust(int index) =>
            (rows[index].Sure ? 1 : 0.6)
            * (index <= record || IsSetting(rows[index].Row) ? 0.2 : 1)
            * (index < naming && IsTitle(rows[index].Row) ? 0.2 : 1);

        var best = rows.Select((row, index) => (Index: index, Score: Score(row.Cells, data) * Trust(index)))
            .Reverse()
            .DefaultIfEmpty()
            .MaxBy(row => row.Score);
        return best.Score > 0 ? best.Index : null;
    }

    public static bool IsExtreme(string name) => Headings.Key(name) is "min" or "max" or "minimum" or "maximum";

    private static double Score(string[] cells, SampleRow data)
    {
        var names = cells
            .Take(data.Count)
            .Where(cell => SampleRow.KindOf(cell) == CellKind.Text && cell.Any(char.IsLetter))
            .ToList();
        var overTime = Enumerable
            .Range(0, Math.Min(cells.Length, data.Count))
            .Any(column => data.Kind(column) > CellKind.Text && TimeHeadings.RoleOf(cells[column]) != TimeRole.None);
        var distinct = names.Where(name => !Units.FitsUnitsRow(name)).Distinct().Count();
        var hasDate = cells.Any(cell => SampleRow.KindOf(cell) == CellKind.Date);
        var covers = cells.Count(cell => cell.Length > 0) * 3 > data.Filled || overTime;
        var labelsOnly = cells.Count(cell => cell.Length > 0) == 1 && cells[0].Length > 0;
        var isRecord = hasDate && !overTime && cells.Any(cell => SampleRow.KindOf(cell) == CellKind.Number);
        return !covers || labelsOnly || isRecord
            ? 0
            : (distinct + names.Count * 0.2 + (overTime ? 0.25 * data.Width + 0.5 : 0)) * (hasDate ? 0.3 : 1);
    }

    private static bool IsTitle(SampleRow row) =>
        row[0].Length > 0
        && (row.Filled == 1 || StrayStamps.HasLabel(row) || row.Cells.Any(cell => Headings.Key(cell) == "report"));

    private static bool NamesEveryNumber(string[] cells, SampleRow data)
    {
        var names = cells.Where((_, column) => data.Kind(column) == CellKind.Number).ToList();
        return names.Count > 0
            && names.Distinct().Count() == names.Count
            && names.TrueForAll(name =>
                name.Any(char.IsLetter) && !Units.FitsUnitsRow(name) && !IsGeneric(name) && !IsExtreme(name)
            );
    }

    public static bool IsGeneric(string name) =>
        Headings.Key(name) is "value" or "avg" or "average" or "mean" or "reading" or "status" or "flag" or "flags";

    /// <summary>"Time Online Criteria: 1 minute" can have as many words as there are columns.</summary>
    private static bool IsSetting(SampleRow row) =>
        row.Extents.Count > 0
        && row.Cells.SkipLast(1).Count(cell => cell.EndsWith(':')) is > 0 and var labels
        && labels * 2 <= row.Count
        && row.Typed > 0;
}
