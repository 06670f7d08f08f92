using System.Globalization;
using System.Text.RegularExpressions;
using RegWorkflow.Application;
using RegWorkflow.Processes;

namespace RegWorkflow.Web.Shared;

/// <summary>Reads a date or a number as people in the US type it.</summary>
internal static partial class TypedValues
{
    private static readonly string[] MonthFormats = ["MMM d yyyy", "MMMM d yyyy", "d MMM yyyy", "d MMMM yyyy"];

    /// <exception cref="FormatException">Its message names the cause.</exception>
    public static DateOnly Date(string text)
    {
        var parts = NumericDate().Match(text);
        if (parts.Success)
        {
            var year = Part("year");
            return Date(
                parts.Groups["year"].Length == 2 ? Us.Calendar.ToFourDigitYear(year) : year,
                Part("month"),
                Part("day")
            );
        }

        var words = string.Join(' ', text.Split([' ', ',', '.', '-'], StringSplitOptions.RemoveEmptyEntries));
        return DateOnly.TryParseExact(words, MonthFormats, Us, DateTimeStyles.None, out var day)
            ? Date(day.Year, day.Month, day.Day)
            : throw new FormatException($"\"{text}\" is not a date. Type month/day/year, like 4/8/2027.");

        int Part(string name) => int.Parse(parts.Groups[name].Value, Us);
    }

    /// <summary>A date and then a time of day, in which 24:00 is the midnight that ends it.</summary>
    /// <exception cref="FormatException">Its message names the cause.</exception>
    public static DateTime Moment(string text)
    {
        var parts = DateAndTime().Match(text);
        var time = parts.Groups["time"].Value;
        return time == "24:00" ? Date(parts.Groups["date"].Value).AddDays(1).ToDateTime(TimeOnly.MinValue)
            : TimeOnly.TryParseExact(time, ["H:mm", "h:mm tt", "h:mmtt"], Us, DateTimeStyles.None, out var clock)
                ? Date(parts.Groups["date"].Value).ToDateTime(clock)
            : throw new FormatException($"\"{text}\" is not a date and time. Type it like 4/8/2027 14:05.");
    }

    /// <exception cref="FormatException">Its message names the cause.</exception>
    public static double Number(string text)
    {
        // The framework would read the decimal comma of 1,5 as a thousands separator, and return 15.
        if (text.Contains(',', StringComparison.Ordinal) && !Thousands().IsMatch(text))
        {
            throw new FormatException($"\"{text}\" is not a number. Use a point for decimals, like 1.5.");
        }

        return
            double.TryParse(text.Replace('−', '-'), NumberStyles.Float | NumberStyles.AllowThousands, Us, out var value)
            && double.IsFinite(value)
            ? value
            : throw new FormatException($"\"{text}\" is not a number.");
    }

    private static CultureInfo Us => Show.Us;

    private static DateOnly Date(int year, int month, int day)
    {
        if (!DayText.IsInRange(year))
        {
            throw new FormatException($"The year {year} is not between {DayText.FirstYear} and {DayText.LastYear}.");
        }

        if (month is < 1 or > 12)
        {
            throw new FormatException($"There is no month {month}. Type month/day/year.");
        }

        var days = DateTime.DaysInMonth(year, month);
        return day >= 1 && day <= days
            ? new(year, month, day)
            : throw new FormatException(
                $"There is no day {day}: {Us.DateTimeFormat.GetMonthName(month)} {year} has {days} days."
            );
    }

    [GeneratedRegex(
        "^(?:(?<month>[0-9]{1,2})[-/.](?<day>[0-9]{1,2})[-/.](?<year>[0-9]{4}|[0-9]{2})"
            + "|(?<year>[0-9]{4})[-/.](?<month>[0-9]{1,2})[-/.](?<day>[0-9]{1,2}))$"
    )]
    private static partial Regex NumericDate();

    [GeneratedRegex(@"^[-−+]?[1-9][0-9]{0,2}(,[0-9]{3})+(\.[0-9]*)?$")]
    private static partial Regex Thousands();

    [GeneratedRegex("^(?<date>.+?),? *[ T](?<time>[0-9]{1,2}:[0-9]{2}(?: ?[AaPp][Mm])?)$")]
    private static partial Regex DateAndTime();
}
