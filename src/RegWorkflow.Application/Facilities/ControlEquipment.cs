namespace RegWorkflow.Application.Facilities;

public sealed class ControlEquipment : FacilityPart
{
    public string Name { get; set; } = "";

    /// <summary>The type of control, such as regenerative thermal oxidizer.</summary>
    public string Kind { get; set; } = "";

    /// <summary>One of <see cref="Pollutants.Names"/>.</summary>
    public string Pollutant { get; set; } = "";

    public string Manufacturer { get; set; } = "";

    public string Model { get; set; } = "";

    public string SerialNumber { get; set; } = "";

    /// <summary>How emissions reach it, such as direct duct or permanent total enclosure.</summary>
    public string CaptureSystem { get; set; } = "";

    public DateOnly? InstalledOn { get; set; }

    public List<Guid> DeviceIds { get; set; } = [];
}
