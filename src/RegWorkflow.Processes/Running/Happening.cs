namespace RegWorkflow.Processes;

/// <summary>What replay needs of an event that has not been voided.</summary>
/// <param name="StepId">Null where only facts changed.</param>
/// <param name="Facts">The facts it set; an empty value clears one.</param>
public sealed record Happening(Guid Id, string? StepId, DateOnly On, IReadOnlyDictionary<string, string> Facts);

/// <summary>A step that the state of its track allows.</summary>
/// <param name="Blockers">Why it is not open yet; none when it is.</param>
public sealed record StepOffer(StepDefinition Step, IReadOnlyList<string> Blockers)
{
    public bool IsOpen => Blockers.Count == 0;
}

public sealed record TrackState(TrackDefinition Track, string State, IReadOnlyList<StepOffer> Offers)
{
    public bool IsDone => Track.Done.Count == 0 || Track.Done.Contains(State);
}
