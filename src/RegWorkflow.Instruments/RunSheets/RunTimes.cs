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
    private int _previousNumber;
    private bool _doubted;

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
                ? TimesIn(range, both)
                : (both.Text.Contains(':', StringComparison.Ordinal) ? both.Time() : null, end);
        }

        if (start is null)
        {
            return (null, null);
        }

        var stated = DateIn(startCell) ?? Filled(grid.CellOf(RunField.Date, run))?.Date(near: testDay);
        var from = (stated?.ToDateTime(TimeOnly.MinValue) ?? _previous?.Date ?? FirstDay()) + start.Value;
        from = stated is null && _previous - from > HalfDay ? from.AddDays(1) : from;
        if (
            from.Hour < 12
            && from < _previous
            && from + HalfDay > _previous
            && !_doubted
            && grid.Numbers[run] > _previousNumber
        )
        {
            _doubted = true;
            warnings.Add(
                $"Run {grid.Numbers[run]} starts before run {_previousNumber}. If it was in the afternoon, write its times as 13:05 or 1:05 PM."
            );
        }

        (_previous, _previousNumber) = (from, grid.Numbers[run]);

        var endDay = DateIn(endCell) ?? Filled(grid.CellOf(RunField.EndDate, run))?.Date(near: testDay);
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
        && Range().Match(filled.Text) is { Success: false } or { Groups: [_, { Length: > 0 }, ..] }
            ? filled.Date()
            : null;

    /// <summary>In "1:10-1:31 PM" the start is in the afternoon too, and in "11:40-12:01 PM" it is not.</summary>
    private static (TimeSpan Start, TimeSpan End) TimesIn(Match range, Cell cell)
    {
        var (from, to) = (range.Groups[2].Value, range.Groups[3].Value);
        var (start, end) = (Clock(from, cell), Clock(to, cell));
        var sharesHalf = !char.IsLetter(from[^1]) && char.IsLetter(to[^1]) && start + HalfDay <= end;
        return (sharesHalf ? start + HalfDay : start, end);
    }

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
        @"^(\d+[-/.]\d+[-/.]\d+ +)?(\d{1,2}:?\d\d(?::\d\d)?(?: ?[ap]m)?) *(?:-|–|—|to) *(\d{1,2}:?\d\d(?::\d\d)?(?: ?[ap]m)?)$",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Range();
}
