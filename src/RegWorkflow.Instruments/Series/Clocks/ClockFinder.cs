using RegWorkflow.Instruments.Cells;
using RegWorkflow.Instruments.Sources;

namespace RegWorkflow.Instruments.Series.Clocks;

/// <summary>Lists the ways in which the columns could spell a time, best first, and takes the first that works.</summary>
internal sealed class ClockFinder(IReadOnlyList<SampleRow> rows, IReadOnlyList<string> headings, bool hasHeadings)
{
    private const int RowsTried = 200;

    private readonly TimeRole[] _roles = hasHeadings
        ? [.. headings.Select(TimeHeadings.RoleOf)]
        : ArrayRoles.Guess(rows, headings.Count);
    private readonly CellKind[] _kinds =
    [
        .. Enumerable.Range(0, headings.Count).Select(column => UsualKind(rows, column)),
    ];

    public ClockPlan? Find(int chosenColumn)
    {
        var dates = DateSources().Where(plan => chosenColumn < 0 || plan.Columns.Contains(chosenColumn)).ToList();
        var timed = dates.SelectMany(date => HasOwnTime(date) ? [date] : TimeSources(date)).Select(WithOffset);
        var working = timed
            .OrderBy(plan => (plan.DateForm != DateForm.Text, plan.Offset == TimeSpan.Zero, LacksYear(plan)))
            .Concat(dates.Select(WithOffset))
            .Take(50)
            .Select(plan => (Plan: plan, Moments: Try(plan)))
            .Where(trial => trial.Moments.Count * 2 > Math.Min(rows.Count, RowsTried))
            .ToList();

        // A column that never changes is the time of the export or of the last calibration.
        var plan = (working.Find(trial => trial.Moments.Distinct().Skip(1).Any()).Plan)
            ?? working.FirstOrDefault().Plan;

        // Rows with dates that cannot be read must not be given another.
        return plan
            ?? (
                dates.Exists(date => date.DateForm == DateForm.Text)
                    ? null
                    : Undated().Select(WithOffset).FirstOrDefault()
            );
    }

    public bool LacksYear(ClockPlan plan) => Stamps(plan).Take(1).Any(stamp => stamp.LacksYear);

    public static CellKind UsualKind(IReadOnlyList<SampleRow> rows, int column)
    {
        var counts = new int[(int)CellKind.Time + 1];
        foreach (var row in rows)
        {
            counts[(int)row.Kind(column)]++;
        }

        counts[(int)CellKind.Blank] = 0;
        return (CellKind)Array.IndexOf(counts, counts.Max());
    }

    private IEnumerable<ClockPlan> DateSources()
    {
        for (var column = 0; column < _kinds.Length; column++)
        {
            if (
                _kinds[column] == CellKind.Date
                && (
                    _roles[column] != TimeRole.Stamp
                    || !IsDottedTime(column)
                    || !_kinds.AsSpan(0, column).Contains(CellKind.Date)
                )
            )
            {
                yield return new(DateForm.Text, column);
            }
        }

        var (year, month, day, dayOfYear) = (
            ColumnOf(TimeRole.Year),
            ColumnOf(TimeRole.Month),
            ColumnOf(TimeRole.Day),
            ColumnOf(TimeRole.DayOfYear)
        );
        if (year >= 0 && month >= 0 && day >= 0)
        {
            yield return new(DateForm.YearMonthDay, day) { Year = year, Month = month };
        }
        else if (year >= 0 && Math.Max(day, dayOfYear) >= 0)
        {
            yield return new(DateForm.YearAndDay, dayOfYear >= 0 ? dayOfYear : day) { Year = year };
        }

        for (var column = 0; column < _kinds.Length; column++)
        {
            if (_kinds[column] == CellKind.Number && IsShortDigits(column))
            {
                yield return new(DateForm.ShortDigits, column);
            }

            if (_kinds[column] == CellKind.Number && Headings.Words(headings[column]).Contains("date"))
            {
                yield return new(DateForm.Ordinal, column);
            }

            // A flow of 45,000 is no date: a number counts only under a time heading, or as a rising first column without one.
            var named = _roles[column] is TimeRole.Stamp or TimeRole.Second or TimeRole.Day;
            if (
                _kinds[column] == CellKind.Number
                && (named || (column == 0 && (!hasHeadings || headings[0].Length == 0) && Rises(0)))
            )
            {
                foreach (var form in (DateForm[])[DateForm.Digits, DateForm.Serial, DateForm.Unix, DateForm.LabView])
                {
                    if (form != DateForm.Serial || !TimeHeadings.SaysSeconds(headings[column]))
                    {
                        yield return new(form, column) { Offset = form == DateForm.Unix ? TimeSpan.Zero : null };
                    }
                }
            }
        }
    }

    private IEnumerable<ClockPlan> TimeSources(ClockPlan date)
    {
        var others = Enumerable
            .Range(0, _kinds.Length)
            .Except(date.Columns)
            .Where(column => !TimeHeadings.SaysDuration(headings[column]));
        var nearest = others.OrderBy(column => (Math.Abs(column - date.Date), column < date.Date)).ToList();
        foreach (var column in nearest.Where(column => _kinds[column] == CellKind.Time || HasDummyDate(column)))
        {
            var half = rows[0][column + 1].ToUpperInvariant() is "AM" or "PM" ? column + 1 : -1;
            yield return date with
            {
                TimeForm = TimeForm.Text,
                Time = column,
                HalfOfDay = half,
            };
        }

        foreach (
            var column in nearest
                .Where(column => _roles[column] is TimeRole.Hour or TimeRole.Stamp)
                .OrderBy(column => _roles[column])
        )
        {
            if (IsDottedTime(column))
            {
                yield return date with
                {
                    TimeForm = TimeForm.Dotted,
                    Time = column,
                };
            }
            else if (_kinds[column] == CellKind.Number && FormOfNumbers(column) is var form)
            {
                var minute = form == TimeForm.Hours ? Following(column, TimeRole.Minute, TimeRole.Month) : -1;
                var second = Following(
                    form == TimeForm.HourMinuteDigits ? column : minute,
                    TimeRole.Second,
                    TimeRole.Second
                );
                yield return date with
                {
                    TimeForm = form,
                    Time = column,
                    Minute = minute,
                    Second = second,
                };
            }
        }

        // Seconds since midnight, which the second of a minute cannot be mistaken for.
        foreach (var column in nearest.Where(column => _roles[column] == TimeRole.Second && Rises(column)))
        {
            if (Numbers(column).Max() is > 60 and <= 86_400)
            {
                yield return date with
                {
                    TimeForm = TimeForm.Seconds,
                    Time = column,
                };
            }
        }
    }

    /// <summary>Times of day, or a count from the start, for which the date must come from elsewhere.</summary>
    private IEnumerable<ClockPlan> Undated()
    {
        var undated = new ClockPlan(DateForm.Absent, -1);
        var elapsed = Enumerable
            .Range(0, _kinds.Length)
            .Select(column =>
                _kinds[column] == CellKind.Time && Headings.Words(headings[column]).Contains("elapsed")
                    ? undated with
                    {
                        TimeForm = TimeForm.Duration,
                        Time = column,
                        IsElapsed = true,
                    }
                : _kinds[column] == CellKind.Number
                && TimeHeadings.SecondsCounted(headings[column]) is { } each
                && Rises(column)
                    ? undated with
                    {
                        TimeForm = TimeForm.Seconds,
                        Time = column,
                        IsElapsed = true,
                        SecondsEach = each,
                    }
                : null
            );
        var times = TimeSources(undated).ToList();
        return times
            .Where(time => time.TimeForm == TimeForm.Text && !Headings.Words(headings[time.Time]).Contains("elapsed"))
            .Concat(elapsed.OfType<ClockPlan>())
            .Concat(times.Where(IsHourOfTheDay));
    }

    private bool IsHourOfTheDay(ClockPlan time) =>
        time.TimeForm is TimeForm.Hours or TimeForm.HourMinuteDigits
        && _roles[time.Time] == TimeRole.Hour
        && Numbers(time.Time).All(double.IsInteger)
        && Try(time with { Reference = DateTime.UnixEpoch }).Count
            == rows.Take(RowsTried).Count(row => row.Kind(time.Time) == CellKind.Number);

    /// <summary>Six digits under "Date" are taken for yyMMdd only where every row can be so.</summary>
    private bool IsShortDigits(int column) =>
        Headings.Words(headings[column]).Contains("yymmdd")
        || (
            Headings.Key(headings[column]) == "date"
            && rows.All(row => row[column].Length == 6)
            && Try(new(DateForm.ShortDigits, column)).Count == Math.Min(rows.Count, RowsTried)
        );

    private TimeForm FormOfNumbers(int column)
    {
        var numbers = Numbers(column).ToList();
        var (most, whole) = (numbers.DefaultIfEmpty().Max(), numbers.All(double.IsInteger));
        var digits = rows.Max(row =>
            row.Kind(column) == CellKind.Number && row[column].All(char.IsAsciiDigit) ? row[column].Length : 0
        );
        var sexagesimal = numbers.All(number => number % 100 < 60);
        return most <= 1 && !whole && _roles[column] != TimeRole.Hour ? TimeForm.DayFraction
            : most <= 24 && digits <= 2 ? TimeForm.Hours
            : sexagesimal && whole && digits <= 4 && most <= 2400 ? TimeForm.HourMinuteDigits
            : sexagesimal && numbers.All(number => number % 10_000 < 6000) ? TimeForm.HourMinuteSecondDigits
            : most <= 86_400 && Rises(column) ? TimeForm.Seconds
            : TimeForm.Hours;
    }

    private bool HasOwnTime(ClockPlan date) =>
        date.DateForm is DateForm.Unix or DateForm.LabView
        || Try(date).Select(moment => moment.TimeOfDay).Distinct().Skip(1).Any()
        || (
            Try(date) is [{ TimeOfDay.Ticks: > 0 }, ..]
            && !_roles.Contains(TimeRole.Hour)
            && !_kinds.Contains(CellKind.Time)
        );

    private List<DateTime> Try(ClockPlan plan)
    {
        List<DateTime> best = [];
        foreach (var order in Enum.GetValues<DateOrder>())
        {
            var (clock, moments) = (new Clock(plan, order), new List<DateTime>());
            using var source = new ReplayedRows(rows);
            var tried = 0;
            for (; tried < RowsTried && source.Read(); tried++)
            {
                if (clock.Read(source) is { } moment)
                {
                    moments.Add(moment);
                }
            }

            best = moments.Count > best.Count ? moments : best;
            if (best.Count == tried || plan.DateForm != DateForm.Text)
            {
                break;
            }
        }

        return best;
    }

    private ClockPlan WithOffset(ClockPlan plan) =>
        plan with
        {
            Offset = plan
                .Columns.Select(column => TimeHeadings.OffsetStated(headings[column]))
                .Append(plan.Offset)
                .FirstOrDefault(offset => offset is not null),
        };

    /// <summary>Access and Excel give a bare time the first day of their calendar.</summary>
    private bool HasDummyDate(int column) =>
        _kinds[column] == CellKind.Date
        && Stamps(new(DateForm.Text, column))
            .Take(1)
            .Any(stamp => stamp is { Time: not null } && (stamp.First is 1899 or 1900 || stamp.Third is 1899 or 1900));

    private bool IsDottedTime(int column) =>
        rows[0][column] is [.., '.' or '-', _, _, '.' or '-', _, _] and { Length: 7 or 8 }
        && !Headings.Words(headings[column]).Any(word => word.StartsWith("dat", StringComparison.Ordinal));

    private IEnumerable<Stamp> Stamps(ClockPlan plan) =>
        rows.Select(row => StampParser.TryParse(row[plan.Date], out var stamp) ? stamp : default)
            .Where(stamp => stamp.HasDate);

    /// <summary>Without the rows that a word begins where the others have none, such as a page's "Average".</summary>
    private IEnumerable<double> Numbers(int column) =>
        rows.Where(row => row.Kind(0) != CellKind.Text || _kinds[0] == CellKind.Text)
            .Select(row => NumberText.Parse(row[column], Thousands.None))
            .Where(double.IsFinite);

    private bool Rises(int column) =>
        Numbers(column).Zip(Numbers(column).Skip(1)).Count(pair => pair.Second > pair.First)
        >= Math.Max(1, (rows.Count - 1) * 0.9);

    private int ColumnOf(TimeRole role) => Array.IndexOf(_roles, role);

    /// <summary>"mm" after the hour is the minute.</summary>
    private int Following(int column, TimeRole role, TimeRole spelledAlike) =>
        column >= 0
        && column + 1 < _roles.Length
        && (
            _roles[column + 1] == role
            || (_roles[column + 1] == spelledAlike && Headings.Key(headings[column + 1]) == "mm")
        )
        && Numbers(column + 1).All(number => number is >= 0 and <= 60)
            ? column + 1
            : -1;
}
