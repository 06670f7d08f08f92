using System.Globalization;
using RegWorkflow.Application.Monitoring;
using RegWorkflow.Calculations.Reduction;
using RegWorkflow.Processes;

namespace RegWorkflow.Web.Monitoring.Review;

/// <summary>The address of a period on the review page.</summary>
internal static class ReviewLinks
{
    private const string MomentFormat = "yyyyMMdd'T'HHmm";

    /// <summary>The hours or minutes behind an average, in the quarter where it ends.</summary>
    public static string Into(MonitorQuarter monitor, Period period) =>
        ReviewTab.Averages.Link(
            monitor.Monitor.DeviceId,
            CalendarQuarter.Of(period.End.AddMinutes(-1)),
            monitor.Monitor.Id
        )
        + $"&period={period.Start.ToString(MomentFormat, CultureInfo.InvariantCulture)}-{period.End.ToString(MomentFormat, CultureInfo.InvariantCulture)}";

    public static Period? ReadPeriod(string? text) =>
        text?.Split('-') is [var from, var to]
        && (Read(from), Read(to)) is ({ Year: >= DayText.FirstYear } start, { Year: <= DayText.LastYear } end)
        && start < end
            ? new(start, end)
            : null;

    private static DateTime? Read(string text) =>
        DateTime.TryParseExact(text, MomentFormat, CultureInfo.InvariantCulture, DateTimeStyles.None, out var moment)
            ? moment
            : null;
}
