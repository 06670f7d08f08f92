using RegWorkflow.Application.Facilities;
using RegWorkflow.Calculations.Reduction;

namespace RegWorkflow.Application.Monitoring;

/// <summary>What someone states about a period of a device or monitor. The readings themselves are never altered.</summary>
public sealed class LogEntry : FacilityPart
{
    public required Guid DeviceId { get; init; }

    /// <summary>Null for the device and all its monitors.</summary>
    public Guid? MonitorId { get; init; }

    public required LogKind Kind { get; init; }

    /// <summary>In local standard time.</summary>
    public required DateTime Start { get; init; }

    /// <summary>Null for something done at a moment, and for an out-of-control period that goes on.</summary>
    public DateTime? End { get; set; }

    public string Reason { get; init; } = "";

    public string CorrectiveAction { get; init; } = "";

    /// <summary>For <see cref="LogKind.CorrectedValue"/> and <see cref="LogKind.AlternativeValue"/>.</summary>
    public double? Value { get; init; }

    /// <summary>For <see cref="LogKind.SimilarPeriod"/>: when the similar period began.</summary>
    public DateTime? Like { get; init; }

    /// <summary>Counts the device's typed entries, of which the later holds where two disagree. Zero when imported.</summary>
    public int Sequence { get; init; }

    public string EnteredBy { get; init; } = "";

    /// <summary>Null for one that was typed.</summary>
    public Guid? ImportId { get; init; }

    /// <summary>Why it no longer counts; null while it does.</summary>
    public string? VoidedBecause { get; internal set; }

    public Period Period => new(Start, End ?? (Kind == LogKind.OutOfControl ? DateTime.MaxValue : Start.AddMinutes(1)));

    public bool GoesOn => Period.End == DateTime.MaxValue;

    public string What =>
        Value is not null ? $"{Kind.Label()}: {Show.Number(Value)}"
        : Like is { } like ? $"{Kind.Label()}: {Show.PaddedTime(like)}"
        : Kind.Label();

    public string When => End is null && !GoesOn ? Show.PaddedTime(Start) : MonitorText.Span(Period);

    public bool Concerns(CemsMonitor monitor) => MonitorId is null || MonitorId == monitor.Id;

    public override string ToString() => $"{What}, {When}";
}
