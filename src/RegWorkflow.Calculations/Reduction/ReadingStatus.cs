namespace RegWorkflow.Calculations.Reduction;

/// <summary>What the plant's data system says of a reading. The numbers are stored: never change them.</summary>
public enum ReadingStatus : byte
{
    Missing = 0,
    Valid = 1,
    Calibration = 2,
    Audit = 3,
    Maintenance = 4,
    Invalid = 5,

    /// <summary>Filled in by the plant's data system under 40 CFR 75, Subpart D.</summary>
    Substitute = 6,
}
