namespace RegWorkflow.Processes;

/// <summary>A way to derive a date from facts. The few kinds nest; there is no expression language.</summary>
public abstract record DateRule
{
    internal Condition When { get; init; } = Condition.Always;

    /// <summary>Takes the place of the deadline's own citation when this rule gives the date.</summary>
    internal string? Citation { get; init; }

    /// <summary>A date that takes the place of any earlier one. Unlike the latest of two, it gives no date by itself.</summary>
    internal DateRule? NotBefore { get; init; }

    /// <summary>The rule in words, without dates.</summary>
    public string Describe() => When == Condition.Always ? InWords() : $"{InWords()} (when {When})";

    /// <summary>Null when the rule does not apply or a fact that it needs is not known.</summary>
    internal Derived? Derive(Facts facts, Reckoning reckoning)
    {
        if (!When.Holds(facts) || Apply(facts, reckoning) is not { } derived)
        {
            return null;
        }

        if (NotBefore?.Derive(facts, reckoning) is { } floor && floor.Day > derived.Day)
        {
            derived = floor with
            {
                Because = $"{floor.Because}; the usual date ({derived.Because}) had passed by then",
            };
        }

        return derived with
        {
            Citation = derived.Citation ?? Citation,
        };
    }

    private protected abstract Derived? Apply(Facts facts, Reckoning reckoning);

    private protected abstract string InWords();

    private protected static string PhraseOf(FieldDefinition fact) => fact.Phrase ?? $"“{fact.Label}”";
}

/// <param name="Fact">The date fact that the rule started from.</param>
/// <param name="CountsBack">True when the date lies before that fact by design, as a notice does.</param>
internal sealed record Derived(
    DateOnly Day,
    string Because,
    string? Fact,
    bool CountsBack = false,
    string? Citation = null
);

/// <param name="Moved">The dates that a permit or the agency set in place of the rule's, by deadline id.</param>
internal sealed record Reckoning(WorkingDays WorkingDays, IReadOnlyDictionary<string, DateOnly>? Moved);
