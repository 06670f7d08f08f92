using System.Globalization;
using System.Text.RegularExpressions;

namespace RegWorkflow.Calculations.Reduction;

/// <summary>A calendar quarter as a period of monitor data, written 2026Q3.</summary>
/// <remarks>Deadlines count with the Processes library's Quarter, since the libraries do not know each other.</remarks>
public readonly partial record struct CalendarQuarter(int Year, int Number)
{
    public Period Period => new(Start, Start.AddMonths(3));

    public DateOnly FirstDay => DateOnly.FromDateTime(Start);

    public DateOnly LastDay => FirstDay.AddMonths(3).AddDays(-1);

    public IReadOnlyList<Period> Months =>
        [
            new(Start, Start.AddMonths(1)),
            new(Start.AddMonths(1), Start.AddMonths(2)),
            new(Start.AddMonths(2), Start.AddMonths(3)),
        ];

    private DateTime Start => new(Year, (Number * 3) - 2, 1);

    public static CalendarQuarter Of(DateTime moment) => new(moment.Year, (moment.Month + 2) / 3);

    public static CalendarQuarter Of(DateOnly day) => Of(day.ToDateTime(TimeOnly.MinValue));

    /// <summary>The quarters that a period touches, earliest first.</summary>
    public static IEnumerable<CalendarQuarter> Covering(Period period)
    {
        for (var quarter = Of(period.Start); quarter.Start < period.End; quarter = quarter.Plus(1))
        {
            yield return quarter;
        }
    }

    public static CalendarQuarter? Read(string? text) =>
        Spelling().Match(text ?? "") is { Success: true } match
            ? new(int.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture), match.Groups[2].Value[0] - '0')
            : null;

    public CalendarQuarter Plus(int quarters) => Of(Start.AddMonths(3 * quarters));

    public override string ToString() => string.Create(CultureInfo.InvariantCulture, $"{Year}Q{Number}");

    [GeneratedRegex(@"^\s*((?:19|2[01])[0-9]{2})[ -]?[Qq]([1-4])\s*$")]
    private static partial Regex Spelling();
}
