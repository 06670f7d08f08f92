namespace RegWorkflow.Application.Facilities;

public enum LimitUnit
{
    Ppm,
    PoundsPerMMBtu,
    PoundsPerHour,
    TonsPerYear,
    PercentOpacity,
    GrainsPerDryStandardCubicFoot,
    PoundsPerGallon,

    /// <summary>A least efficiency of control, where every other unit is a most.</summary>
    PercentReduction,
}

public enum Averaging
{
    /// <summary>The mean of a stack test's runs.</summary>
    StackTest,
    MinuteBlock,
    HourBlock,
    RollingHours,

    /// <summary>Env-A 808.01(h)(1) and (2).</summary>
    RollingOperatingDays,

    /// <summary>Env-A 808.01(h)(3).</summary>
    Rolling365Days,
}

public sealed class EmissionLimit : FacilityPart
{
    public Guid DeviceId { get; set; }

    /// <summary>One of <see cref="Pollutants.Names"/>.</summary>
    public string Pollutant { get; set; } = "";

    public double Value { get; set; }

    public LimitUnit Unit { get; set; }

    /// <summary>The percent O2 to which a concentration is corrected, where the limit says so.</summary>
    public double? ReferenceOxygen { get; set; }

    public Averaging Averaging { get; set; }

    /// <summary>The minutes, hours or operating days of <see cref="Averaging"/>.</summary>
    public int? AveragingLength { get; set; }

    /// <summary>The permit condition or rule that sets it.</summary>
    public string Citation { get; set; } = "";

    /// <summary>Only a concentration can be corrected to a percent O2.</summary>
    public bool IsConcentration => Unit is LimitUnit.Ppm or LimitUnit.GrainsPerDryStandardCubicFoot;

    /// <summary>What <see cref="AveragingLength"/> counts; null where the average has no length to choose.</summary>
    public string? LengthUnit =>
        Averaging switch
        {
            Averaging.MinuteBlock => "minutes",
            Averaging.HourBlock or Averaging.RollingHours => "hours",
            Averaging.RollingOperatingDays => "operating days",
            _ => null,
        };

    /// <summary>A limit yet to be typed, in the unit that permits mostly use for the kind of device.</summary>
    public static EmissionLimit Blank(Device device) =>
        new()
        {
            FacilityId = device.FacilityId,
            DeviceId = device.Id,
            Value = double.NaN,
            Unit = device.Kind switch
            {
                DeviceKind.Boiler => LimitUnit.PoundsPerMMBtu,
                DeviceKind.CoatingLine or DeviceKind.PrintingPress => LimitUnit.PoundsPerGallon,
                _ => LimitUnit.Ppm,
            },
        };

    /// <summary>Such as "42 ppm at 15% O2".</summary>
    public string Amount =>
        FormattableString
            .Invariant($"{Value:#,0.##########} {Unit.InWords()}")
            .Replace(" %", "%", StringComparison.Ordinal)
        + (ReferenceOxygen is { } oxygen ? FormattableString.Invariant($" at {oxygen}% O2") : "");

    /// <summary>Such as "NOx: 42 ppm at 15% O2, 3-hour block average".</summary>
    public override string ToString() =>
        (Pollutant == Pollutants.Opacity ? "" : $"{Pollutant}: ")
        + (Unit == LimitUnit.PercentReduction ? "at least " : "")
        + $"{Amount}, {Averaging.InWords(AveragingLength)}";
}
