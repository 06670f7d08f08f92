using RegWorkflow.Calculations;
using RegWorkflow.Calculations.Monitoring;
using RegWorkflow.Calculations.Reduction;

namespace RegWorkflow.Application.Monitoring;

/// <summary>How monitoring data is written, alike on the pages, in notices and in the report.</summary>
public static class MonitorText
{
    private const int MostDecimals = 10;

    /// <summary>Two decimals; for a value below one, such as a rate in lb/MMBtu, four and at least three digits.</summary>
    public static string Of(double? value) => Show.Number(value, DecimalsOf(Math.Abs(value ?? 0)));

    /// <summary>With more decimals where the usual ones would make it look equal to a limit that it is not on.</summary>
    public static string Beside(double? value, double limit)
    {
        var decimals = DecimalsOf(Math.Abs(value ?? 0));
        while (
            decimals < MostDecimals
            && value is { } known
            && Figures.Round(known, decimals) == limit
            && (Limit.Above(known, limit) || Limit.Below(known, limit))
        )
        {
            decimals++;
        }

        return Show.Number(value, decimals);
    }

    public static string Of(Availability availability) =>
        availability.Percent is null
            ? Show.Unknown
            : $"{Beside(availability.Percent, DataAvailability.RequiredPercent)}%";

    public static string Percent(double? value) => value is null ? Show.Unknown : $"{Show.Number(value, 2)}%";

    public static string Span(Period period) =>
        period.End == DateTime.MaxValue ? $"from {Show.PaddedTime(period.Start)}"
        : period.End.Date == period.Start.Date ? $"{Show.PaddedTime(period.Start)} to {Show.Clock(period.End)}"
        : $"{Show.PaddedTime(period.Start)} to {Show.PaddedTime(period.End)}";

    public static string Duration(Period period) => Duration(period.Minutes);

    public static string Duration(int minutes) =>
        minutes < 60 ? $"{minutes} min"
        : minutes % 60 == 0 ? $"{Show.Number(minutes / 60)} h"
        : $"{Show.Number(minutes / 60)} h {minutes % 60} min";

    private static int DecimalsOf(double size) =>
        size is > 1e-9 and < 1 ? Math.Clamp(2 - (int)Math.Floor(Math.Log10(size)), 4, MostDecimals) : 2;
}
