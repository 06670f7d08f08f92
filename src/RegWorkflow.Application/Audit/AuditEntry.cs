namespace RegWorkflow.Application.Audit;

/// <summary>One change: who, when and what. Each entry's hash covers the one before it.</summary>
public sealed class AuditEntry
{
    public long Sequence { get; internal set; }

    public required DateTimeOffset At { get; init; }

    public Guid? ActorId { get; init; }

    public required string ActorName { get; init; }

    public Guid? FacilityId { get; init; }

    public Guid? CaseId { get; init; }

    public required string Summary { get; init; }

    public string Details { get; internal set; } = "";

    public string Hash { get; internal set; } = "";
}

internal sealed class AuditEntryTable : IEntityTypeConfiguration<AuditEntry>
{
    public void Configure(EntityTypeBuilder<AuditEntry> builder)
    {
        builder.HasKey(entry => entry.Sequence);
        builder.Property(entry => entry.Sequence).ValueGeneratedNever();
        builder.HasIndex(entry => new { entry.FacilityId, entry.Sequence });
        builder.HasIndex(entry => entry.CaseId);
    }
}
