using RegWorkflow.Application.Data;
using RegWorkflow.Application.Facilities;

namespace RegWorkflow.Application.Cases;

internal sealed class CaseTables
    : IEntityTypeConfiguration<Case>,
        IEntityTypeConfiguration<CaseEvent>,
        IEntityTypeConfiguration<FormValue>,
        IEntityTypeConfiguration<StoredDefinition>
{
    public void Configure(EntityTypeBuilder<Case> builder)
    {
        builder.BelongsToFacility().Refers<Device>(nameof(Case.DeviceId)).Refers<Case>(nameof(Case.ParentId));
        builder.Property(c => c.Facts).AsJson();
        builder.HasIndex(c => c.Number).IsUnique();
        builder.HasIndex(c => new { c.FacilityId, c.DutyKey }).IsUnique();
    }

    public void Configure(EntityTypeBuilder<CaseEvent> builder)
    {
        builder.Refers<Case>(nameof(CaseEvent.CaseId));
        builder.HasIndex(e => new { e.CaseId, e.Sequence }).IsUnique();
        builder.HasIndex(e => e.CauseId);
        builder.Property(e => e.Facts).AsJson();
        builder.Property(e => e.Details).AsJson();
        builder.Property(e => e.Voided).AsJson();
    }

    public void Configure(EntityTypeBuilder<FormValue> builder)
    {
        builder.Refers<Case>(nameof(FormValue.CaseId));
        builder.HasIndex(nameof(FormValue.CaseId), nameof(FormValue.FormId), nameof(FormValue.FieldId)).IsUnique();
    }

    public void Configure(EntityTypeBuilder<StoredDefinition> builder) => builder.HasKey(stored => stored.Hash);
}
