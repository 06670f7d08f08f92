using RegWorkflow.Application.Data;

namespace RegWorkflow.Application.Monitoring;

/// <summary>A quarter whose report stands filed, and whose data therefore cannot change.</summary>
internal sealed class QuarterLock
{
    public required Guid CaseId { get; init; }

    public required Guid DeviceId { get; init; }

    public required DateTime Start { get; init; }

    public required DateTime End { get; init; }
}

/// <summary>A change to a device's data that the next sweep has still to look at.</summary>
internal sealed class UnwatchedChange : Entity
{
    public required Guid DeviceId { get; init; }

    public required DateTime From { get; init; }
}

/// <summary>An incident of which the managers have been told.</summary>
internal sealed class ToldIncident : Entity
{
    public required Guid MonitorId { get; init; }

    public required IncidentKind Kind { get; init; }

    public Guid? LimitId { get; init; }

    public required DateTime Start { get; init; }
}

/// <summary>The tables of a certified report, by row and column, against which its next revision is compared.</summary>
internal sealed class CertifiedFigures
{
    public required Guid SubmissionId { get; init; }

    public required Dictionary<string, Dictionary<string, string>> Rows { get; init; }
}
