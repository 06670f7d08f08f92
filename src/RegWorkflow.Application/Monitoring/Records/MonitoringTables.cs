using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Application.Submissions;

namespace RegWorkflow.Application.Monitoring;

internal sealed class MonitoringTables
    : IEntityTypeConfiguration<DriftCheck>,
        IEntityTypeConfiguration<LogEntry>,
        IEntityTypeConfiguration<Explanation>,
        IEntityTypeConfiguration<GasBottle>,
        IEntityTypeConfiguration<DeviceReduction>,
        IEntityTypeConfiguration<MonitorReduction>,
        IEntityTypeConfiguration<QuarterLock>,
        IEntityTypeConfiguration<UnwatchedChange>,
        IEntityTypeConfiguration<ToldIncident>,
        IEntityTypeConfiguration<CertifiedFigures>
{
    public void Configure(EntityTypeBuilder<DriftCheck> builder)
    {
        builder.BelongsToFacility().Refers<CemsMonitor>(nameof(DriftCheck.MonitorId));
        builder.HasIndex(check => check.ImportId);
    }

    public void Configure(EntityTypeBuilder<LogEntry> builder)
    {
        builder
            .BelongsToFacility()
            .Refers<Device>(nameof(LogEntry.DeviceId))
            .Refers<CemsMonitor>(nameof(LogEntry.MonitorId));
        builder.HasIndex(entry => entry.ImportId);
    }

    public void Configure(EntityTypeBuilder<Explanation> builder)
    {
        builder.BelongsToFacility().Refers<CemsMonitor>(nameof(Explanation.MonitorId));
        builder.Property(explanation => explanation.Cause).AsJson();
    }

    public void Configure(EntityTypeBuilder<GasBottle> builder) =>
        builder.BelongsToFacility().Refers<CemsMonitor>(nameof(GasBottle.MonitorId));

    public void Configure(EntityTypeBuilder<DeviceReduction> builder) =>
        builder
            .BelongsToFacility()
            .HasOne(typeof(Device))
            .WithOne()
            .HasForeignKey(typeof(DeviceReduction), nameof(Entity.Id));

    public void Configure(EntityTypeBuilder<MonitorReduction> builder) =>
        builder
            .BelongsToFacility()
            .HasOne(typeof(CemsMonitor))
            .WithOne()
            .HasForeignKey(typeof(MonitorReduction), nameof(Entity.Id));

    public void Configure(EntityTypeBuilder<QuarterLock> builder) =>
        builder
            .Refers<Case>(nameof(QuarterLock.CaseId))
            .Refers<Device>(nameof(QuarterLock.DeviceId))
            .HasKey(nameof(QuarterLock.CaseId));

    public void Configure(EntityTypeBuilder<UnwatchedChange> builder) => builder.HasIndex(change => change.DeviceId);

    public void Configure(EntityTypeBuilder<ToldIncident> builder) =>
        builder.HasIndex(told => new { told.MonitorId, told.Start });

    public void Configure(EntityTypeBuilder<CertifiedFigures> builder)
    {
        builder.Refers<Submission>(nameof(CertifiedFigures.SubmissionId)).HasKey(nameof(CertifiedFigures.SubmissionId));
        builder.Property(figures => figures.Rows).AsJson();
    }
}
