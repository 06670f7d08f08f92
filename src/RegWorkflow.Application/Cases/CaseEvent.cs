using RegWorkflow.Application.Data;
using RegWorkflow.Processes;

namespace RegWorkflow.Application.Cases;

public enum CaseEventKind
{
    Opened,
    FactsChanged,
    Step,

    /// <summary>A delivery that is no step of the process: a corrected revision, say.</summary>
    Delivered,

    /// <summary>A permit, a federal rule or the agency set another date for a deadline.</summary>
    Override,
    Cancelled,
    MovedToVersion,
}

/// <summary>Something that happened in a case. It is never changed or removed; a mistake is voided.</summary>
public sealed class CaseEvent : Entity
{
    public Guid CaseId { get; internal set; }

    public int Sequence { get; internal set; }

    public required CaseEventKind Kind { get; init; }

    /// <summary>The id of the step, or of the deadline that is overridden.</summary>
    public string? Key { get; init; }

    public required string Title { get; init; }

    /// <summary>The day it happened, which may be long before it was recorded.</summary>
    public required DateOnly On { get; init; }

    /// <summary>The facts it set; an empty value clears one.</summary>
    public Dictionary<string, string> Facts { get; init; } = [];

    /// <summary>The values of the step's own fields.</summary>
    public Dictionary<string, string> Details { get; init; } = [];

    /// <summary>A reason, a source or a remark.</summary>
    public string Note { get; init; } = "";

    /// <summary>The date that an override sets.</summary>
    public DateOnly? Due { get; init; }

    public Guid? SubmissionId { get; init; }

    /// <summary>The event of another case that this one follows from.</summary>
    public Guid? CauseId { get; init; }

    public DateTimeOffset RecordedAt { get; internal set; }

    public string RecordedBy { get; internal set; } = "";

    public Voiding? Voided { get; internal set; }

    internal Happening AsHappening() => new(Id, Kind == CaseEventKind.Step ? Key : null, On, Facts);
}

public sealed record Voiding(DateTimeOffset At, string By, string Reason);
