namespace RegWorkflow.Instruments.Series.Clocks;

internal enum DateForm
{
    Text,
    Serial,
    Unix,
    LabView,
    Digits,

    /// <summary>yyMMdd.</summary>
    ShortDigits,

    /// <summary>yyyyDDD.</summary>
    Ordinal,
    YearMonthDay,
    YearAndDay,

    /// <summary>The rows have no date; it comes from elsewhere and advances at midnight.</summary>
    Absent,
}

internal enum TimeForm
{
    /// <summary>With the date, or none at all.</summary>
    None,
    Text,
    Dotted,
    Hours,
    HourMinuteDigits,
    HourMinuteSecondDigits,
    DayFraction,
    Seconds,

    /// <summary>h:mm or h:mm:ss, with any number of hours.</summary>
    Duration,
}

/// <summary>Which columns make up a row's time, and in what form. -1 is no column.</summary>
internal sealed record ClockPlan(DateForm DateForm, int Date)
{
    public int Year { get; init; } = -1;
    public int Month { get; init; } = -1;
    public TimeForm TimeForm { get; init; }
    public int Time { get; init; } = -1;
    public int Minute { get; init; } = -1;
    public int Second { get; init; } = -1;
    public int HalfOfDay { get; init; } = -1;

    /// <summary>The offset from UTC that the heading states, or that the form implies.</summary>
    public TimeSpan? Offset { get; init; }

    /// <summary>The time column counts from the start of a run.</summary>
    public bool IsElapsed { get; init; }

    /// <summary>The length of the unit in which <see cref="TimeForm.Seconds"/> counts.</summary>
    public double SecondsEach { get; init; } = 1;

    /// <summary>For stamps without a date: how the line that gave it begins, and the order in which it was read.</summary>
    public (string Label, DateOrder Order)? DateLine { get; init; }

    /// <summary>For stamps without a date, the moment they count from; without a year, a day on or soon after the first.</summary>
    public DateTime? Reference { get; init; }

    public int[] Columns =>
        [.. new[] { Date, Year, Month, Time, Minute, Second, HalfOfDay }.Where(column => column >= 0)];
}
