using RegWorkflow.Application.Data;
using RegWorkflow.Application.Monitoring.Imports;
using RegWorkflow.Calculations.Reduction;

namespace RegWorkflow.Application.Monitoring;

/// <summary>Reduces from the stored readings at each call, so that no figure can be stale. It checks no permission.</summary>
internal sealed class QuarterReducer(IEnumerable<IAuditSource> audits, TimeProvider clock)
{
    public async Task<DeviceQuarter> ReduceAsync(RegWorkflowDb db, Guid deviceId, CalendarQuarter quarter)
    {
        var (records, readings) = await OpenAsync(db, deviceId, quarter.LastDay);
        return new(
            await DeviceHours.LoadAsync(records, readings, quarter.Period),
            quarter,
            readings.Extent,
            clock.GetUtcNow()
        );
    }

    /// <summary>The quarters from the device's first reading to its last.</summary>
    public static async Task<IReadOnlyList<CalendarQuarter>> QuartersAsync(RegWorkflowDb db, Guid deviceId) =>
        [
            .. (await ReadingStore.ExtentsAsync(db, deviceId))
                .Values.SelectMany(CalendarQuarter.Covering)
                .Distinct()
                .OrderBy(quarter => quarter.FirstDay),
        ];

    public async Task<(DeviceRecords Records, DeviceReadings Readings)> OpenAsync(
        RegWorkflowDb db,
        Guid deviceId,
        DateOnly? asOf = null
    )
    {
        List<(Guid MonitorId, AuditOutcome Outcome)> outcomes = [];
        foreach (var source in audits)
        {
            outcomes.AddRange(await source.OutcomesAsync(db, deviceId));
        }

        var records = await DeviceRecords.LoadAsync(
            db,
            deviceId,
            outcomes.ToLookup(each => each.MonitorId, each => each.Outcome),
            asOf
        );
        return (records, new(db, records, await ReadingStore.ExtentsAsync(db, deviceId)));
    }
}
