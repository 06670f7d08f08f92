using System.Globalization;
using System.Text.RegularExpressions;

namespace RegWorkflow.Processes;

/// <summary>A calendar quarter as days, for facts and deadlines, written 2027Q1.</summary>
/// <remarks>Data is reduced over the Calculations library's CalendarQuarter, since the libraries do not know each other.</remarks>
public readonly partial record struct Quarter
{
    private Quarter(DateOnly firstDay) => FirstDay = firstDay;

    public DateOnly FirstDay { get; }

    public DateOnly LastDay => FirstDay.AddMonths(3).AddDays(-1);

    public int Year => FirstDay.Year;

    public int Number => (FirstDay.Month + 2) / 3;

    public static Quarter Of(DateOnly day) => new(new DateOnly(day.Year, day.Month - (day.Month - 1) % 3, 1));

    public static Quarter Parse(string text) =>
        TryParse(text, out var quarter)
            ? quarter
            : throw new ProcessException($"\"{text}\" is not a quarter. Write it like 2027Q1.");

    /// <summary>Reads 2027Q1, 2027-Q1 and Q1 2027.</summary>
    public static bool TryParse(string text, out Quarter quarter)
    {
        var match = Spelling().Match(text.Trim());
        quarter = match.Success ? new(new DateOnly(Part("year"), Part("number") * 3 - 2, 1)) : default;
        return match.Success;

        int Part(string name) => int.Parse(match.Groups[name].Value, CultureInfo.InvariantCulture);
    }

    public Quarter Plus(int quarters) => new(FirstDay.AddMonths(3 * quarters));

    public override string ToString() => string.Create(CultureInfo.InvariantCulture, $"{Year}Q{Number}");

    [GeneratedRegex(
        "^((?<year>(19|20|21)[0-9]{2})[- ]?[Qq](?<number>[1-4])|[Qq](?<number>[1-4])[- ]?(?<year>(19|20|21)[0-9]{2}))$"
    )]
    private static partial Regex Spelling();
}
