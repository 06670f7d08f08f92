using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Facilities;

namespace RegWorkflow.Application.Obligations;

public enum ObligationStatus
{
    Open,
    Met,

    /// <summary>It no longer applies. The row stays, so that calendars can drop it and its identity is kept.</summary>
    Cancelled,
}

/// <summary>A date that someone must meet. It is derived from its source, and rewritten with every change to that.</summary>
public sealed class Obligation : Entity
{
    public required Guid FacilityId { get; init; }

    /// <summary>The case, letter or document that it follows from.</summary>
    public required Guid SourceId { get; init; }

    /// <summary>Which of its source's dates it is; for a case, the deadline's id.</summary>
    public required string Key { get; init; }

    public Guid? CaseId { get; set; }

    public Guid? DeviceId { get; set; }

    public string Title { get; set; } = "";

    /// <summary>What it is about: the title of its case, letter or document.</summary>
    public string Subject { get; set; } = "";

    /// <summary>The page that shows its source, relative to the site's root.</summary>
    public string Link { get; set; } = "";

    /// <summary>True where the clock is the agency's, so that the facility only waits.</summary>
    public bool IsAgencys { get; set; }

    public DateOnly Due { get; set; }

    /// <summary>The last working day on or before <see cref="Due"/>.</summary>
    public DateOnly SendBy { get; set; }

    public string Because { get; set; } = "";

    public string Citation { get; set; } = "";

    public ObligationStatus Status { get; set; }

    public DateOnly? MetOn { get; set; }

    /// <summary>The submission whose delivery met it.</summary>
    public Guid? SubmissionId { get; set; }

    public Guid? AssigneeId { get; set; }

    /// <summary>Rises whenever the date or the status changes.</summary>
    public int Revision { get; set; }

    public DateTimeOffset ChangedAt { get; set; }
}

internal sealed class ObligationTable : IEntityTypeConfiguration<Obligation>
{
    public void Configure(EntityTypeBuilder<Obligation> builder)
    {
        builder.BelongsToFacility().Refers<Case>(nameof(Obligation.CaseId));
        builder.HasIndex(obligation => new { obligation.SourceId, obligation.Key }).IsUnique();
        builder.HasIndex(nameof(Obligation.FacilityId), nameof(Obligation.Status), nameof(Obligation.Due));
        builder.HasIndex(obligation => new { obligation.Status, obligation.Due });
    }
}
