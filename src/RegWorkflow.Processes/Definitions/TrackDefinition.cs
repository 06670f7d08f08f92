namespace RegWorkflow.Processes;

/// <summary>One line of work that goes on beside the others: a state machine whose states are named in words.</summary>
/// <param name="Done">The states in which the track asks for nothing more.</param>
public sealed record TrackDefinition(
    string Id,
    string Title,
    Condition When,
    string Start,
    IReadOnlyList<string> Done,
    IReadOnlyList<StepDefinition> Steps
)
{
    /// <summary>Its steps are offered before any other, although no deadline presses for them.</summary>
    public bool Urgent { get; init; }

    public IEnumerable<string> States => Steps.Select(step => step.To).OfType<string>().Prepend(Start).Distinct();
}
