using System.Globalization;

namespace RegWorkflow.Processes;

internal enum TimeUnit
{
    Hours,
    Days,
    WorkingDays,
    Weeks,
    Months,
    Quarters,
    Years,
}

/// <summary>A time before or after another date. Its amount is a number, or the value of a fact.</summary>
internal sealed record Offset(int? Amount, FieldDefinition? AmountFact, TimeUnit Unit, bool Before, DateRule From)
    : DateRule
{
    /// <summary>Keeps any nesting of offsets far inside the range of a date.</summary>
    private const int MostDays = 36_525;

    private protected override Derived? Apply(Facts facts, Reckoning reckoning)
    {
        if ((Amount ?? facts.Number(AmountFact!.Id)) is not { } value || From.Derive(facts, reckoning) is not { } start)
        {
            return null;
        }

        if (value < 0 || value * RoughDays > MostDays)
        {
            throw new ProcessException($"{AmountFact?.Label}: {value} is negative or over 100 years.", AmountFact?.Id);
        }

        var amount = (int)value;
        return start with
        {
            Day = Add(start.Day, Before ? -amount : amount, reckoning.WorkingDays),
            Because = Phrase(amount.ToString(CultureInfo.InvariantCulture), start.Because),
            CountsBack = Before,
        };
    }

    private protected override string InWords() =>
        Phrase(Amount?.ToString(CultureInfo.InvariantCulture) ?? $"“{AmountFact!.Label}”", From.Describe());

    private double RoughDays =>
        Unit switch
        {
            TimeUnit.Hours => 1.0 / 24,
            TimeUnit.Weeks => 7,
            TimeUnit.Months => 30,
            TimeUnit.Quarters => 91,
            TimeUnit.Years => 365,
            _ => 1,
        };

    // Months and years keep the day, clipped to the month's end. Part of a day is rounded to the earlier date.
    private DateOnly Add(DateOnly day, int amount, WorkingDays workingDays) =>
        Unit switch
        {
            TimeUnit.Hours => day.AddDays((int)Math.Floor(amount / 24.0)),
            TimeUnit.WorkingDays => workingDays.Add(day, amount),
            TimeUnit.Weeks => day.AddDays(7 * amount),
            TimeUnit.Months => day.AddMonths(amount),
            TimeUnit.Quarters => day.AddMonths(3 * amount),
            TimeUnit.Years => day.AddYears(amount),
            _ => day.AddDays(amount),
        };

    private string Phrase(string amount, string from)
    {
        var units = Unit == TimeUnit.WorkingDays ? "working days" : Unit.ToString().ToLowerInvariant();
        return $"{amount} {(amount == "1" ? units[..^1] : units)} {(Before ? "before" : "after")} {from}";
    }
}
