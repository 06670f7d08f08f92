using RegWorkflow.Application.Facilities;
using RegWorkflow.Calculations.Inventory;

namespace RegWorkflow.Application.Inventory;

internal sealed class Fuel : InventoryRecord
{
    [Column("Fuel", "Name", IsKey = true, IsRequired = true)]
    public string Name { get; set; } = "";

    [Column("Type", "Fuel type")]
    public FuelType Type { get; set; }

    [Column("Heating value", "HHV", "Heat content", IsPositive = true)]
    public double HeatingValue { get; set; }

    [Column("Heating value unit", "Unit", "Units")]
    public HeatingValueUnit HeatingValueUnit { get; set; }

    [Column("Sulfur", Unit = "%")]
    public double? Sulfur { get; set; }

    [Column("Source", IsRequired = true)]
    public string Source { get; set; } = "";

    [Column("SCC", "SCC code")]
    public string Scc { get; set; } = "";

    public override string ToString() => Name;
}

internal sealed class FuelBurned : DatedRecord
{
    [Column("Month", "Date", "Period", IsKey = true, IsMonth = true)]
    public override DateOnly On { get; set; }

    [Column("Device", "Boiler", "Equipment", IsKey = true, Of = typeof(Device))]
    public Guid DeviceId { get; set; }

    [Column("Fuel", "Fuel type", IsKey = true, Of = typeof(Fuel))]
    public Guid FuelId { get; set; }

    [Column("Quantity", "Amount", "Used", "Usage", "Fuel used", "Consumption")]
    public double Quantity { get; set; }

    [Column("Unit", "Units")]
    public QuantityUnit Unit { get; set; }

    /// <summary>In the unit of its fuel's, in whose place it stands for this month.</summary>
    [Column("Heating value", "HHV", "Heat content", IsPositive = true)]
    public double? HeatingValue { get; set; }

    [Column("Sulfur", Unit = "%")]
    public double? Sulfur { get; set; }

    [Column("Source")]
    public string Source { get; set; } = "";
}

internal sealed class EmissionFactor : InventoryRecord
{
    [Column("Device", "Boiler", "Equipment", IsKey = true, Of = typeof(Device))]
    public Guid DeviceId { get; set; }

    [Column("Fuel", "Fuel type", IsKey = true, Of = typeof(Fuel))]
    public Guid FuelId { get; set; }

    [Column("Pollutant", IsKey = true, IsRequired = true, Of = typeof(Pollutants))]
    public string Pollutant { get; set; } = "";

    [Column("Factor", "Emission factor", "EMF", "Value")]
    public double Value { get; set; }

    [Column("Unit", "Units", "Factor unit")]
    public FactorUnit Unit { get; set; }

    /// <summary>True for a factor written like 157S.</summary>
    [Column("Times sulfur")]
    public bool TimesSulfur { get; set; }

    [Column("Before control")]
    public bool IsBeforeControl { get; set; }

    [Column("From month", "From", "Effective", IsKey = true, IsMonth = true)]
    public DateOnly? From { get; set; }

    [Column("Source", IsRequired = true)]
    public string Source { get; set; } = "";
}
