using RegWorkflow.Application.Facilities;

namespace RegWorkflow.Application.Duties;

public enum NoxRact
{
    NotSubject,
    Subject,

    /// <summary>Under Env-A 1301.02(m).</summary>
    OptedOut,
}

public enum VocControl
{
    None,
    AddOn,

    /// <summary>Add-on control that collects and recovers VOC, shown by mass balance (Env-A 805.06).</summary>
    SolventRecovery,
}

public enum TankRoof
{
    None,
    InternalFloating,
    ExternalFloating,
}

public enum Uncertified
{
    Neither,
    Gas,
    Opacity,
    Both,
}

/// <summary>What its manager said about a device. Its duties follow from this, its monitors and its cases.</summary>
public sealed class DeviceAnswers : FacilityPart
{
    public required Guid DeviceId { get; init; }

    /// <summary>Who is given the cases that open by themselves; null for the facility's first manager.</summary>
    public Guid? AssigneeId { get; set; }

    /// <summary>Counts periodic tests in calendar quarters (Env-A 803.03(b), 804.13(a)(1)).</summary>
    public bool CountsByQuarters { get; set; }

    public bool IsInEmissionStatement { get; set; }

    /// <summary>Of a new device.</summary>
    public DateOnly? MaxProductionOn { get; set; }

    public NoxRact NoxRact { get; set; }

    /// <summary>In MMBtu/hr.</summary>
    public double? HeatInput { get; set; }

    /// <summary>An emergency generator whose air-to-fuel ratio or ignition timing can be set by hand (Env-A 803.05(d)).</summary>
    public bool IsAdjustable { get; set; }

    public bool AwaitsFirstNoxTest { get; set; }

    /// <summary>Of an existing device; null for a new one, which counts from its startup.</summary>
    public DateOnly? NoxSubjectSince { get; set; }

    public DateOnly? LastNoxTest { get; set; }

    public DateOnly? LastTuneUp { get; set; }

    public int TuneUpMonths { get; set; } = 12;

    public VocControl VocControl { get; set; }

    public bool HasPermanentEnclosure { get; set; }

    public bool AwaitsFirstVocTest { get; set; }

    public DateOnly? VocSubjectSince { get; set; }

    public DateOnly? ControlStartedOn { get; set; }

    public DateOnly? LastVocTest { get; set; }

    /// <summary>The choice of Env-A 804.13(a)(2).</summary>
    public bool VerifiesPerformance { get; set; }

    public DateOnly? LastVerification { get; set; }

    /// <summary>The period of a solvent recovery balance: 1, or what the department approved.</summary>
    public int RecoveryDays { get; set; } = 1;

    public DateOnly? LastRecoveryEnd { get; set; }

    public Uncertified Uncertified { get; set; }

    /// <summary>Whether the uncertified system is on a new device (Env-A 808.05(c)) or an existing one ((d)).</summary>
    public bool IsNewDevice { get; set; }

    public DateOnly? InstallationOn { get; set; }

    public DateOnly? LastGasAudit { get; set; }

    public DateOnly? LastRata { get; set; }

    public DateOnly? LastThermocoupleCalibration { get; set; }

    /// <summary>The choice of Env-A 808.09(c)(1).</summary>
    public bool ChecksFuelMeterUnderPart75 { get; set; }

    /// <summary>Neither 40 CFR 60 nor 75 prescribes its audits (Env-A 808.08(c)).</summary>
    public bool NeedsApprovedAudits { get; set; }

    public DateOnly? LastOpacityAudit { get; set; }

    public DateOnly? LastZeroAlignment { get; set; }

    /// <summary>The choice of Env-A 808.07(f).</summary>
    public bool AuditsAtFederalFrequency { get; set; }

    public TankRoof TankRoof { get; set; }

    public int InspectionMonths { get; set; } = 12;

    public DateOnly? LastInspection { get; set; }

    public bool HasVaporMountedSeal { get; set; }

    public DateOnly? LastGapMeasurement { get; set; }

    /// <summary>Env-A 2800 requires a Subpart OOO test that has not been done.</summary>
    public bool AwaitsVisibleEmissionsTest { get; set; }
}
