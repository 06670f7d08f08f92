namespace RegWorkflow.Calculations.Reduction;

/// <summary>What a minute of a monitor's data counts as.</summary>
public enum MinuteState : byte
{
    NotOperating,
    Valid,
    Calibration,
    Audit,
    Maintenance,
    Invalid,
    Missing,
    Substitute,
    OutOfControl,

    /// <summary>Between the device's start-up and the monitor's certification, Env-A 808.12(f).</summary>
    Uncertified,
}
