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
        var typical = data.Skip(before.Count).MaxBy(row => row.Typed);
        var areReadings =
            typical is not null
            && before.Count(row => SameKinds(row, typical)) is > 2 and var alike
            && alike * 2 > before.Count;
        Rows = areReadings ? data : data[before.Count..];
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
                    .Where(group => group.Count() * 10 >= Rows.Count && (group.Count() > 1 || Rows.Count < 4))
                    .MaxBy(group => (group.Min(row => row.Typed), group.Count()))
                    ?? usual
                : usual
        ).MaxBy(row => row.Typed)!;
        IsEven = Rows.Count > 1 && usual.Count() >= (Rows.Count - 1) * 0.95;
    }

    public List<SampleRow> Rows { get; }
    public List<SampleRow> Above { get; }

    /// <summary>A row of the usual width that lacks no reading, as far as there is one.</summary>
    public SampleRow Template { get; }

    /// <summary>Nearly all rows have the same number of cells, so a shorter one has lost some.</summary>
    public bool IsEven { get; }

    /// <summary>The first of the rows above the data that is as full a row as they are.</summary>
    public SampleRow? LikeDataAbove =>
        Above.Find(row =>
            row.Typed == Template.Typed && row.Typed > 1 && SameKinds(row, Template) && row.CountOf(CellKind.Date) > 0
        );

    /// <summary>First the rows that have a stamp in the same column, then those that are just numbers.</summary>
    public static IEnumerable<DataBlock> Candidates(List<SampleRow> sample, bool blankSeparated)
    {
        sample = blankSeparated ? WithBlankDates(sample) : sample;
        var numeric = sample
            .Where(row => row.Typed >= 2 && !HeadingRows.ListsNames(row))
            .GroupBy(row => row.Count)
            .MaxBy(group => group.Sum(row => row.Typed))
            ?.ToList()
            ?? [];
        numeric = WithIdleRows(sample, numeric);
        var stamped = Enumerable
            .Range(0, sample.Max(row => row.Count))
            .Select(column =>
                sample.FindAll(row => row.Kind(column) >= CellKind.Date && row.Filled > (row.Count > 1 ? 0 : 1))
            )
            .MaxBy(rows => rows.Sum(row => row.Typed))!;
        stamped = StrayStamps.Without(sample, stamped);
        if (
            stamped.Count > 0
            && !ArePreamble(sample, stamped, numeric)
            && stamped.Sum(row => row.Typed) * 8 >= numeric.Sum(row => row.Typed)
        )
        {
            yield return new(sample, stamped, blankSeparated);
        }

        if (numeric.Count > 0)
        {
            yield return new(sample, numeric, blankSeparated);
        }

        // A list of the channels above the readings has numbers and headings too.
        var last = sample
            .Take(StampsInAPreamble)
            .Where(IsTimeHeading)
            .DistinctBy(row => row.ToString())
            .LastOrDefault();
        if (numeric.FindAll(row => row.Line > last?.Line) is [_, ..] below && below.Count < numeric.Count)
        {
            yield return new(sample.FindAll(row => row.Line >= last!.Line), below, blankSeparated);
        }
    }

    public static bool IsTimeHeading(SampleRow row) =>
        row.Filled >= 2
        && row.CountOf(CellKind.Date) == 0
        && row.Typed * 3 < row.Filled
        && row.Cells.Any(cell => TimeHeadings.RoleOf(cell) != TimeRole.None && !Units.IsUnit(cell));

    /// <summary>The stamps of a preamble have labels, or stand above the numbers and their heading.</summary>
    private static bool ArePreamble(List<SampleRow> sample, List<SampleRow> stamped, List<SampleRow> numeric) =>
        (stamped.TrueForAll(StrayStamps.HasLabel) && stamped.DistinctBy(row => row[0]).Count() == stamped.Count)
        || (
            numeric.Count > stamped.Count
            && stamped.TrueForAll(row => row.CountOf(CellKind.Number) == 0)
            && numeric.Count(row => row.CountOf(CellKind.Number) > 1) > stamped.Count
        )
        || (stamped is [var only] && numeric.Count(row => row.Line > only.Line && row.Kind(0) == CellKind.Number) > 2)
        || (
            numeric.Count > stamped.Count / 2
            && sample.Exists(row =>
                row.Line > stamped[^1].Line
                && row.Line < numeric[numeric.Count / 2].Line
                && row is { Typed: 0, Filled: > 1 }
                && row.Cells.Any(cell => TimeHeadings.SecondsCounted(cell) is not null)
            )
        );

    /// <summary>A day's report that begins with the unit down has only the hour as a number in its first rows.</summary>
    private static List<SampleRow> WithIdleRows(List<SampleRow> sample, List<SampleRow> numeric)
    {
        if (numeric is not [var first, ..] || first.Kind(0) != CellKind.Number)
        {
            return numeric;
        }

        var above = sample.TakeWhile(row => row != first).Reverse().ToList();
        var idle = above.TakeWhile(row => row.Count == first.Count && row.Kind(0) == CellKind.Number).ToList();
        return above.Skip(idle.Count).Any(row => TimeHeadings.RoleOf(row[0]) == TimeRole.Hour)
            ? [.. Enumerable.Reverse(idle), .. numeric]
            : numeric;
    }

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
