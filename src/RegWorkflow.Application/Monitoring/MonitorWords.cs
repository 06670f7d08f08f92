using RegWorkflow.Calculations.Reduction;

namespace RegWorkflow.Application.Monitoring;

/// <summary>What the pages and the report call the terms of data reduction.</summary>
public static class MonitorWords
{
    public static string Citation(this AvailabilityMethod method) =>
        method == AvailabilityMethod.Part75 ? "40 CFR 75.32" : "Env-A 808.11(c)";

    public static string Words(this CalendarQuarter quarter) => $"Q{quarter.Number} {quarter.Year}";

    public static string Words(this HourKind kind) =>
        kind switch
        {
            HourKind.NotOperating => "Not operating",
            HourKind.Partial => $"Under {HourlyReduction.MinutesNeeded} minutes of operation",
            HourKind.Uncertified => "Before certification",
            _ => kind.ToString(),
        };

    public static string Words(this SubstitutionMethod method) =>
        method switch
        {
            SubstitutionMethod.Part75 => "40 CFR 75, (b)(1)",
            SubstitutionMethod.BeforeAndAfter => "Before and after, (b)(2)",
            SubstitutionMethod.SimilarPeriod => "Similar period, (b)(3)",
            _ => "Approved alternative, (b)(4)",
        };

    public static string Words(this ExcessCause cause) =>
        cause switch
        {
            ExcessCause.StartupOrShutdown => "Startup/shutdown",
            ExcessCause.ControlEquipment => "Control equipment problems",
            ExcessCause.Process => "Process problems",
            ExcessCause.OtherKnown => "Other known causes",
            _ => "Unknown causes",
        };

    public static string Words(this DowntimeCause cause) =>
        cause switch
        {
            DowntimeCause.MonitorMalfunction => "Monitor equipment malfunctions",
            DowntimeCause.NonMonitorMalfunction => "Non-monitor equipment malfunctions",
            DowntimeCause.QualityAssurance => "Quality assurance calibration",
            DowntimeCause.OtherKnown => "Other known causes",
            _ => "Unknown causes",
        };
}
