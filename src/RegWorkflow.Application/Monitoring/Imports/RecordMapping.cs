namespace RegWorkflow.Application.Monitoring.Imports;

/// <summary>What a column of a calibration report or an event log can hold. The names are stored.</summary>
public enum RecordField
{
    Date,
    Time,
    Monitor,
    ZeroReference,
    ZeroResponse,
    HighReference,
    HighResponse,

    /// <summary>With <see cref="Reference"/> and <see cref="Response"/>, where each level of a check has its own row.</summary>
    Level,
    Reference,
    Response,
    EndDate,
    EndTime,
    Kind,
    Cause,
    CorrectiveAction,
}

public sealed record RecordMapping
{
    public Guid? DeviceId { get; init; }

    /// <summary>The heading under which each field stands.</summary>
    public IReadOnlyDictionary<RecordField, string> Fields { get; init; } = new Dictionary<RecordField, string>();

    /// <summary>The monitor that each name in the file stands for, or null to leave its rows out. "" is no name.</summary>
    public IReadOnlyDictionary<string, Guid?> Monitors { get; init; } = new Dictionary<string, Guid?>();

    /// <summary>The kind of event that each word in the file stands for, or null to leave its rows out.</summary>
    public IReadOnlyDictionary<string, LogKind?> Kinds { get; init; } = new Dictionary<string, LogKind?>();
}
