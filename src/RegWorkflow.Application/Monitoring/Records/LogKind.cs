using RegWorkflow.Calculations.Reduction;

namespace RegWorkflow.Application.Monitoring;

/// <summary>The names are stored.</summary>
public enum LogKind
{
    Startup,
    Shutdown,
    Malfunction,
    Operating,
    NotOperating,
    Maintenance,
    Calibration,
    Audit,
    Adjustment,
    OutOfControl,
    Exempt,
    InvalidData,
    ValidData,
    CorrectedValue,
    SimilarPeriod,
    AlternativeValue,
    Note,
}

public static class LogKinds
{
    extension(LogKind kind)
    {
        public string Label() => Words(kind).Label;

        /// <summary>What an entry of this kind does to the figures.</summary>
        public string Effect() => Words(kind).Effect;

        public bool IsUnsteady() => kind is LogKind.Startup or LogKind.Shutdown or LogKind.Malfunction;

        public bool IsOfDevice() => kind.IsUnsteady() || kind is LogKind.Operating or LogKind.NotOperating;

        public bool NeedsMonitor() => kind is LogKind.Exempt or LogKind.SimilarPeriod || kind.NeedsValue();

        public bool NeedsValue() => kind is LogKind.CorrectedValue or LogKind.AlternativeValue;

        public bool NeedsEnd() => kind is not (LogKind.OutOfControl or LogKind.Adjustment or LogKind.Note);

        /// <summary>The status that the readings of its period take, where it is a hand edit.</summary>
        public ReadingStatus? Status() =>
            kind switch
            {
                LogKind.Maintenance => ReadingStatus.Maintenance,
                LogKind.Calibration => ReadingStatus.Calibration,
                LogKind.Audit => ReadingStatus.Audit,
                LogKind.InvalidData => ReadingStatus.Invalid,
                LogKind.ValidData or LogKind.CorrectedValue => ReadingStatus.Valid,
                _ => null,
            };
    }

    private static (string Label, string Effect) Words(LogKind kind)
    {
        const string Unsteady =
            "Missing hours in it take their substitute data from a similar period (Env-A 808.12(b)(3)).";
        const string Signal = "Replaces what the operating signal shows.";
        return kind switch
        {
            LogKind.Startup => ("Start-up", Unsteady),
            LogKind.Shutdown => ("Shutdown", Unsteady),
            LogKind.Malfunction => ("Malfunction of the device", Unsteady),
            LogKind.Operating => ("Device operating", Signal),
            LogKind.NotOperating => ("Device not operating", Signal),
            LogKind.Maintenance => ("Monitor out of service", "Its readings are not valid, and the time is downtime."),
            LogKind.Calibration => (
                "Daily calibration",
                "Its readings are not valid. One hour a day can count as calibration."
            ),
            LogKind.Audit => ("Audit", "Its readings are not valid. Hours lost to it are left out of availability."),
            LogKind.Adjustment => ("Repair or adjustment", "Listed in the report. The readings stay as they are."),
            LogKind.OutOfControl => (
                "Out of control",
                "Under a federal rule, say (Env-A 808.01(g)(1)d). Its readings are not valid."
            ),
            LogKind.Exempt => ("Exempt period", "An average that lies wholly within it is no excess emission."),
            LogKind.InvalidData => ("Readings are not valid", "The time is downtime. The original readings are kept."),
            LogKind.ValidData => ("Readings are valid", "Overrides the data system's status. The original is kept."),
            LogKind.CorrectedValue => (
                "Corrected value",
                "Replaces each reading of the period. The originals are kept."
            ),
            LogKind.SimilarPeriod => (
                "Substitute from a similar period",
                "Missing hours take the data of the period that you name (Env-A 808.12(b)(3))."
            ),
            LogKind.AlternativeValue => (
                "Substitute by the approved alternative",
                "Missing hours take the value that the monitoring plan's method gives (Env-A 808.12(b)(4))."
            ),
            _ => ("Note", "Kept in the log. The figures stay as they are."),
        };
    }
}
