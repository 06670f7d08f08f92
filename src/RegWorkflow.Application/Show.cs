using System.Globalization;
using System.Text.RegularExpressions;
using RegWorkflow.Calculations;

namespace RegWorkflow.Application;

/// <summary>How pages, reports and notices write dates and numbers. What is not known is shown as such, never as zero.</summary>
public static partial class Show
{
    public const string Unknown = "—";

    public static readonly CultureInfo Us = CultureInfo.GetCultureInfo("en-US");

    /// <summary>Apr 8, 2027</summary>
    public static string Date(DateOnly? day) => day?.ToString("MMM d, yyyy", Us) ?? Unknown;

    /// <summary>Thu, Apr 8, 2027: for deadlines, where the weekday matters.</summary>
    public static string Day(DateOnly? day) => day?.ToString("ddd, MMM d, yyyy", Us) ?? Unknown;

    /// <summary>Apr 8, 2027 14:05</summary>
    public static string Time(DateTime? time) => time?.ToString("MMM d, yyyy HH:mm", Us) ?? Unknown;

    /// <summary>4/8/2027</summary>
    public static string ShortDate(DateOnly? day) => day?.ToString("M/d/yyyy", Us) ?? Unknown;

    public static string ShortDate(DateTime? time) => ShortDate(DayOf(time));

    /// <summary>04/08/2027: of one width, for columns of data.</summary>
    public static string PaddedDate(DateOnly? day) => day?.ToString("MM/dd/yyyy", Us) ?? Unknown;

    public static string PaddedDate(DateTime? time) => PaddedDate(DayOf(time));

    /// <summary>04/08/2027 14:05</summary>
    public static string PaddedTime(DateTime? time) => time?.ToString("MM/dd/yyyy HH:mm", Us) ?? Unknown;

    /// <summary>14:05</summary>
    public static string Clock(DateTime? time) => time?.ToString("HH:mm", Us) ?? Unknown;

    /// <summary>today, in 3 days, 2 days ago</summary>
    public static string Distance(DateOnly day, DateOnly today) =>
        (day.DayNumber - today.DayNumber) switch
        {
            0 => "today",
            1 => "tomorrow",
            -1 => "yesterday",
            > 0 and var days => $"in {days} days",
            var days => $"{-days} days ago",
        };

    public static string Number(double? value) => value?.ToString("#,0.##########", Us) ?? Unknown;

    public static string Number(double? value, int decimals) =>
        value is { } number ? Figures.Fixed(number, decimals) : Unknown;

    public static string Significant(double? value) => value is { } number ? Figures.Significant(number) : Unknown;

    public static string Text(string? text) => string.IsNullOrWhiteSpace(text) ? Unknown : text;

    /// <summary>A phrase that stands alone, with its first letter a capital.</summary>
    public static string Capitalized(string phrase) =>
        phrase.Length == 0 ? phrase : char.ToUpperInvariant(phrase[0]) + phrase[1..];

    /// <summary>The parts that are not empty, separated by commas.</summary>
    public static string List(IEnumerable<string> parts) => Text(Joined(", ", parts));

    public static string Joined(string separator, IEnumerable<string> parts) =>
        string.Join(separator, parts.Where(part => part.Length > 0));

    public static string Size(long bytes) =>
        bytes < 1024 * 1024
            ? $"{Number(Math.Ceiling(bytes / 1024.0))} KB"
            : $"{Number(Math.Round(bytes / 1024.0 / 1024, 1))} MB";

    /// <summary>ResponsibleOfficial as "Responsible official".</summary>
    public static string Words(Enum value) =>
        InnerCapital().Replace(value.ToString(), capital => " " + capital.Value.ToLowerInvariant());

    private static DateOnly? DayOf(DateTime? time) => time is { } known ? DateOnly.FromDateTime(known) : null;

    [GeneratedRegex("(?<=[a-z])[A-Z]")]
    private static partial Regex InnerCapital();
}
