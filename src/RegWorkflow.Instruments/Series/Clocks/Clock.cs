using System.Runtime.CompilerServices;
using RegWorkflow.Instruments.Cells;
using RegWorkflow.Instruments.Sources;

namespace RegWorkflow.Instruments.Series.Clocks;

/// <summary>Reads each row's time by a plan. Rows must come in order, since some take their date from those before.</summary>
internal sealed class Clock(ClockPlan plan, DateOrder order)
{
    private static readonly TimeSpan HalfDay = TimeSpan.FromHours(12);

    private DateTime? _date;
    private TimeSpan _time;

    public TimeSpan? Offset { get; private set; }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public DateTime? Read(RowSource row)
    {
        Offset = plan.Offset;
        if (plan.TimeForm == TimeForm.None)
        {
            return DateOf(row, out var within) is { } day ? (_date = day) + within : null;
        }

        if (TimeOf(row) is not { } time)
        {
            return null;
        }

        // Printed reports give the date only where it changes.
        var date = row[plan.Date].IsEmpty ? CarriedDate(time) : DateOf(row, out _);
        if (date is not null)
        {
            (_date, _time) = (date, time);
        }

        return date + time;
    }

    /// <summary>For a report that gives the date on a line above each day's rows.</summary>
    public void BeginDay(DateTime day) => (_date, _time) = (day, TimeSpan.Zero);

    public TimeSpan? TimeOf(RowSource row)
    {
        var text = row[plan.Time];
        if (plan.TimeForm is TimeForm.Text or TimeForm.Dotted)
        {
            text = plan.TimeForm == TimeForm.Dotted ? text.ToString().Replace('.', ':').Replace('-', ':') : text;
            text = plan.HalfOfDay < 0 ? text : $"{text} {row[plan.HalfOfDay]}";
            var parsed = StampParser.TryParse(text, out var stamp);
            Offset = stamp.Offset ?? Offset;
            return parsed ? stamp.Time ?? (stamp.HasDate ? TimeSpan.Zero : null) : null;
        }

        if (plan.TimeForm == TimeForm.Duration)
        {
            return DurationOf(text);
        }

        var number = Number(row, plan.Time);
        var time = plan.TimeForm switch
        {
            TimeForm.Hours when number is >= 0 and <= 24 => TimeSpan.FromSeconds(Math.Round(number * 3600)),
            TimeForm.HourMinuteDigits when double.IsInteger(number) => NumericDates.TimeFromDigits(number * 100),
            TimeForm.HourMinuteSecondDigits => NumericDates.TimeFromDigits(number),
            TimeForm.DayFraction => NumericDates.TimeFromFraction(number),
            TimeForm.Seconds when number is >= 0 and < 1e9 && number * plan.SecondsEach < 1e9 =>
                TimeSpan.FromMilliseconds(Math.Round(number * plan.SecondsEach * 1000)),
            _ => (TimeSpan?)null,
        };
        return time + Sixtieths(row, plan.Minute, 60) + Sixtieths(row, plan.Second, 1);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private DateTime? DateOf(RowSource row, out TimeSpan time)
    {
        if (plan.DateForm == DateForm.Text && StampParser.TryParse(row[plan.Date], out var stamp))
        {
            (time, Offset) = (stamp.Time.GetValueOrDefault(), stamp.Offset ?? Offset);
            return stamp.LacksYear ? WithYear(stamp) : stamp.Date(order);
        }

        var number = Number(row, plan.Date);
        var moment = plan.DateForm switch
        {
            DateForm.Serial => NumericDates.FromSerial(number),
            DateForm.Unix => NumericDates.FromUnix(number),
            DateForm.LabView => NumericDates.FromLabView(number),
            DateForm.Digits => NumericDates.FromDigits(number),
            DateForm.ShortDigits when number is > 0 and < 1e6 => NumericDates.FromDigits(
                number + (number < 8e5 ? 2e7 : 1.9e7)
            ),
            DateForm.Ordinal => NumericDates.FromOrdinal(number),
            DateForm.YearMonthDay when double.IsInteger(number) => Stamp.DateOf(YearOf(row), MonthOf(row), (int)number),
            DateForm.YearAndDay when number is >= 1 and < 367 => Stamp
                .DateOf(YearOf(row), 1, 1)
                ?.AddSeconds(Math.Round((number - 1) * 86_400)),
            _ => null,
        };
        time = moment.GetValueOrDefault().TimeOfDay;
        return moment?.Date;
    }

    private DateTime? CarriedDate(TimeSpan time) =>
        _date is not { } date ? (plan.DateForm == DateForm.Absent ? plan.Reference : null)
        : time < _time - HalfDay && plan.TimeForm != TimeForm.Seconds && date.Year < 2200 ? date.AddDays(1)
        : date;

    private DateTime? WithYear(Stamp stamp)
    {
        if (_date is { } previous)
        {
            var date = stamp.Date(order, previous.Year);
            return date < previous.AddMonths(-6) ? stamp.Date(order, previous.Year + 1)
                : date > previous.AddMonths(6) ? stamp.Date(order, previous.Year - 1)
                : date;
        }

        var reference = plan.Reference ?? new(2000, 12, 31);
        return stamp.Date(order, reference.Year) is { } first && first <= reference.AddDays(1)
            ? first
            : stamp.Date(order, reference.Year - 1);
    }

    private int YearOf(RowSource row) =>
        Number(row, plan.Year) is >= 0 and < 3000 and var year ? Stamp.FullYear((int)year) : 0;

    private int MonthOf(RowSource row) =>
        Number(row, plan.Month) is >= 1 and <= 12 and var month ? (int)month
        : DateWords.IsMonth(row[plan.Month], out var named) ? named
        : 0;

    private static TimeSpan? DurationOf(ReadOnlySpan<char> text) =>
        text.IndexOf(':') is > 0 and <= 5 and var colon
        && NumberText.Parse(text[..colon], Thousands.None) is >= 0 and < 1e5 and var hours
        && StampParser.TryParse($"0{text[colon..]}", out var rest)
            ? TimeSpan.FromHours(hours) + rest.Time
            : null;

    private static TimeSpan? Sixtieths(RowSource row, int column, int secondsEach) =>
        column < 0 ? TimeSpan.Zero
        : Number(row, column) is >= 0 and <= 60 and var count ? TimeSpan.FromSeconds(count * secondsEach)
        : null;

    private static double Number(RowSource row, int column) => NumberText.Parse(row[column], Thousands.None);
}
