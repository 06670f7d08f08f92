using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Facilities;

namespace RegWorkflow.Application.Duties;

/// <summary>Ties an occurrence of a duty to its case, so that it gets one however often it is found.</summary>
internal sealed class DutyCase : Entity
{
    public required Guid FacilityId { get; init; }

    public required string Key { get; init; }

    public required Guid CaseId { get; set; }

    /// <summary>The occurrence's facts when the case last took them.</summary>
    public Dictionary<string, string> Facts { get; set; } = [];

    /// <summary>True where the program cancelled the case, as against a person.</summary>
    public bool IsWithdrawn { get; set; }
}

/// <summary>The last day on which a facility's cases were opened. After downtime, all that fell due since is caught up.</summary>
internal sealed class DutyProgress : Entity
{
    public required Guid FacilityId { get; init; }

    public required DateOnly Through { get; set; }
}

internal sealed class DutyTables
    : IEntityTypeConfiguration<DeviceAnswers>,
        IEntityTypeConfiguration<DutyCase>,
        IEntityTypeConfiguration<DutyProgress>
{
    public void Configure(EntityTypeBuilder<DeviceAnswers> builder)
    {
        builder.BelongsToFacility().Refers<Device>(nameof(DeviceAnswers.DeviceId));
        builder.HasIndex(answers => answers.DeviceId).IsUnique();
    }

    public void Configure(EntityTypeBuilder<DutyCase> builder)
    {
        builder.BelongsToFacility().Refers<Case>(nameof(DutyCase.CaseId));
        builder.Property(link => link.Facts).AsJson();
        builder.HasIndex(link => new { link.FacilityId, link.Key }).IsUnique();
    }

    public void Configure(EntityTypeBuilder<DutyProgress> builder)
    {
        builder.BelongsToFacility();
        builder.HasIndex(progress => progress.FacilityId).IsUnique();
    }
}
