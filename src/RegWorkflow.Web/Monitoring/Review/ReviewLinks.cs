using System.Globalization;
using RegWorkflow.Application;
using RegWorkflow.Application.Monitoring;
using RegWorkflow.Calculations.Reduction;
using RegWorkflow.Processes;
using RegWorkflow.Web.Shared;

namespace RegWorkflow.Web.Monitoring.Review;

/// <summary>Every view of the review page has an address.</summary>
internal static class ReviewLinks
{
    private const string MomentFormat = "yyyyMMdd'T'HHmm";

    public static string Key(this ReviewTab tab) => Tab.KeyOf(Show.Words(tab));

    public static string To(DeviceQuarter reduced, ReviewTab tab, Guid? monitorId = null) =>
        To(reduced.Device.Id, reduced.Quarter, tab, monitorId);

    public static string To(Guid deviceId, CalendarQuarter quarter, ReviewTab tab, Guid? monitorId) =>
        DeviceQuarter.LinkTo(deviceId, quarter, tab.Key()) + (monitorId is null ? "" : $"&monitor={monitorId}");

    /// <summary>The hours or minutes behind an average, in the quarter where it ends.</summary>
    public static string Into(MonitorQuarter monitor, Period period) =>
        To(
            monitor.Monitor.DeviceId,
            CalendarQuarter.Of(period.End.AddMinutes(-1)),
            ReviewTab.Averages,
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
