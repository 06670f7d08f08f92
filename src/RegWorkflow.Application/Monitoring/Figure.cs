using System.Globalization;
using RegWorkflow.Calculations;
using RegWorkflow.Calculations.Monitoring;
using RegWorkflow.Calculations.Reduction;

namespace RegWorkflow.Application.Monitoring;

/// <summary>How monitoring data is written, alike on the pages, in notices and in the report.</summary>
public static class Figure
{
    public const string None = "—";
    private const int MostDecimals = 10;

    /// <summary>Two decimals; for a value below one, such as a rate in lb/MMBtu, four and at least three digits.</summary>
    public static string Of(double? value) => Of(value, DecimalsOf(Math.Abs(value ?? 0)));

    /// <summary>With more decimals where the usual ones would make it look equal to a limit that it is not on.</summary>
    public static string Beside(double? value, double limit)
    {
        var decimals = DecimalsOf(Math.Abs(value ?? 0));
        while (
            decimals < MostDecimals
            && value is { } known
            && Math.Round(known, decimals) == limit
            && (Limit.Above(known, limit) || Limit.Below(known, limit))
        )
        {
            decimals++;
        }

        return Of(value, decimals);
    }

    public static string Of(Availability availability) =>
        availability.Percent is null ? None : $"{Beside(availability.Percent, DataAvailability.RequiredPercent)}%";

    public static string Of(double? value, int decimals) =>
        value?.ToString($"N{decimals}", CultureInfo.InvariantCulture) ?? None;

    public static string AsGiven(double? value) =>
        value?.ToString("#,0.##########", CultureInfo.InvariantCulture) ?? None;

    public static string Count(int count) => Of(count, 0);

    public static string Percent(double? value) => value is null ? None : $"{Of(value, 2)}%";

    public static string Moment(DateTime moment) => moment.ToString("MM/dd/yyyy HH:mm", CultureInfo.InvariantCulture);

    public static string Clock(DateTime moment) => moment.ToString("HH:mm", CultureInfo.InvariantCulture);

    public static string Day(DateTime day) => Day(DateOnly.FromDateTime(day));

    public static string Day(DateOnly? day) => day?.ToString("MM/dd/yyyy", CultureInfo.InvariantCulture) ?? None;

    public static string Span(Period period) =>
        period.End == DateTime.MaxValue ? $"from {Moment(period.Start)}"
        : period.End.Date == period.Start.Date ? $"{Moment(period.Start)} to {Clock(period.End)}"
        : $"{Moment(period.Start)} to {Moment(period.End)}";

    public static string Duration(Period period) => Duration(period.Minutes);

    public static string Duration(int minutes) =>
        minutes < 60 ? $"{minutes} min"
        : minutes % 60 == 0 ? $"{Count(minutes / 60)} h"
        : $"{Count(minutes / 60)} h {minutes % 60} min";

    public static string Citation(this AvailabilityMethod method) =>
        method == AvailabilityMethod.Part75 ? "40 CFR 75.32" : "Env-A 808.11(c)";

    public static string Words(this CalendarQuarter quarter) => $"Q{quarter.Number} {quarter.Year}";

    public static string Words(this HourKind kind) =>
        kind switch
        {
            HourKind.NotOperating => "Not operating",
            HourKind.Partial => "Under 42 minutes of operation",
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

    private static int DecimalsOf(double size) =>
        size is > 1e-9 and < 1 ? Math.Clamp(2 - (int)Math.Floor(Math.Log10(size)), 4, MostDecimals) : 2;
}
