using RegWorkflow.Application.Data;
using RegWorkflow.Application.Facilities;

namespace RegWorkflow.Application.Inventory;

internal abstract class RecordStorage<T> : IEntityTypeConfiguration<T>
    where T : InventoryRecord
{
    public void Configure(EntityTypeBuilder<T> builder)
    {
        var table = RecordTables.Of<T>();
        builder.BelongsToFacility();
        builder.Property(record => record.Paper).AsJson();
        builder.Property(record => record.ImportedFrom).AsJson();
        foreach (var column in table.Columns.Where(column => column.Marked.Of?.IsAssignableTo(typeof(Entity)) == true))
        {
            builder
                .HasOne(column.Marked.Of!)
                .WithMany()
                .HasForeignKey(column.Property.Name)
                .OnDelete(DeleteBehavior.Restrict);
        }

        if (table.IsDated)
        {
            builder.HasIndex(nameof(InventoryRecord.FacilityId), nameof(DatedRecord.On));
        }
    }
}

internal sealed class FuelStorage : RecordStorage<Fuel>;

internal sealed class FuelBurnedStorage : RecordStorage<FuelBurned>;

internal sealed class EmissionFactorStorage : RecordStorage<EmissionFactor>;

internal sealed class FuelDeliveryStorage : RecordStorage<FuelDelivery>;

internal sealed class FuelSupplierStorage : RecordStorage<FuelSupplier>;

internal sealed class BlendPartStorage : RecordStorage<BlendPart>;

internal sealed class MaterialStorage : RecordStorage<Material>;

internal sealed class DailyUseStorage : RecordStorage<DailyUse>;

internal sealed class MonthlyUseStorage : RecordStorage<MonthlyUse>;

internal sealed class FountainReadingStorage : RecordStorage<FountainReading>;

internal sealed class ControlEfficiencyStorage : RecordStorage<ControlEfficiency>;

internal sealed class ControlTimeStorage : RecordStorage<ControlTime>;

internal sealed class StatedTotalStorage : RecordStorage<StatedTotal>;
