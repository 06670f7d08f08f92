namespace RegWorkflow.Application.Facilities;

public enum DeviceKind
{
    Boiler,
    Turbine,
    Engine,
    EmergencyGenerator,
    Incinerator,
    CoatingLine,
    PrintingPress,
    Degreaser,
    StorageTank,
    GasolineTerminal,
    MineralProcessing,
    Other,
}

public sealed class Device : FacilityPart
{
    public string Name { get; set; } = "";

    public DeviceKind Kind { get; set; }

    public Guid? PermitId { get; set; }

    public string Description { get; set; } = "";

    public string Manufacturer { get; set; } = "";

    public string Model { get; set; } = "";

    public string SerialNumber { get; set; } = "";

    public string Fuels { get; set; } = "";

    /// <summary>The maximum production rate or rated capacity of Env-A 802.10.</summary>
    public double? RatedCapacity { get; set; }

    public string CapacityUnit { get; set; } = "";

    /// <summary>The stack or duct, with its sampling ports and points.</summary>
    public string StackDescription { get; set; } = "";

    public DateOnly? StartedOn { get; set; }

    public DateOnly? RetiredOn { get; set; }

    public string Link => LinkTo(Id);

    public static string LinkTo(Guid deviceId) => $"facility/devices/{deviceId}";
}
