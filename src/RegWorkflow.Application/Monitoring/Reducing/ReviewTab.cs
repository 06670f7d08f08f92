using RegWorkflow.Calculations.Reduction;

namespace RegWorkflow.Application.Monitoring;

/// <summary>The views of a device's quarter on the review page.</summary>
public enum ReviewTab
{
    Summary,
    Chart,
    Periods,
    Averages,
    SubstituteData,
    DailyChecks,
    Log,
    GasBottles,
    Settings,
}

public static class ReviewTabs
{
    public static string Key(this ReviewTab tab) => Show.Words(tab).ToLowerInvariant().Replace(' ', '-');

    public static string Link(this ReviewTab tab, Guid deviceId, CalendarQuarter quarter, Guid? monitorId = null) =>
        DeviceQuarter.LinkTo(deviceId, quarter, tab.Key()) + (monitorId is null ? "" : $"&monitor={monitorId}");
}
