namespace RegWorkflow.Processes;

/// <summary>What an answer from the agency says, so that a letter can be matched to the step it calls for.</summary>
public enum AgencyOutcome
{
    Received,
    Incomplete,
    Approved,
    Denied,
    RevisionRequested,
}

/// <summary>A case that a step causes.</summary>
/// <param name="Values">By fact id or "form.field" of the new case: a value, "$date", or "$" and an id of this case.</param>
public sealed record CaseToOpen(
    string Process,
    Condition When,
    IReadOnlyDictionary<string, string> Values,
    Place Place
);

/// <summary>A step of a case that this one caused.</summary>
public sealed record ChildStep(string Process, string Step, Place Place);

public sealed record StepDefinition
{
    /// <summary>Stands for the day on which the step happened, in <see cref="Sets"/> and <see cref="Opens"/>.</summary>
    public const string OwnDate = "$date";

    public required string Id { get; init; }

    /// <summary>The words on its button.</summary>
    public required string Title { get; init; }

    /// <summary>The words in the history, once it has happened.</summary>
    public required string Recorded { get; init; }

    public required string? Help { get; init; }

    public required string? Citation { get; init; }

    /// <summary>The states it can be taken in; empty for any.</summary>
    public required IReadOnlyList<string> From { get; init; }

    /// <summary>Null for a step that leaves the state as it is.</summary>
    public required string? To { get; init; }

    public required Party By { get; init; }

    public required Condition When { get; init; }

    /// <summary>Steps of other tracks that must have happened, where they apply.</summary>
    public required IReadOnlyList<string> After { get; init; }

    /// <summary>Never offered as the next thing to do.</summary>
    public required bool Optional { get; init; }

    /// <summary>The document whose delivery is this step.</summary>
    public required string? Sends { get; init; }

    /// <summary>Forms that must be complete first.</summary>
    public required IReadOnlyList<string> Needs { get; init; }

    /// <summary>Facts that the user gives or confirms with it.</summary>
    public required IReadOnlyList<string> Asks { get; init; }

    /// <summary>Those among <see cref="Asks"/> that it needs, though the case can be opened without them.</summary>
    public required IReadOnlyList<string> Requires { get; init; }

    /// <summary>Date facts of which the first known is the day it happened, so that this is not asked twice.</summary>
    public required IReadOnlyList<string> Day { get; init; }

    /// <summary>Facts that it sets; an empty value clears one.</summary>
    public required IReadOnlyDictionary<string, string> Sets { get; init; }

    /// <summary>Details that are recorded with it.</summary>
    public required IReadOnlyList<FieldDefinition> Fields { get; init; }

    public required IReadOnlyList<CaseToOpen> Opens { get; init; }

    /// <summary>It is recorded by itself when a case that this one caused records that step.</summary>
    public required ChildStep? Follows { get; init; }

    public required AgencyOutcome? Outcome { get; init; }

    /// <summary>It ends the case wherever the other tracks stand.</summary>
    public required bool Ends { get; init; }

    /// <summary>All that the user fills in: the facts that it asks for, and then its own fields.</summary>
    public IEnumerable<FieldDefinition> InputsIn(ProcessDefinition process) =>
        Asks.Select(process.Fact)
            .Select(fact => fact with { Section = null, Required = fact.Required || Requires.Contains(fact.Id) })
            .Concat(Fields);
}
