using RegWorkflow.Application.Facilities;

namespace RegWorkflow.Application.Monitoring;

public static class StandardTime
{
    /// <summary>The facility's time without daylight saving, in which all monitoring data is kept.</summary>
    public static DateTime StandardTimeAt(this Facility facility, DateTimeOffset moment) =>
        moment.ToOffset(TimeZoneInfo.FindSystemTimeZoneById(facility.TimeZone).BaseUtcOffset).DateTime;
}
