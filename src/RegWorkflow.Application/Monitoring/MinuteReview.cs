using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Application.Monitoring.Imports;
using RegWorkflow.Calculations.Reduction;

namespace RegWorkflow.Application.Monitoring;

/// <summary>A minute as it was imported, and as it counts. A value is null where there is none.</summary>
public sealed record ReviewedMinute(
    DateTime Start,
    double? Imported,
    ReadingStatus ImportedStatus,
    double? Value,
    MinuteState State
);

/// <param name="Log">The entries that bear on the hour.</param>
public sealed record HourOfMinutes(
    string Unit,
    IReadOnlyList<ReviewedMinute> Minutes,
    IReadOnlyList<ReadingSource> Sources,
    IReadOnlyList<LogEntry> Log
);

/// <summary>Opens an hour down to its minutes and the files they came from.</summary>
public sealed class MinuteReview
{
    private readonly Database _database;
    private readonly QuarterReducer _reducer;

    internal MinuteReview(Database database, QuarterReducer reducer) => (_database, _reducer) = (database, reducer);

    public async Task<HourOfMinutes> OfHourAsync(Actor actor, Guid monitorId, DateTime within)
    {
        await using var db = _database.Read();
        var monitor = await db.RequirePartAsync<CemsMonitor>(actor, monitorId, Permission.View);
        var (records, readings) = await _reducer.OpenAsync(db, monitor.DeviceId);
        var own = records.Monitors.Single(each => each.Monitor.Id == monitorId);
        var hour = new Period(within.Date.AddHours(within.Hour), within.Date.AddHours(within.Hour + 1));

        // With the day before, on which it depends where in an hour its operating time is put.
        var days = new Period(hour.Start.AddDays(-1), hour.End).WholeDays;
        var channel = new Channel(monitorId, readings.MainQuantity(monitorId, CalendarQuarter.Of(within).Period));
        var imported = await readings.LoadAsync(channel, days);
        var judged = own.Judge(imported, await readings.OperationAsync(days), takesValues: true);
        return new(
            MonitorUnits.AsImported(monitor, channel.Quantity),
            [
                .. Enumerable
                    .Range(days.MinutesIn(hour).Start.Value, hour.Minutes)
                    .Select(minute => new ReviewedMinute(
                        days.Start.AddMinutes(minute),
                        Known(imported.Values[minute]),
                        imported.Statuses[minute],
                        Known(judged.Values[minute]),
                        judged.States[minute]
                    )),
            ],
            await ReadingStore.SourcesAsync(db, channel, hour),
            [.. own.Log.Where(entry => entry.Period.Overlaps(hour))]
        );
    }

    private static double? Known(double value) => double.IsFinite(value) ? value : null;
}
