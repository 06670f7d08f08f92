using RegWorkflow.Application.Data;
using RegWorkflow.Application.Facilities;

namespace RegWorkflow.Application.Cases;

internal sealed class CaseTables : IEntityTypeConfiguration<Case>
{
    public void Configure(EntityTypeBuilder<Case> builder)
    {
        builder.BelongsToFacility().Refers<Device>(nameof(Case.DeviceId)).Refers<Case>(nameof(Case.ParentId));
        builder.Property(c => c.Facts).AsJson();
        builder.HasIndex(c => c.Number).IsUnique();
        builder.HasIndex(c => new { c.FacilityId, c.DutyKey }).IsUnique();
    }
}
