using RegWorkflow.Application.Facilities;
using RegWorkflow.Calculations.Reduction;

namespace RegWorkflow.Application.Monitoring;

/// <summary>The periods for which Env-A 808.13(a)(6), (9) and (10) ask a cause and a corrective action.</summary>
public enum IncidentKind
{
    Excess,
    Inoperative,
    OutOfControl,
}

/// <summary>A cause and what was done about it. The categories are those of the summary in 40 CFR 60.7(d).</summary>
public sealed record Cause(string Text, string CorrectiveAction)
{
    public ExcessCause OfExcess { get; init; } = ExcessCause.OtherKnown;

    public DowntimeCause OfDowntime { get; init; } = DowntimeCause.OtherKnown;

    public bool IsComplete => Text.Length > 0 && CorrectiveAction.Length > 0;
}

/// <summary>The cause of the incident that begins within a period, so that it stays as later data lengthens the incident.</summary>
internal sealed class Explanation : FacilityPart
{
    public required Guid MonitorId { get; init; }

    public required IncidentKind Kind { get; init; }

    public Guid? LimitId { get; init; }

    public required DateTime Start { get; init; }

    public required DateTime End { get; init; }

    public required Cause Cause { get; init; }

    public Period Period => new(Start, End);

    public bool IsOf(Incident incident) => Kind == incident.Kind && LimitId == incident.Standard?.Limit.Id;
}
