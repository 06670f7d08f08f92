using System.Text.RegularExpressions;
using RegWorkflow.Instruments.Cells;
using RegWorkflow.Instruments.Sources;

namespace RegWorkflow.Instruments.Series.Layouts;

/// <summary>A report's own dates, such as when it was printed, can stand in the very column of the readings' stamps.</summary>
internal static partial class StrayStamps
{
    private const int MostInAPreamble = 30;

    /// <summary>A line without readings that says what its date is of: "Printed: 3/20/2026", "3/20/2026, Page 1".</summary>
    public static bool IsCaptioned(SampleRow row) =>
        PageNumber().IsMatch(row.ToString())
        || (!HasNumber(row) && (HasLabel(row) || row.Cells.Append(row.ToString()).Any(Caption().IsMatch)));

    public static bool HasLabel(SampleRow row) => row.Kind(0) == CellKind.Text && row[0].EndsWith(':');

    /// <summary>The stamped rows, less those with a caption and those above the headings that are unlike the rest.</summary>
    public static List<SampleRow> Without(List<SampleRow> sample, List<SampleRow> stamped)
    {
        var plain = stamped.FindAll(row => !IsCaptioned(row));
        var rows = plain.Count * 2 > stamped.Count || plain.Exists(HasNumber) ? plain : stamped;
        if (rows.Count < 2)
        {
            return rows;
        }

        var later = rows[(rows.Count / 2)..];
        var typical = later.MaxBy(row => row.CountOf(CellKind.Number))!;
        var first = rows.Take(MostInAPreamble).FirstOrDefault(row => IsLike(row, typical));
        var above = sample.TakeWhile(row => row.Line < first?.Line).ToList();
        var headings = above.FindLast(row => row.Typed == 0 && (row.Filled > 1 || row[0].Length == 0));

        // Headings that came before too are a logger's restart, and the rows between are data.
        return headings is null || above.Count(row => row.ToString() == headings.ToString()) > 1
            ? rows
            : rows.FindAll(row => row.Line > headings.Line);
    }

    private static bool HasNumber(SampleRow row) => row.CountOf(CellKind.Number) > 0;

    private static bool IsLike(SampleRow row, SampleRow typical)
    {
        var columns = Enumerable.Range(0, typical.Count).ToList();
        var stamp = columns.FindIndex(column => typical.Kind(column) >= CellKind.Date);
        return row.Kind(stamp) == typical.Kind(stamp)
            && HasTime(row[stamp]) == HasTime(typical[stamp])
            && (typical.Kind(stamp + 1) != CellKind.Time || row.Kind(stamp + 1) == CellKind.Time)
            && columns.Exists(column => (row.Kind(column), typical.Kind(column)) is (CellKind.Number, CellKind.Number))
            && !columns.Exists(column => row.Kind(column) >= CellKind.Date && typical.Kind(column) == CellKind.Number);
    }

    private static bool HasTime(string cell) => StampParser.TryParse(cell, out var stamp) && stamp.Time is not null;

    [GeneratedRegex(
        @"^(?:(?:report )?(?:printed|generated|exported|created)\b|(?:min|max)\w* ?(?:time|date)\b|(?:time|date) of m)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Caption();

    [GeneratedRegex(@"\bpage:? +\d+(?: of \d+)?$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex PageNumber();
}
