namespace RegWorkflow.Application.Monitoring;

/// <summary>What a column of readings holds. The names are stored.</summary>
public enum Quantity
{
    /// <summary>What a monitor measures, in its own unit.</summary>
    Reading,
    PoundsPerMMBtu,
    PoundsPerHour,

    /// <summary>The mass of a whole clock hour, however little of it the device ran, as in EPA's hourly data.</summary>
    PoundsInHour,

    /// <summary>Any signal that is above a threshold while the device runs.</summary>
    Operating,

    /// <summary>The fraction of a clock hour that the device ran.</summary>
    OperatingTime,
    HeatInput,
    HeatInHour,
    Load,
}

/// <summary>One series of readings.</summary>
/// <param name="OwnerId">The monitor or, for a quantity of the device, the device.</param>
public readonly record struct Channel(Guid OwnerId, Quantity Quantity);

public static class QuantityKinds
{
    public static bool IsOfDevice(this Quantity quantity) => quantity >= Quantity.Operating;

    public static string Label(this Quantity quantity) =>
        quantity switch
        {
            Quantity.PoundsPerMMBtu => "Emission rate (lb/MMBtu)",
            Quantity.PoundsPerHour => "Mass rate (lb/hr)",
            Quantity.PoundsInHour => "Mass in the hour (lb)",
            Quantity.Operating => "Operating signal",
            Quantity.OperatingTime => "Operating time (fraction of the hour)",
            Quantity.HeatInput => "Heat input rate (MMBtu/hr)",
            Quantity.HeatInHour => "Heat input in the hour (MMBtu)",
            _ => quantity.ToString(),
        };
}
