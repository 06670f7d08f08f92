using System.Globalization;
using System.Text.RegularExpressions;

namespace RegWorkflow.Processes;

/// <summary>Either the value in its stored spelling (empty when none was given), or what is wrong with it.</summary>
public readonly record struct Reading(string? Value, string? Problem);

/// <summary>Reads a value as a person types it.</summary>
public static partial class FieldReader
{
    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;

    public static Reading Read(FieldDefinition field, string typed)
    {
        var text = typed.Trim();
        if (text.Length == 0)
        {
            return Good("");
        }

        return field.Type switch
        {
            FieldTypes.Date => DayText.TryParse(text, out var day)
                ? Good(day.Iso())
                : Bad(text, "is not a date that exists. Write it like 2027-05-08 or 5/8/2027"),
            FieldTypes.Quarter => Quarter.TryParse(text, out var quarter)
                ? Good(quarter.ToString())
                : Bad(text, "is not a quarter. Write it like 2027Q1"),
            FieldTypes.Year => int.TryParse(text, NumberStyles.None, Invariant, out var year) && DayText.IsInRange(year)
                ? Good(year.ToString(Invariant))
                : Bad(text, "is not a year. Write it like 2027"),
            FieldTypes.Number or FieldTypes.WholeNumber => ReadNumber(field, text),
            FieldTypes.YesNo => text.ToLowerInvariant() switch
            {
                "true" or "yes" or "y" or "1" => Good("true"),
                "false" or "no" or "n" or "0" => Good("false"),
                _ => Bad(text, "is neither yes (true) nor no (false)"),
            },
            FieldTypes.Choice => ReadChoice(field, text),
            FieldTypes.Choices => ReadChoices(field, text),
            FieldTypes.Table => ReadTable(field, text),
            _ => Good(text),
        };
    }

    private static Reading ReadNumber(FieldDefinition field, string text)
    {
        // A comma counts only as a US thousands separator: 1,5 must not be read as 15.
        var plain = Thousands().IsMatch(text) ? text.Replace(",", "", StringComparison.Ordinal) : text;
        if (!double.TryParse(plain, NumberStyles.Float, Invariant, out var number) || !double.IsFinite(number))
        {
            return Bad(text, "is not a number. Use a point for decimals");
        }

        return field.Type == FieldTypes.WholeNumber && !double.IsInteger(number) ? Bad(text, "is not a whole number")
            : number < field.Least ? Bad(text, string.Create(Invariant, $"is less than {field.Least}"))
            : number > field.Most ? Bad(text, string.Create(Invariant, $"is more than {field.Most}"))
            : Good(field.Type == FieldTypes.WholeNumber ? number.ToString("0", Invariant) : plain);
    }

    private static Reading ReadChoice(FieldDefinition field, string text) =>
        field.Options.FirstOrDefault(option => Same(option.Value, text) || Same(option.Label, text)) is { } chosen
            ? Good(chosen.Value)
            : Bad(text, $"is not one of: {string.Join(", ", field.Options.Select(option => option.Value))}");

    private static Reading ReadChoices(FieldDefinition field, string text)
    {
        var items = FieldValues.ReadList(text).Select(item => ReadChoice(field, item)).ToList();
        return items.Find(item => item.Problem is not null) is { Problem: not null } bad
            ? bad
            : Good(FieldValues.WriteList(field.Options.Select(o => o.Value).Intersect(items.Select(i => i.Value!))));
    }

    private static Reading ReadTable(FieldDefinition field, string text)
    {
        List<Dictionary<string, string>> rows = [];
        foreach (var (index, typed) in FieldValues.ReadRows(text).Index())
        {
            rows.Add([]);
            foreach (var column in field.Columns)
            {
                var cell = Read(column, typed.GetValueOrDefault(column.Id, ""));
                if ((cell.Problem ?? (column.Required && cell.Value == "" ? "It is empty." : null)) is { } problem)
                {
                    return new(null, string.Create(Invariant, $"Row {index + 1}, {column.Label}: {problem}"));
                }

                rows[^1][column.Id] = cell.Value!;
            }
        }

        return Good(FieldValues.WriteRows(rows));
    }

    private static bool Same(string left, string right) => left.Equals(right, StringComparison.OrdinalIgnoreCase);

    private static Reading Good(string value) => new(value, null);

    private static Reading Bad(string text, string problem) => new(null, $"“{text}” {problem}.");

    [GeneratedRegex(@"^[+-]?[1-9][0-9]{0,2}(,[0-9]{3})+(\.[0-9]*)?$")]
    private static partial Regex Thousands();
}
