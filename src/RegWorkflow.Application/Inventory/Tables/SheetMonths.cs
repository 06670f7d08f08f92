using System.Globalization;
using System.Text.RegularExpressions;
using RegWorkflow.Instruments.Tables;

namespace RegWorkflow.Application.Inventory;

/// <summary>Finds a sheet's months, and the year of those that are written without one.</summary>
/// <param name="year">The one chosen for the import.</param>
internal sealed partial class SheetMonths(int year)
{
    private bool _assumedYear;

    public static Heading Year { get; } = new("Year") { Optional = true };

    /// <summary>By which a row of headings with the months side by side is recognized.</summary>
    public static IReadOnlyList<Heading> Names { get; } =
    [
        .. Months
            .Of(2000)
            .Select(month => month.MonthName())
            .Select(name => new Heading(name, name[..3], name[..Math.Min(4, name.Length)]) { Optional = true }),
    ];

    /// <summary>The columns headed by a month or by a date in it.</summary>
    public static List<int> Across(HeadedTable sheet) =>
        [
            .. Enumerable
                .Range(0, sheet.Written.Count)
                .Where(column =>
                    Named(sheet, column) > 0
                    || sheet.HeadingCell(column).HasDate
                    || YearAndMonth().IsMatch(sheet.Written[column])
                ),
        ];

    public DateOnly OfColumn(HeadedTable sheet, int column, TableRow row) =>
        Named(sheet, column) is > 0 and var month
            ? new(
                YearIn().Match(sheet.Written[column]) is { Success: true } named
                    ? 2000 + int.Parse(named.Groups[1].Value, CultureInfo.InvariantCulture)
                    : YearOf(row),
                month,
                1
            )
            : sheet.HeadingCell(column).Month()!.Value;

    public DateOnly OfCell(Cell cell, TableRow row) =>
        (IsBareMonth().IsMatch(cell.Text) ? Months.Read(cell.Text, YearOf(row)) : cell.Month())
        ?? throw cell.Refuse("is not a month");

    /// <summary>Last year's sheet, imported in January, would otherwise pass for this year's.</summary>
    public string? Doubt(HeadedTable sheet)
    {
        var stated = sheet
            .Above.Select(row => row.Excerpt)
            .Append(sheet.Name)
            .SelectMany(text => StandsAlone().Matches(text))
            .Select(match => int.Parse(match.Value, CultureInfo.InvariantCulture))
            .ToList();
        return _assumedYear && stated.Count > 0 && !stated.Contains(year)
            ? $"The sheet's title says {stated[0]}, but its months have no year and were read as those of {year}."
            : null;
    }

    private static int Named(HeadedTable sheet, int column) =>
        Names.ToList().FindIndex(name => name.Fits(sheet.Written[column])) + 1;

    private int YearOf(TableRow row)
    {
        if (row[Year].Number() is not { } stated)
        {
            _assumedYear = true;
            return year;
        }

        return double.IsInteger(stated) && Processes.DayText.IsInRange((int)stated)
            ? (int)stated
            : throw row[Year].Refuse("is not a year");
    }

    [GeneratedRegex(@"^(\p{L}+\.?|[0-9]{1,2})$")]
    private static partial Regex IsBareMonth();

    [GeneratedRegex(@"\p{L}[ '-]*(?:20)?([0-9]{2})\b")]
    private static partial Regex YearIn();

    [GeneratedRegex("^(?:20[0-9]{2}[-/][01]?[0-9]|[01]?[0-9][-/]20[0-9]{2})$")]
    private static partial Regex YearAndMonth();

    [GeneratedRegex(@"(?<![\w/.-])20[0-9]{2}(?![\w/.-])")]
    private static partial Regex StandsAlone();
}
