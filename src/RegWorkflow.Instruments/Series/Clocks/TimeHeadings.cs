using RegWorkflow.Instruments.Cells;

namespace RegWorkflow.Instruments.Series.Clocks;

internal enum TimeRole
{
    None,
    Year,
    Month,
    Day,
    DayOfYear,
    Hour,
    Minute,
    Second,

    /// <summary>A date, a time or both; the values tell which.</summary>
    Stamp,
}

/// <summary>What a heading says about time. Needed only where the values are bare numbers.</summary>
internal static class TimeHeadings
{
    private static readonly Dictionary<string, TimeRole> Roles = new (TimeRole Role, string Names)[]
    {
        (TimeRole.Year, "year yyyy yy yr jahr année annee año ano anno rok"),
        (TimeRole.Month, "month mm mo mon monat mois mes mese"),
        (TimeRole.Day, "day dd dy da tag jour dia día giorno dayofmonth"),
        (TimeRole.DayOfYear, "doy jday jd julianday julian dayofyear yday ddd"),
        (TimeRole.Hour, "hour hh hr he hrmn hhmm hourminute hourofday stunde heure hora ora"),
        (TimeRole.Minute, "minute min mn mi minuto"),
        (TimeRole.Second, "second seconds sec secs ss"),
    }
        .SelectMany(group => group.Names.Split(' ').Select(name => (name, group.Role)))
        .ToDictionary();

    private static readonly string[] StampWords =
    [
        .. "date time timestamp datetime stamp tmstamp ts epoch unix unixtime posix utc yyyymmdd yymmdd yyyymmddhh yyyymmddhhmm hhmmss".Split(
            ' '
        ),
        .. "datum zeit uhrzeit zeitstempel fecha czas tid tijd dato horodatage 日付 時刻 日時 时间 日期".Split(' '),
    ];

    private static readonly string[] Qualifiers =
    [
        "op",
        "begin",
        "beginning",
        "start",
        "end",
        "ending",
        "local",
        "lst",
        "utc",
        "gmt",
        "rtm",
        "sample",
        "clock",
    ];

    public static TimeRole RoleOf(string heading)
    {
        if (heading.Length > 80)
        {
            return TimeRole.None;
        }

        var words = Headings.Words(Headings.WithoutUnit(heading));
        return Roles.TryGetValue(string.Concat(words.Except(Qualifiers)), out var role) ? role
            : words.Any(StampWords.Contains) || words is ["data"] or ["t"] ? TimeRole.Stamp
            : TimeRole.None;
    }

    public static bool SaysUtc(string heading) => Headings.Words(heading).Any(word => word is "utc" or "gmt" or "zulu");

    /// <summary>How long the unit or an interval ran, which is no time of day.</summary>
    public static bool SaysDuration(string heading) =>
        RoleOf(heading) == TimeRole.Stamp
        && Headings
            .Words(heading)
            .Any(word =>
                word
                    is "op"
                        or "operating"
                        or "run"
                        or "duration"
                        or "elapsed"
                        or "on"
                        or "averaging"
                        or "response"
                        or "offset"
                        or "zone"
            );

    /// <summary>The order that a heading such as "Date (dd/mm/yyyy)" states.</summary>
    public static DateOrder? OrderStated(string text)
    {
        var pattern = string.Concat(text.Where(c => c is not ('/' or '-' or '.' or '_'))).ToLowerInvariant();
        bool Has(params string[] spellings) =>
            spellings.Any(spelling => pattern.Contains(spelling, StringComparison.Ordinal));
        return Has("yymmdd") ? DateOrder.YearFirst
            : Has("ddmmyy", "ttmmjj", "dmyy") ? DateOrder.DayFirst
            : Has("mmddyy", "mdyy") ? DateOrder.MonthFirst
            : null;
    }
}
