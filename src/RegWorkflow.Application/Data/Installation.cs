namespace RegWorkflow.Application.Data;

/// <summary>The one row about the installation as a whole.</summary>
internal sealed class Installation : Entity
{
    /// <summary>With <see cref="AuditHash"/>, where the audit chain ends: the chain cannot show a lost end by itself.</summary>
    public long AuditSequence { get; set; }

    public string AuditHash { get; set; } = "";

    /// <summary>Why the last nightly backup failed; empty when it was written.</summary>
    public string BackupFailure { get; set; } = "";
}

internal sealed class InstallationTable : IEntityTypeConfiguration<Installation>
{
    public void Configure(EntityTypeBuilder<Installation> builder) => builder.HasKey(installation => installation.Id);
}
