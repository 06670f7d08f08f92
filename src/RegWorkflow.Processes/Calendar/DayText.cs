using System.Globalization;

namespace RegWorkflow.Processes;

/// <summary>How a legal day is stored, read and put into a sentence.</summary>
public static class DayText
{
    public const int FirstYear = 1900;
    public const int LastYear = 2199;

    private static readonly string[] Spellings =
    [
        "yyyy-M-d",
        "yyyy/M/d",
        "M/d/yyyy",
        "M/d/yy",
        "M-d-yyyy",
        "MMM d, yyyy",
        "MMMM d, yyyy",
        "MMM d yyyy",
        "MMMM d yyyy",
        "d MMM yyyy",
        "d MMMM yyyy",
        "d-MMM-yyyy",
        "d-MMM-yy",
    ];

    public static string Iso(this DateOnly day) => day.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture);

    /// <summary>May 8, 2027.</summary>
    public static string InWords(this DateOnly day) => day.ToString("MMMM d, yyyy", CultureInfo.InvariantCulture);

    /// <summary>Reads ISO and US spellings; with numbers alone the month comes first.</summary>
    public static bool TryParse(string text, out DateOnly day) =>
        DateOnly.TryParseExact(text.Trim(), Spellings, CultureInfo.InvariantCulture, DateTimeStyles.None, out day)
        && IsInRange(day.Year);

    public static bool IsInRange(int year) => year is >= FirstYear and <= LastYear;
}
