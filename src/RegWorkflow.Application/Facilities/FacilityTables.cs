namespace RegWorkflow.Application.Facilities;

internal sealed class FacilityTables
    : IEntityTypeConfiguration<Facility>,
        IEntityTypeConfiguration<Permit>,
        IEntityTypeConfiguration<Contact>,
        IEntityTypeConfiguration<Device>,
        IEntityTypeConfiguration<ControlEquipment>,
        IEntityTypeConfiguration<EmissionLimit>,
        IEntityTypeConfiguration<CemsMonitor>
{
    public void Configure(EntityTypeBuilder<Facility> builder) => builder.HasIndex(facility => facility.Name);

    public void Configure(EntityTypeBuilder<Permit> builder) => builder.BelongsToFacility();

    public void Configure(EntityTypeBuilder<Contact> builder) => builder.BelongsToFacility();

    public void Configure(EntityTypeBuilder<ControlEquipment> builder) => builder.BelongsToFacility();

    public void Configure(EntityTypeBuilder<Device> builder) =>
        builder.BelongsToFacility().Refers<Permit>(nameof(Device.PermitId));

    public void Configure(EntityTypeBuilder<EmissionLimit> builder) =>
        builder.BelongsToFacility().Refers<Device>(nameof(EmissionLimit.DeviceId));

    public void Configure(EntityTypeBuilder<CemsMonitor> builder) =>
        builder.BelongsToFacility().Refers<Device>(nameof(CemsMonitor.DeviceId));
}

internal static class ForeignKeys
{
    public static EntityTypeBuilder BelongsToFacility(this EntityTypeBuilder builder) =>
        builder.Refers<Facility>(nameof(FacilityPart.FacilityId));

    /// <summary>An indexed reference that keeps its target from being deleted: records outlive tidying up.</summary>
    public static EntityTypeBuilder Refers<TTarget>(this EntityTypeBuilder builder, string property)
    {
        builder.HasOne(typeof(TTarget)).WithMany().HasForeignKey(property).OnDelete(DeleteBehavior.Restrict);
        return builder;
    }
}
