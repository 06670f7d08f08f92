using RegWorkflow.Application.Facilities;
using RegWorkflow.Calculations.InstrumentalMethods;

namespace RegWorkflow.Application.Monitoring;

/// <summary>What a device's monitoring plan says about turning its readings into rates. Its id is the device's.</summary>
public sealed class DeviceReduction : FacilityPart
{
    /// <summary>The device runs while its operating signal is above this.</summary>
    public double OperatingAbove { get; set; }

    /// <summary>Gives the F factors of Method 19 that are not entered.</summary>
    public Fuel? Fuel { get; set; }

    public double? Fd { get; set; }

    public double? Fc { get; set; }

    /// <summary>For wet readings, where no monitor measures moisture.</summary>
    public double? MoisturePercent { get; set; }
}

/// <summary>The choice of Env-A 808.11(d).</summary>
public enum AvailabilityMethod
{
    State,
    Part75,
}

/// <summary>What the monitoring plan and the permit say about one monitor's data. Its id is the monitor's.</summary>
public sealed class MonitorReduction : FacilityPart
{
    public AvailabilityMethod Availability { get; set; }

    public bool IsWet { get; set; }

    /// <summary>In the monitor's unit; replaces the performance specification's.</summary>
    public double? DriftLimit { get; set; }

    public bool CalibratesWithoutGas { get; set; }

    public double? MolecularWeight { get; set; }

    /// <summary>Env-A 808.12(h): annual emissions come from a factor, so no substitute data is needed.</summary>
    public bool ReportsByEmissionFactor { get; set; }

    /// <summary>Env-A 808.01(h)(4): an older permit averages the hourly lb/MMBtu without weighting by heat input.</summary>
    public bool RollsPlainMean { get; set; }

    public bool ExemptsStartupAndShutdown { get; set; }

    /// <summary>Minutes above an opacity standard that are exempt in any <see cref="AllowanceWindowMinutes"/>.</summary>
    public int? AllowanceMinutes { get; set; }

    public int? AllowanceWindowMinutes { get; set; }

    public double? AllowanceCeiling { get; set; }
}
