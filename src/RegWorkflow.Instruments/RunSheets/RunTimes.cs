using System.Globalization;
using System.Text.RegularExpressions;
using RegWorkflow.Instruments.Cells;
using RegWorkflow.Instruments.Tables;

namespace RegWorkflow.Instruments.RunSheets;

/// <summary>Reads the runs' starts and ends in order, since a date is often written only where it changes.</summary>
internal sealed partial class RunTimes(RunGrid grid, DateOnly testDay, List<string> warnings)
{
    private static readonly TimeSpan HalfDay = TimeSpan.FromHours(12);

    private DateTime? _previous;

    public (DateTime? Start, DateTime? End) Next(int run)
    {
        var (startCell, endCell) = (grid.CellOf(RunField.Start, run), grid.CellOf(RunField.End, run));
        var (start, end) = (TimeOf(startCell), TimeOf(endCell));
        if (
            start is null
            && grid.CellOf(RunField.Times, run) is { IsBlank: false } both
            && (end is null || !both.TryNumber(out _))
        )
        {
            (startCell, endCell) = (both, endCell ?? both);
            (start, end) = Range().Match(both.Text) is { Success: true } range
                ? (Clock(range.Groups[1].Value, both), Clock(range.Groups[2].Value, both))
                : (both.Text.Contains(':', StringComparison.Ordinal) ? both.Time() : null, end);
        }

        if (start is null)
        {
            return (null, null);
        }

        var stated = DateIn(startCell) ?? Filled(grid.CellOf(RunField.Date, run))?.Date();
        var from = (stated?.ToDateTime(TimeOnly.MinValue) ?? _previous?.Date ?? FirstDay()) + start.Value;
        from = stated is null && _previous - from > HalfDay ? from.AddDays(1) : from;
        _previous = from;

        var endDay = DateIn(endCell) ?? Filled(grid.CellOf(RunField.EndDate, run))?.Date();
        var to = (endDay?.ToDateTime(TimeOnly.MinValue) ?? from.Date) + end;
        to = endDay is null && from - to > HalfDay ? to?.AddDays(1) : to;
        return to < from
            ? throw endCell!.Value.Refuse("ends the run before it starts. Write afternoon times as 13:05 or 1:05 PM")
            : (from, to);
    }

    private static Cell? Filled(Cell? cell) => cell is { } filled && !RunValues.IsEmpty(filled) ? filled : null;

    private static TimeSpan? TimeOf(Cell? cell) => Filled(cell)?.Time();

    private static DateOnly? DateIn(Cell? cell) =>
        cell is { } filled
        && (
            filled.TryNumber(out var serial)
                ? serial > 10_000
                : StampParser.TryParse(filled.Text, out var stamp) && stamp.HasDate && stamp.Time is not null
        )
        && !Range().IsMatch(filled.Text)
            ? filled.Date()
            : null;

    private static TimeSpan Clock(string text, Cell cell) =>
        TimeOnly.TryParse(
            text.All(char.IsAsciiDigit) ? text.Insert(text.Length - 2, ":") : text,
            CultureInfo.InvariantCulture,
            out var time
        )
            ? time.ToTimeSpan()
            : throw cell.Refuse("is not two times of day");

    private DateTime FirstDay()
    {
        foreach (var row in grid.Above)
        {
            for (var column = 1; column < row.Count; column++)
            {
                var label = new HeadingWords(row[column - 1].Text);
                if (
                    label.Has("date")
                    && label.All.All(word => word is "date" or "test" or "of" or "rata")
                    && StampParser.TryParse(row[column].Text, out var stamp)
                    && stamp.HasDate
                    && !stamp.LacksYear
                )
                {
                    return row[column].Moment()!.Value.Date;
                }
            }
        }

        warnings.Add(
            string.Create(
                CultureInfo.InvariantCulture,
                $"The runs have no date, so the test's first day, {testDay:MMMM d, yyyy}, was taken."
            )
        );
        return testDay.ToDateTime(TimeOnly.MinValue);
    }

    [GeneratedRegex(
        @"^(\d{1,2}:?\d\d(?: ?[ap]m)?) *(?:-|–|—|to) *(\d{1,2}:?\d\d(?: ?[ap]m)?)$",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Range();
}
