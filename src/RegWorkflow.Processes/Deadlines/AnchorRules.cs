using System.Globalization;

namespace RegWorkflow.Processes;

/// <summary>The date that a fact holds; for a quarter, its last day.</summary>
internal sealed record FactDate(FieldDefinition Fact) : DateRule
{
    private protected override Derived? Apply(Facts facts, Reckoning reckoning) =>
        facts.Quarter(Fact.Id) is { } quarter ? new(quarter.LastDay, $"the end of {facts.Show(Fact.Id)}", null)
        : facts.Date(Fact.Id) is { } day ? new(day, $"{PhraseOf(Fact)} on {day.InWords()}", Fact.Id)
        : null;

    private protected override string InWords() =>
        Fact.Type == FieldTypes.Quarter ? "the end of the quarter" : PhraseOf(Fact);
}

/// <summary>The last day of the calendar quarter in which another date falls.</summary>
internal sealed record EndOfQuarter(DateRule Of) : DateRule
{
    private protected override Derived? Apply(Facts facts, Reckoning reckoning) =>
        Of.Derive(facts, reckoning) is { } day
            ? day with
            {
                Day = Quarter.Of(day.Day).LastDay,
                Because = Phrase(day.Because),
            }
            : null;

    private protected override string InWords() => Phrase(Of.Describe());

    private string Phrase(string day) =>
        Of is Offset ? $"the end of the calendar quarter that is {day}" : $"the end of the calendar quarter of {day}";
}

/// <summary>A fixed day of the year that a fact names, or of a year after it.</summary>
internal sealed record DayOfYear(int Month, int Day, FieldDefinition Year, int YearsLater) : DateRule
{
    private string DayName => $"{CultureInfo.InvariantCulture.DateTimeFormat.GetMonthName(Month)} {Day}";

    private protected override Derived? Apply(Facts facts, Reckoning reckoning)
    {
        if ((int?)facts.Number(Year.Id) + YearsLater is not { } year)
        {
            return null;
        }

        var day = new DateOnly(year, Month, Math.Min(Day, DateTime.DaysInMonth(year, Month)));
        return new(
            day,
            YearsLater == 0 ? $"{DayName} of each year" : $"{DayName} after the year {facts[Year.Id]}",
            null
        );
    }

    private protected override string InWords() => YearsLater == 0 ? DayName : $"{DayName} after the year";
}

/// <summary>The date of another deadline of the process, wherever that has been moved.</summary>
internal sealed record DeadlineDate(DeadlineDefinition Other) : DateRule
{
    private protected override Derived? Apply(Facts facts, Reckoning reckoning)
    {
        if (!Other.When.Holds(facts) || Other.Due.Derive(facts, reckoning) is not { } derived)
        {
            return null;
        }

        var day = reckoning.Moved?.GetValueOrDefault(Other.Id, derived.Day) ?? derived.Day;
        return new(day, $"{InWords()}, {day.InWords()}", null);
    }

    private protected override string InWords() => $"the last day for “{Other.Title}”";
}
