using RegWorkflow.Application.Facilities;
using RegWorkflow.Calculations;
using RegWorkflow.Calculations.Inventory;

namespace RegWorkflow.Application.Inventory;

internal enum MaterialKind
{
    [Spelled("Coating", "Paint", "Adhesive")]
    Coating,
    Ink,

    [Spelled("Diluent", "Thinner", "Reducer")]
    Diluent,

    [Spelled("Cleaning solvent", "Cleaner", "Cleanup solvent")]
    CleaningSolvent,

    [Spelled("Fountain solution")]
    FountainSolution,
}

/// <summary>Where a material's figures come from (Env-A 804.03 and 804.04).</summary>
internal enum MaterialData
{
    [Spelled("Supplier's data sheet", "Supplier")]
    Supplier,

    [Spelled("Own formulation")]
    OwnFormulation,

    [Spelled("Method 24")]
    Method24,

    [Spelled("Method 24A")]
    Method24A,
}

internal sealed class Material : InventoryRecord
{
    [Column("Material", "Name", "Coating", "Product name", IsKey = true, IsRequired = true)]
    public string Name { get; set; } = "";

    [Column("Product or CAS number", "Product number", "Product ID", "CAS", "ID", IsRequired = true)]
    public string Number { get; set; } = "";

    [Column("Kind", "Type")]
    public MaterialKind Kind { get; set; }

    [Column("Density", Unit = "lb/gal", IsPositive = true)]
    public double Density { get; set; }

    [Column("Total volatiles", "Volatiles", Unit = "%")]
    public double Volatiles { get; set; }

    [Column("Water", Unit = "%")]
    public double Water { get; set; }

    [Column("Exempt volatiles", "Exempt", Unit = "%")]
    public double Exempt { get; set; }

    [Column("Density of exempt", "Exempt density", Unit = "lb/gal", IsPositive = true)]
    public double? ExemptDensity { get; set; }

    [Column("Solids by volume", "Volume solids", Unit = "%")]
    public double? Solids { get; set; }

    [Column("Data from", "Source")]
    public MaterialData Data { get; set; }

    public Formulation AsFormulation() => new(Name, Density, Volatiles, Water, Exempt, ExemptDensity, Solids);

    public override void Check()
    {
        if (Limit.Above(Water + Exempt, Volatiles))
        {
            throw new RefusedException(
                $"Water ({Water}%) plus exempt volatiles ({Exempt}%) is more than the total volatiles ({Volatiles}%), which include them."
            );
        }

        if (AsFormulation() is { VocPerGallon: > 0, CountedVolume: <= 0 })
        {
            throw new RefusedException(
                "At this density, the water and exempt volatiles alone would fill more than the gallon."
            );
        }
    }

    public override string ToString() => Name;
}

internal abstract class MaterialUse : DatedRecord
{
    [Column("Line", "Device", "Process", "Press", IsKey = true, Of = typeof(Device))]
    public Guid DeviceId { get; set; }

    [Column("Material", "Coating", "Product", "Ink", IsKey = true, Of = typeof(Material))]
    public Guid MaterialId { get; set; }

    [Column("Quantity", "Amount", "Used", "Usage")]
    public double Quantity { get; set; }

    [Column("Unit", "Units")]
    public QuantityUnit Unit { get; set; }

    public double GallonsOf(Material material) => Quantities.Gallons(Quantity, Unit, material.Density)!.Value;

    public override void Check()
    {
        if (Quantities.Gallons(Quantity, Unit, 1) is null)
        {
            throw new RefusedException(
                $"Unit: a material is measured by liquid volume or by weight, not in {Unit.Spelled()}.",
                "Unit"
            );
        }
    }
}

internal sealed class DailyUse : MaterialUse
{
    [Column("Date", "Day", IsKey = true)]
    public override DateOnly On { get; set; }
}

internal sealed class MonthlyUse : MaterialUse
{
    [Column("Month", "Period", IsKey = true, IsMonth = true)]
    public override DateOnly On { get; set; }
}
