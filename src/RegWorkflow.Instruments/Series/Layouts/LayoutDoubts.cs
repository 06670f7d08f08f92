using RegWorkflow.Instruments.Cells;
using RegWorkflow.Instruments.Series.Clocks;
using RegWorkflow.Instruments.Sources;

namespace RegWorkflow.Instruments.Series.Layouts;

/// <summary>What to tell the user about a layout that may be wrong, or about why there is none.</summary>
internal static class LayoutDoubts
{
    public static IEnumerable<string> Of(DataBlock block, HeadingRows headings, ClockPlan plan, char delimiter)
    {
        var names = headings.Names;
        var numbers = Enumerable
            .Range(0, names.Length)
            .Except(plan.Columns)
            .Where(column => block.Template.Kind(column) == CellKind.Number)
            .ToList();
        var unnamed = numbers.Count(column => column > Array.FindLastIndex(names, name => name.Length > 0));
        if (
            headings.Row is not null
            && delimiter == ','
            && unnamed > 0
            && unnamed * 2 == numbers.Count
            && block.Rows.Count(row => row.Kind(numbers[^1]) == CellKind.Number) * 10 >= block.Rows.Count * 7
            && block.Rows.All(row => numbers.TrueForAll(column => !row[column].Contains('.')))
        )
        {
            throw new UnreadableFileException(
                $"Line {block.Template.Line} has twice as many numbers as there are headings, so commas seem to stand both between the cells and within the numbers. Export it with semicolons or decimal points."
            );
        }

        string?[] doubts =
        [
            headings.Row is null && numbers.Exists(column => names[column].Length == 0)
                ? "The file has no headings, so its columns are numbered."
                : null,
            headings.Row is not null && unnamed > 0
                ? $"The rows have more cells than line {headings.Row.Line} has headings. Check that each heading stands over its own column."
                : null,
            headings.IsSure ? null : "The headings were matched to the columns by their place in the line. Check them.",
            block.Above.Find(row => row.Line > headings.Row?.Line && IsUnreadRow(row, block.Template)) is { } lost
                ? $"The rows were read from line {block.Rows[0].Line}. Line {lost.Line} has numbers but no valid date and time, and was not taken: {Excerpt.Of(lost.ToString())}"
                : null,
            block.LikeDataAbove is { } early
                ? $"The rows were read from line {block.Rows[0].Line}. Line {early.Line} looks like one of them, but stands above their headings and was not taken."
                : null,
            plan.DateForm == DateForm.ShortDigits && TimeHeadings.OrderStated(names[plan.Date]) is null
                ? $"The date {block.Template[plan.Date]} was read as year, month and day. If that is wrong, export it with the whole year."
                : null,
            plan.TimeForm == TimeForm.None && HeadsHours(names)
                ? "The hours of the day run across the page, so each row was read as one day. Export the data with a row for each time."
                : null,
            SecondClock(block, plan, names) is >= 0 and var second
                ? $"\"{names[second]}\" holds times of its own, but all columns were read at the first ones. For those after it, set it as the date column."
                : null,
        ];
        return doubts.OfType<string>();
    }

    public static string WhyNone(List<SampleRow> sample, SeriesOptions options) =>
        sample switch
        {
            [] => "There are no rows, and so no time column.",
            [var first, ..] when first[0] is ['{' or '<', ..] or ['[', '{' or '"' or '[', ..] or "[" =>
                "No time column was found: this is JSON or XML, not a table. Export the data as CSV or an Excel workbook.",
            _ when sample.All(row => row.Typed == 0) && sample.Any(DataBlock.IsTimeHeading) =>
                "There are headings, but no rows with a date and time under them.",
            _ when options.TimeColumn is { } name => $"No time column headed \"{name}\" was found.",
            _ when sample.Find(RunsAcross) is { } across =>
                $"No time column was found: the times run across line {across.Line}. Export the data with a row for each time.",
            _ when sample[^1].Cells.FirstOrDefault(IsNoRealDate) is { } date =>
                $"No time column was found: \"{date}\", on line {sample[^1].Line}, is not a possible date. Check the instrument's clock.",
            _ =>
                $"No time column was found: no column holds dates or times. Line {sample[0].Line} reads: {Excerpt.Of(sample[0].ToString(), 100)}",
        };

    public static bool RunsAcross(SampleRow row) =>
        row.CountOf(CellKind.Time) is >= 3 and var times && times * 4 >= row.Filled * 3;

    /// <summary>It begins as the data do, so it is no row of ranges or limits.</summary>
    private static bool IsUnreadRow(SampleRow row, SampleRow data) =>
        (row[0] == data[0] || (row[0], data[0]) is ([>= '0' and <= '9', ..], [>= '0' and <= '9', ..]))
        && row[0].Length > 0
        && row.CountOf(CellKind.Number) > 0;

    private static bool HeadsHours(string[] names) =>
        names.Count(name => SampleRow.KindOf(name) == CellKind.Time) >= 6
        || Enumerable.Range(1, 23).All(hour => names.Any(name => NumberText.Parse(name, Thousands.None) == hour));

    private static bool IsNoRealDate(string cell) =>
        StampParser.TryParse(cell, out var stamp)
        && stamp.HasDate
        && Enum.GetValues<DateOrder>().All(order => stamp.Date(order) is null);

    /// <summary>A historian's export gives each tag its own stamps, which need not keep step with the first.</summary>
    private static int SecondClock(DataBlock block, ClockPlan plan, string[] names)
    {
        double? Minutes(SampleRow row, int column) =>
            StampParser.TryParse(row[column], out var stamp) ? stamp.Time?.TotalMinutes : null;

        return Enumerable
            .Range(0, names.Length)
            .FirstOrDefault(
                column =>
                    column > plan.Date + 1
                    && block.Template.Kind(column) == CellKind.Date
                    && block.Template.Kind(column - 1) == CellKind.Number
                    && block.Template.Kind(column + 1) == CellKind.Number
                    && block.Rows.Select(row => Minutes(row, column)).Distinct().Count() * 2 > block.Rows.Count
                    && block.Rows.Any(row =>
                        Math.Abs(Minutes(row, column) - Minutes(row, plan.Date) ?? 0) % 60 is > 1 and < 59
                    ),
                -1
            );
    }
}
