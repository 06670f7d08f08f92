namespace RegWorkflow.Application.Cases;

/// <param name="Facts">As typed, by fact id.</param>
public sealed record NewCase(
    Guid FacilityId,
    string ProcessId,
    Guid? DeviceId,
    IReadOnlyDictionary<string, string> Facts
)
{
    public Guid? AssigneeId { get; init; }

    public Guid? ParentId { get; init; }

    /// <summary>First values of form fields, by "form.field".</summary>
    public IReadOnlyDictionary<string, string> FormValues { get; init; } = new Dictionary<string, string>();

    /// <summary>Where the facility has a case with this key, that one is the answer and none is opened.</summary>
    internal string? DutyKey { get; init; }

    /// <summary>Why the program opened it, for its history.</summary>
    internal string Because { get; init; } = "";

    internal Guid? CauseId { get; init; }
}
