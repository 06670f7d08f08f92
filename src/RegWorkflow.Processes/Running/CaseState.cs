namespace RegWorkflow.Processes;

/// <summary>Where a case stands: the replay of its events, in the order in which they were recorded.</summary>
public sealed class CaseState
{
    private readonly IReadOnlyList<Happening> _history;

    public CaseState(ProcessDefinition process, IReadOnlyList<Happening> history)
    {
        _history = history;
        Facts = Facts.Stored(process, history.SelectMany(happening => happening.Facts));
        var taken = process.Steps.Join(history.Index(), s => s.Id, h => h.Item.StepId, (step, h) => (step, h.Index));
        var inOrder = taken.OrderBy(pair => pair.Index).Select(pair => pair.step).ToList();
        Ending = inOrder.Find(step => step.Ends);
        Tracks =
        [
            .. process
                .Tracks.Where(track => track.When.Holds(Facts))
                .Select(track => TrackMachine.Replay(track, Facts, inOrder, IsSatisfied)),
        ];
    }

    public Facts Facts { get; }

    /// <summary>The tracks that apply.</summary>
    public IReadOnlyList<TrackState> Tracks { get; }

    /// <summary>The step that ended the case early, if one did.</summary>
    public StepDefinition? Ending { get; }

    public IEnumerable<StepOffer> Offers => Ending is null ? Tracks.SelectMany(track => track.Offers) : [];

    public bool HasHappened(string stepId) => _history.Any(happening => happening.StepId == stepId);

    /// <summary>The event that met a deadline; null while it is open.</summary>
    public Happening? MetBy(DeadlineDefinition deadline) =>
        _history
            .Reverse()
            .TakeWhile(happening => !deadline.ReopenedBy.Contains(happening.StepId))
            .LastOrDefault(happening => deadline.MetBy.Contains(happening.StepId));

    /// <summary>True when no track asks for more and none of the facility's deadlines is open.</summary>
    public bool IsComplete(IEnumerable<Deadline> deadlines) =>
        Ending is not null
        || (
            Tracks.All(track => track.IsDone)
            && deadlines.All(d => d.Definition.Party == Party.Agency || MetBy(d.Definition) is not null)
        );

    /// <summary>The step to offer first: the facility's own before the agency's, then an urgent track's, then the one due soonest.</summary>
    public StepDefinition? NextStep(IReadOnlyList<Deadline> deadlines)
    {
        var open = deadlines.Where(deadline => MetBy(deadline.Definition) is null).ToList();
        var candidates =
            from track in Tracks
            from offer in track.Offers
            let due = open.Where(d => d.Definition.MetBy.Contains(offer.Step.Id)).Min(d => (DateOnly?)d.Due)
            where
                Ending is null && offer is { IsOpen: true, Step.Optional: false } && (!track.IsDone || due is not null)
            orderby offer.Step.By, track.Track.Urgent descending, due ?? DueLater(track) ?? DateOnly.MaxValue
            select offer.Step;
        return candidates.FirstOrDefault();

        // A step without a deadline is as urgent as the deadline that its track is heading for.
        DateOnly? DueLater(TrackState track) =>
            open.Where(d => track.Track.Steps.Any(step => d.Definition.MetBy.Contains(step.Id)))
                .Min(d => (DateOnly?)d.Due);
    }

    /// <summary>Refuses a step that is not open, with the reason.</summary>
    public StepDefinition RequireOpen(string stepId)
    {
        var step = Facts.Process.Step(stepId);
        return Offers.FirstOrDefault(offer => offer.Step.Id == stepId) switch
        {
            { IsOpen: true } => step,
            { } blocked => throw new ProcessException(
                $"“{step.Title}” is not open yet. {string.Join(". ", blocked.Blockers)}."
            ),
            null => throw new ProcessException($"“{step.Title}” does not apply where this case now stands."),
        };
    }

    private bool IsSatisfied(string stepId) =>
        HasHappened(stepId)
        || !Facts.Process.Tracks.Any(track =>
            track.When.Holds(Facts) && track.Steps.Any(step => step.Id == stepId && step.When.Holds(Facts))
        );
}
