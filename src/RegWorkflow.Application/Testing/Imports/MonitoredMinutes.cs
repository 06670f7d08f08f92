using System.Globalization;
using System.Text;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Application.Monitoring;
using RegWorkflow.Application.Monitoring.Imports;
using RegWorkflow.Calculations.Reduction;

namespace RegWorkflow.Application.Testing.Imports;

/// <summary>Writes what Monitoring holds of a RATA's days as a CEMS log, so that the case keeps its own copy.</summary>
internal static class MonitoredMinutes
{
    private const int MostDays = 31;

    /// <summary>From the hour before the first day, where a run at midnight of daylight saving time begins.</summary>
    public static Period PeriodOf(LoadedTest test, DateOnly? lastDay)
    {
        List<DateTime> days =
        [
            .. test
                .Data.Measurements.SelectMany(one => one.Runs)
                .SelectMany(run => new[] { run.Start, run.End })
                .OfType<DateTime>(),
            test.Defaults.Day.ToDateTime(TimeOnly.MinValue),
            (lastDay ?? test.Defaults.Day).ToDateTime(TimeOnly.MinValue),
        ];
        return (days.Max().Date - days.Min().Date).Days < MostDays
            ? new(days.Min().Date.AddHours(-1), days.Max().Date.AddDays(1))
            : throw new RefusedException($"The test's dates and its runs span more than {MostDays} days. Check them.");
    }

    public static async Task<byte[]> WriteAsync(RegWorkflowDb db, LoadedTest test, Period period)
    {
        var audited = (
            from measurement in test.Data.Measurements
            join monitor in test.Defaults.Monitors on measurement.Audit?.MonitorId equals monitor.Id
            let quantity = QuantityOf(measurement.Unit, monitor)
            where quantity is not null
            select (
                Heading: $"{measurement.Parameter} CEMS ({measurement.Unit})",
                Monitor: monitor,
                Quantity: quantity.Value
            )
        )
            .Distinct()
            .ToList();
        List<(string Heading, MinuteSeries Series)> columns = [];
        foreach (var (heading, monitor, quantity) in audited)
        {
            var series = await ReadingStore.LoadAsync(db, new(monitor.Id, quantity), period.WholeDays);
            if (IsByTheMinute(series))
            {
                var isAlone = audited.Count(other => other.Heading == heading) == 1;
                columns.Add((isAlone ? heading : $"\"{heading}, {monitor.Name.Replace('"', '\'')}\"", series));
            }
        }

        return columns.Count > 0
            ? Encoding.UTF8.GetBytes(Table(columns, period))
            : throw new RefusedException(
                $"Monitoring holds no minute data of {Show.Date(test.Defaults.Day)} for these monitors, in the units of the runs. Import it there, or upload a CEMS log."
            );
    }

    private static string Table(List<(string Heading, MinuteSeries Series)> columns, Period period)
    {
        var days = period.WholeDays;
        var text = new StringBuilder()
            .AppendJoin(',', columns.Select(column => column.Heading).Prepend("Time"))
            .Append('\n');
        foreach (var minute in Enumerable.Range(days.MinutesIn(period).Start.Value, period.Minutes))
        {
            var values = columns.Select(column =>
                ValueAt(column.Series, minute)?.ToString("0.#########", CultureInfo.InvariantCulture)
            );
            text.Append(
                CultureInfo.InvariantCulture,
                $"{days.Start.AddMinutes(minute):yyyy-MM-dd HH:mm},{string.Join(',', values)}\n"
            );
        }

        return text.ToString();
    }

    private static Quantity? QuantityOf(string unit, CemsMonitor monitor) =>
        unit == TestDefaults.UnitOf(monitor) ? Quantity.Reading
        : unit == TestUnits.LbPerMMBtu ? Quantity.PoundsPerMMBtu
        : unit == TestUnits.LbPerHour ? Quantity.PoundsPerHour
        : null;

    // As the data system recorded it: a RATA is also what ends a period in which the readings do not count.
    private static double? ValueAt(MinuteSeries series, int minute) =>
        series.Statuses[minute] is ReadingStatus.Valid or ReadingStatus.Audit && double.IsFinite(series.Values[minute])
            ? series.Values[minute]
            : null;

    // A longer average is stored as that many equal minutes, so it changes only at a multiple of 2, 3 or 5 minutes.
    private static bool IsByTheMinute(MinuteSeries series) =>
        Enumerable
            .Range(1, series.Values.Length - 1)
            .Where(minute => minute % 2 != 0 && minute % 3 != 0 && minute % 5 != 0)
            .Any(minute => ValueAt(series, minute) - ValueAt(series, minute - 1) is > 0 or < 0);
}
