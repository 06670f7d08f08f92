using Stateless;

namespace RegWorkflow.Processes;

/// <summary>One track as a state machine: its steps are the triggers, and its joins with other tracks the guards.</summary>
internal static class TrackMachine
{
    /// <param name="isSatisfied">Whether a step that another waits for has happened or does not apply.</param>
    public static TrackState Replay(
        TrackDefinition track,
        Facts facts,
        IEnumerable<StepDefinition> taken,
        Func<string, bool> isSatisfied
    )
    {
        // Replay asks no guard: what happened, happened, even where a fact has changed or an event was voided since.
        var state = taken.Where(track.Steps.Contains).Select(step => step.To).LastOrDefault(to => to is not null);
        var machine = new StateMachine<string, string>(state ?? track.Start);
        var steps = track.Steps.Where(step => step.When.Holds(facts)).ToList();
        foreach (var step in steps)
        {
            Tuple<Func<bool>, string>[] guards =
            [
                .. step.After.Select(id =>
                    Tuple.Create(() => isSatisfied(id), $"First: {facts.Process.Step(id).Title}")
                ),
            ];
            foreach (var from in step.From.Count > 0 ? step.From : track.States)
            {
                var to = step.To ?? from;
                _ =
                    to == from
                        ? machine.Configure(from).PermitReentryIf(step.Id, guards)
                        : machine.Configure(from).PermitIf(step.Id, to, guards);
            }
        }

        return new(track, machine.State, [.. steps.Select(step => Offer(machine, step)).OfType<StepOffer>()]);
    }

    // Stateless names no unmet guard for a trigger that the state does not have at all.
    private static StepOffer? Offer(StateMachine<string, string> machine, StepDefinition step) =>
        machine.CanFire(step.Id, out var unmet) ? new(step, [])
        : unmet is { Count: > 0 } ? new(step, [.. unmet])
        : null;
}
