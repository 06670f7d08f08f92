using RegWorkflow.Instruments.Cells;
using RegWorkflow.Instruments.Series.Clocks;
using RegWorkflow.Instruments.Sources;

namespace RegWorkflow.Instruments.Series.Layouts;

/// <summary>The sampled rows that look like data, and the rows above the first of them.</summary>
internal sealed class DataBlock
{
    private const int StampsInAPreamble = 30;

    private DataBlock(List<SampleRow> sample, List<SampleRow> data, bool blankSeparated)
    {
        // A preamble has stamps and numbers too ("Start, 10:00"): the data begin below the fullest row of headings.
        var early = data[Math.Min(data.Count - 1, StampsInAPreamble)].Line;
        var titles = sample.Where(row => row.Line < early && IsTimeHeading(row)).ToList();
        var title = titles.Find(row => row.Line < data[0].Line && row.Filled >= titles.Max(other => other.Filled) * 0.7)
            ?? titles.MaxBy(row => row.Filled);
        var before = data.TakeWhile(row => row.Line < title?.Line).ToList();
        Rows =
            before.Count > 0 && before.All(row => SameKinds(row, data[before.Count])) && before.Count > 2
                ? data
                : data[before.Count..];
        while (Rows.Count > 2 && IsLabelled(Rows[0], Rows))
        {
            Rows.RemoveAt(0);
        }

        Above = [.. sample.TakeWhile(row => row != Rows[0])];
        var widths = Rows.GroupBy(row => row.Count).ToList();
        var usual = widths.MaxBy(group => (group.Count(), group.Key))!;
        Template = (
            blankSeparated
                ? widths
                    .Where(group => group.Count() * 10 >= Rows.Count)
                    .MaxBy(group => (group.Min(row => row.Typed), group.Count()))
                    ?? usual
                : usual
        ).First();
        IsEven = Rows.Count > 1 && usual.Count() >= (Rows.Count - 1) * 0.95;
    }

    public List<SampleRow> Rows { get; }
    public List<SampleRow> Above { get; }

    /// <summary>A row of the usual width.</summary>
    public SampleRow Template { get; }

    /// <summary>Nearly all rows have the same number of cells, so a shorter one has lost some.</summary>
    public bool IsEven { get; }

    /// <summary>First the rows that have a stamp in the same column, then those that are just numbers.</summary>
    public static IEnumerable<DataBlock> Candidates(List<SampleRow> sample, bool blankSeparated)
    {
        sample = blankSeparated ? WithBlankDates(sample) : sample;
        var numeric = sample
            .Where(row => row.Typed >= 2)
            .GroupBy(row => row.Count)
            .MaxBy(group => group.Sum(row => row.Typed))
            ?.ToList()
            ?? [];
        var stamped = Enumerable
            .Range(0, sample.Max(row => row.Count))
            .Select(column =>
                sample.FindAll(row => row.Kind(column) >= CellKind.Date && row.Filled > (row.Count > 1 ? 0 : 1))
            )
            .MaxBy(rows => rows.Sum(row => row.Typed))!;
        // The stamps of a preamble stand above a heading of the numbers.
        var arePreamble =
            numeric.Count > stamped.Count / 2
            && stamped.Count > 0
            && sample.Exists(row =>
                row.Line > stamped[^1].Line
                && row.Line < numeric[numeric.Count / 2].Line
                && row is { Typed: 0, Filled: > 1 }
                && row.Cells.Any(cell => TimeHeadings.SecondsCounted(cell) is not null)
            );
        if (stamped.Count > 0 && !arePreamble && stamped.Sum(row => row.Typed) * 8 >= numeric.Sum(row => row.Typed))
        {
            yield return new(sample, stamped, blankSeparated);
        }

        if (numeric.Count > 0)
        {
            yield return new(sample, numeric, blankSeparated);
        }
    }

    public static bool IsTimeHeading(SampleRow row) =>
        row.Filled >= 2
        && row.CountOf(CellKind.Date) == 0
        && row.Typed * 3 < row.Filled
        && row.Cells.Any(cell => TimeHeadings.RoleOf(cell) != TimeRole.None && !Units.IsUnit(cell));

    /// <summary>A printed report leaves the date blank until it changes, and between blanks that leaves no cell.</summary>
    private static List<SampleRow> WithBlankDates(List<SampleRow> sample) =>
        sample.Find(row => row is { Count: > 2 } && (row.Kind(0), row.Kind(1)) == (CellKind.Date, CellKind.Time))
            is { } dated
            ? sample.ConvertAll(row =>
                row.Kind(0) == CellKind.Time && row.Extents[0].End.Equals(dated.Extents[1].End)
                    ? new(row.Line, ["", .. row.Cells]) { Extents = [dated.Extents[0], .. row.Extents] }
                    : row
            )
            : sample;

    private static bool SameKinds(SampleRow one, SampleRow other) =>
        one.Count == other.Count
        && Enumerable
            .Range(0, one.Count)
            .All(column => one.Kind(column) == other.Kind(column) || one.Kind(column) == CellKind.Blank);

    /// <summary>"Exported:, 1/2/2026" has a word where the data begin with a stamp or a number.</summary>
    private static bool IsLabelled(SampleRow row, List<SampleRow> data) =>
        row.Kind(0) == CellKind.Text
        && data[^1].Kind(0) > CellKind.Text
        && data[data.Count / 2].Kind(0) > CellKind.Text
        && row.Typed < data[^1].Typed;
}
