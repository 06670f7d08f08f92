using RegWorkflow.Application.Data;

namespace RegWorkflow.Application.Cases;

public enum CaseStatus
{
    Open,

    /// <summary>Every track has reached an end. A later step, such as a request for a revision, opens it again.</summary>
    Complete,
    Cancelled,
}

/// <summary>One run of a process. Its events are the record; facts, status and stage are kept here for lists.</summary>
public sealed class Case : Entity
{
    /// <summary>The <see cref="Stage"/> while the next step is the agency's.</summary>
    internal const string WaitingOnAgency = "Waiting on the agency";

    /// <summary>The stage of a case that ended with the agency's refusal.</summary>
    public const string Denied = "Denied";

    public required Guid FacilityId { get; init; }

    public Guid? DeviceId { get; init; }

    /// <summary>Such as RW-2027-0012: unique in the installation, and quoted in every letter and subject line.</summary>
    public required string Number { get; init; }

    public required string ProcessId { get; init; }

    /// <summary>The stored definition that the case runs under.</summary>
    public required string DefinitionHash { get; set; }

    public string Title { get; internal set; } = "";

    public CaseStatus Status { get; internal set; }

    /// <summary>The next thing to do, or how the case ended.</summary>
    public string Stage { get; internal set; } = "";

    public Dictionary<string, string> Facts { get; internal set; } = [];

    public Guid? AssigneeId { get; internal set; }

    /// <summary>The case that caused this one.</summary>
    public Guid? ParentId { get; init; }

    /// <summary>Names the duty that the case stands for, so that it is opened once however often it is found.</summary>
    public string? DutyKey { get; init; }

    public required DateOnly OpenedOn { get; init; }

    /// <summary>Counts every change to the case's content, so that a PDF under review can be seen to be stale.</summary>
    public int Changes { get; internal set; }

    /// <summary>Its page, relative to the site's root.</summary>
    public string Link => $"cases/{Id}";

    public override string ToString() => $"{Title} ({Number})";
}
