using RegWorkflow.Calculations.Inventory;

namespace RegWorkflow.Application.Inventory;

internal sealed class FuelSupplier : InventoryRecord
{
    [Column("Supplier", "Name", "Company", IsKey = true, IsRequired = true)]
    public string Name { get; set; } = "";

    [Column("Address")]
    public string Address { get; set; } = "";

    [Column("Telephone", "Phone")]
    public string Telephone { get; set; } = "";

    public override string ToString() => Name;
}

/// <summary>Env-A 806.05.</summary>
internal sealed class FuelDelivery : DatedRecord
{
    [Column("Date", "Day", "Delivered", "Delivery date", IsKey = true)]
    public override DateOnly On { get; set; }

    [Column("Fuel", "Fuel type", "Product", IsKey = true, Of = typeof(Fuel))]
    public Guid FuelId { get; set; }

    [Column("Ticket", "Invoice", "Reference", "BOL", IsKey = true)]
    public string Ticket { get; set; } = "";

    [Column("Quantity", "Amount", IsPositive = true)]
    public double Quantity { get; set; }

    [Column("Unit", "Units")]
    public QuantityUnit Unit { get; set; }

    [Column("Supplier", "Vendor", Of = typeof(FuelSupplier))]
    public Guid? SupplierId { get; set; }

    [Column("Maximum sulfur", "Sulfur", "Max sulfur", Unit = "%")]
    public double? MaximumSulfur { get; set; }

    [Column("Supplier's statement", "Statement")]
    public bool HasStatement { get; set; }

    [Column("Method", "Test method")]
    public string Method { get; set; } = "";

    /// <summary>Percent for a liquid, grains per 100 cubic feet for a gas, lb/MMBtu for coal: as Env-A 806 asks of each.</summary>
    [Column("Sulfur found", "Result", "Analysis")]
    public double? Result { get; set; }

    [Column("Mercury", Unit = "ppm")]
    public double? Mercury { get; set; }
}

/// <summary>One constituent of a batch of blended fuel (Env-A 806.02(b)(2) and (c)).</summary>
internal sealed class BlendPart : DatedRecord
{
    [Column("Date", "Day", IsKey = true)]
    public override DateOnly On { get; set; }

    [Column("Blend", IsKey = true, Of = typeof(Fuel))]
    public Guid BlendId { get; set; }

    [Column("Constituent", IsKey = true, Of = typeof(Fuel))]
    public Guid FuelId { get; set; }

    [Column("Weight", Unit = "lb", IsPositive = true)]
    public double Weight { get; set; }

    [Column("Sulfur", Unit = "%")]
    public double Sulfur { get; set; }

    [Column("Method", "Test method", IsRequired = true)]
    public string Method { get; set; } = "";

    [Column("Meter", "Flow meter")]
    public string Meter { get; set; } = "";

    [Column("Meter calibrated", "Calibrated", "Calibration date")]
    public DateOnly? CalibratedOn { get; set; }
}
