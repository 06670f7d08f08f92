using RegWorkflow.Application.Facilities;
using RegWorkflow.Calculations.Reduction;

namespace RegWorkflow.Application.Monitoring;

/// <summary>The days around a quarter on which its figures depend.</summary>
internal static class ReductionWindow
{
    /// <summary>How far on each side valid hours are sought to stand in for a gap.</summary>
    private const int NeighboringDays = 92;

    private const int LongestLookBackDays = Availability.Part75ClockHours / 24;

    public static async Task<Period> AroundAsync(Period quarter, DeviceRecords records, DeviceReadings readings)
    {
        var available = (readings.Extent ?? quarter).With(quarter);
        var days =
            records.Monitors.Any(monitor => monitor.Settings.Availability == AvailabilityMethod.Part75)
                ? LongestLookBackDays
            : records.Limits.Any(limit => limit.Averaging == Averaging.Rolling365Days) ? RollingAverages.DaysInYear
            : NeighboringDays;
        var rollingHours = records
            .Limits.Where(limit => limit.Averaging == Averaging.RollingHours)
            .Max(limit => limit.AveragingLength)
            ?? 0;
        var window = new Period(
            quarter.Start.AddHours(-Math.Max(days * 24, rollingHours)),
            quarter.End.AddDays(NeighboringDays)
        );
        foreach (var entry in records.Log.Where(entry => entry.Like is not null && entry.Period.Overlaps(quarter)))
        {
            window = window.With(new(entry.Like!.Value, entry.Like.Value + (entry.Period.End - entry.Start)));
        }

        var operatingDays = records
            .Limits.Where(limit => limit.Averaging == Averaging.RollingOperatingDays)
            .Max(limit => limit.AveragingLength)
            ?? 0;
        if (operatingDays > 1 && available.Start < window.Start)
        {
            var past = new Period(quarter.Start.AddDays(-LongestLookBackDays), quarter.End).ClipTo(available);
            var operation = await readings.OperationAsync(past with { End = quarter.Start });
            window = window.With(
                quarter with
                {
                    Start = operation.Days.TakeLast(operatingDays).FirstOrDefault(quarter.Start),
                }
            );
        }

        return window.WholeDays.ClipTo(available);
    }
}
