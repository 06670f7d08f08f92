using RegWorkflow.Application.Facilities;
using RegWorkflow.Calculations.Inventory;

namespace RegWorkflow.Application.Inventory;

/// <summary>Env-A 804.17(a).</summary>
internal enum FountainMethod
{
    Refractometer,
    Hydrometer,

    [Spelled("Conductivity meter", "Conductivity")]
    ConductivityMeter,

    [Spelled("Method 24")]
    Method24,
}

internal sealed class FountainReading : DatedRecord
{
    [Column("Date", "Day", IsKey = true)]
    public override DateOnly On { get; set; }

    [Column("Press", "Device", "Line", IsKey = true, Of = typeof(Device))]
    public Guid DeviceId { get; set; }

    [Column("Shift or batch", "Shift", "Batch", IsKey = true)]
    public string Shift { get; set; } = "";

    [Column("Method", "Instrument")]
    public FountainMethod Method { get; set; }

    [Column("VOC", "Alcohol", Unit = "%")]
    public double Voc { get; set; }

    [Column("VOC limit", Unit = "%")]
    public double? VocLimit { get; set; }

    [Column("Temperature", "Temp", Unit = "°F")]
    public double? Temperature { get; set; }

    [Column("Temperature limit", Unit = "°F")]
    public double? TemperatureLimit { get; set; }

    [Column("Calibrated", "Calibration date")]
    public DateOnly? CalibratedOn { get; set; }
}
