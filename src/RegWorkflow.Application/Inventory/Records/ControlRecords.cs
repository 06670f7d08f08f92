using RegWorkflow.Application.Facilities;

namespace RegWorkflow.Application.Inventory;

/// <summary>Efficiencies that no test case here has measured. A later test takes the place of the one it measures.</summary>
internal sealed class ControlEfficiency : InventoryRecord
{
    [Column("Control equipment", "Equipment", "Control", IsKey = true, Of = typeof(ControlEquipment))]
    public Guid ControlId { get; set; }

    [Column("From", "Date", "Effective", IsKey = true)]
    public DateOnly From { get; set; }

    [Column("Capture efficiency", "Capture", Unit = "%")]
    public double? Capture { get; set; }

    [Column("Capture determined by")]
    public string CaptureMethod { get; set; } = "";

    [Column("Destruction efficiency", "DRE", "Removal efficiency", Unit = "%")]
    public double? Removal { get; set; }

    [Column("Destruction determined by")]
    public string RemovalMethod { get; set; } = "";

    [Column("Date tested")]
    public DateOnly? TestedOn { get; set; }

    [Column("Place in series", IsPositive = true)]
    public double? Place { get; set; }

    public override void Check()
    {
        if ((Capture is not null && CaptureMethod.Length == 0) || (Removal is not null && RemovalMethod.Length == 0))
        {
            throw new RefusedException(
                "Say how each efficiency was determined: by testing, mass balance or manufacturer's data, for example."
            );
        }
    }
}

internal sealed class ControlTime : DatedRecord
{
    [Column("Month", "Date", "Period", IsKey = true, IsMonth = true)]
    public override DateOnly On { get; set; }

    [Column("Control equipment", "Equipment", "Control", IsKey = true, Of = typeof(ControlEquipment))]
    public Guid ControlId { get; set; }

    [Column("Time on line", "On line", "Online", "Uptime", Unit = "%")]
    public double Quantity { get; set; }

    [Column("Source", "Note")]
    public string Source { get; set; } = "";
}

/// <summary>What a year's statement said. Certifying one writes these; earlier years are typed.</summary>
internal sealed class StatedTotal : InventoryRecord
{
    [Column("Year", IsKey = true)]
    public int Year { get; set; }

    [Column("Device", "Line", "Boiler", IsKey = true, Of = typeof(Device))]
    public Guid DeviceId { get; set; }

    [Column("Pollutant", IsKey = true, IsRequired = true, Of = typeof(Pollutants))]
    public string Pollutant { get; set; } = "";

    [Column("Emitted", "Tons", "Emissions", Unit = "tons")]
    public double Tons { get; set; }

    [Column("Source")]
    public string Source { get; set; } = "";
}
