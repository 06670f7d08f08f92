using System.Globalization;
using RegWorkflow.Processes;

namespace RegWorkflow.Application.Inventory;

internal static class Months
{
    private static readonly string[] Spellings = ["MMM yyyy", "MMMM yyyy", "yyyy-M", "M/yyyy"];
    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;

    public static IEnumerable<DateOnly> Of(int year) =>
        Enumerable.Range(1, 12).Select(month => new DateOnly(year, month, 1));

    public static string MonthName(this DateOnly month) => month.ToString("MMMM", Invariant);

    public static DateOnly MonthEnd(this DateOnly month) => month.FirstOfMonth().AddMonths(1).AddDays(-1);

    public static DateOnly FirstOfMonth(this DateOnly day) => new(day.Year, day.Month, 1);

    /// <summary>The first day of the month; one given by its name or number alone is in the year given.</summary>
    public static DateOnly? Read(string text, int year) =>
        DayText.TryParse(text, out var day)
            ? day.FirstOfMonth()
            : Exact(text)
                ?? Exact($"{text.TrimEnd('.').Replace("Sept", "Sep", StringComparison.OrdinalIgnoreCase)} {year}")
                ?? Exact($"{text} {year}")
                ?? Exact($"{text}/{year}");

    /// <summary>Such as "March, April", or "every month".</summary>
    public static string InWords(IEnumerable<DateOnly> months) =>
        months.Distinct().Order().ToList() is var listed && listed.Count == 12
            ? "every month"
            : string.Join(", ", listed.Select(MonthName));

    private static DateOnly? Exact(string text) =>
        DateOnly.TryParseExact(text, Spellings, Invariant, DateTimeStyles.None, out var month)
        && DayText.IsInRange(month.Year)
            ? month
            : null;
}
