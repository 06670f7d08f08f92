using System.Text.RegularExpressions;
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
internal static partial class TimeHeadings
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
            : words.Any(StampWords.Contains) || words is ["data" or "t" or "dt"] or ["t", "base"] or ["x", "value"]
                ? TimeRole.Stamp
            : TimeRole.None;
    }

    /// <summary>That of "Time (UTC)" or "Date Time, GMT-05:00".</summary>
    public static TimeSpan? OffsetStated(string heading)
    {
        if (OffsetPattern().Match(heading) is { Success: true } offset)
        {
            var minutes =
                (NumberText.Parse(offset.Groups[2].ValueSpan, Thousands.None) * 60)
                + (offset.Groups[3].Success ? NumberText.Parse(offset.Groups[3].ValueSpan, Thousands.None) : 0);
            return TimeSpan.FromMinutes(offset.Groups[1].Value == "+" ? minutes : -minutes);
        }

        return Headings.Words(heading).Any(word => word is "utc" or "gmt" or "zulu") ? TimeSpan.Zero : null;
    }

    /// <summary>The length of the unit in which a column such as "Elapsed (min)" counts; null for any other column.</summary>
    public static double? SecondsCounted(string heading)
    {
        var words = Headings.Words(heading);
        return words is ["x", "value"] ? 1
            : RoleOf(heading) is not (TimeRole.Stamp or TimeRole.Second) && !words.Contains("elapsed") ? null
            : words.Any(word => word is "ms" or "msec" or "milliseconds") ? 0.001
            : words.Any(word => word is "s" or "sec" or "secs" or "seconds" or "utc" or "start") ? 1
            : words.Any(word => word is "min" or "mins" or "minutes") ? 60
            : words.Contains("elapsed") && words.Any(word => word is "h" or "hr" or "hrs" or "hours") ? 3600
            : null;
    }

    /// <summary>Under "Time (s)", 46,000 is no count of days.</summary>
    public static bool SaysSeconds(string heading) =>
        !heading.Contains(':')
        && Headings.Words(heading).Any(word => word is "s" or "sec" or "secs" or "seconds" or "ms" or "msec");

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

    [GeneratedRegex(
        @"(?:UTC|GMT) ?([-+−]) ?(1[0-4]|0?[0-9])(?::?([0-5][0-9]))?(?![0-9])",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex OffsetPattern();
}
