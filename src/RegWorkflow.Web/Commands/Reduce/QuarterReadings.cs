using System.Globalization;
using RegWorkflow.Application;
using RegWorkflow.Application.Monitoring.Imports;
using RegWorkflow.Calculations.Reduction;
using RegWorkflow.Instruments;
using RegWorkflow.Instruments.Series;

namespace RegWorkflow.Web.Commands.Reduce;

/// <summary>The quarter's minutes in a data file: the unit's operation, and a series for each monitor of the setup.</summary>
internal sealed record QuarterReadings(Operation Operation, MinuteSeries[] Monitors, IReadOnlyList<string> Warnings)
{
    public static QuarterReadings Read(FileInfo file, QuarterSetup setup, DateOrder? dateOrder)
    {
        using var stream = file.OpenRead();
        var options = new SeriesOptions
        {
            TimeColumn = setup.TimeColumn,
            DateOrder = dateOrder,
            FileName = file.Name,
            Today = setup.Quarter.LastDay.AddDays(1),
        };
        using var reader = TimeSeriesReader.Open(stream, options);
        var interval = IntervalOf(reader);

        var quarter = setup.Quarter.Period;
        var operating = (
            Column: IndexOf(reader, setup.OperatingColumn, "operating.column"),
            Minutes: new MinuteSeriesBuilder(quarter)
        );
        MonitorColumn[] monitors =
        [
            .. setup.Monitors.Select(
                (monitor, index) =>
                    new MonitorColumn(
                        monitor,
                        IndexOf(reader, monitor.Column, $"monitors[{index}].column"),
                        monitor.StatusColumn is { } status
                            ? IndexOf(reader, status, $"monitors[{index}].statusColumn")
                            : null,
                        quarter
                    )
            ),
        ];
        var rows = 0;
        while (reader.Read())
        {
            var start = setup.StampsMarkEnd ? reader.Time - interval : reader.Time;
            if (quarter.Overlaps(new(start, start + interval)))
            {
                rows++;
                operating.Minutes.Add(start, interval, OperatingSignal(reader, operating.Column), ReadingStatus.Valid);
                Array.ForEach(monitors, monitor => monitor.Add(reader, start, interval));
            }
        }

        if (rows == 0)
        {
            throw new RefusedException($"quarter: {file.Name} has no rows in {setup.Quarter}.");
        }

        var signal = operating.Minutes.Build();
        var operation = setup.OperatingAbove is { } above
            ? Operation.Above(signal, above)
            : Operation.FromHourFractions(signal);
        return new(
            operation,
            [.. monitors.Select(monitor => monitor.Build())],
            [.. reader.Warnings, .. UnknownOperation(operation), .. monitors.SelectMany(monitor => monitor.Warnings())]
        );
    }

    private static TimeSpan IntervalOf(TimeSeriesReader reader)
    {
        var interval = reader.MeasureCadence().Step() ?? TimeSpan.FromMinutes(1);
        return interval.TotalHours <= 1
            ? interval
            : throw new RefusedException($"timestamp: the rows are {interval} apart; the longest interval is an hour.");
    }

    private static int IndexOf(TimeSeriesReader reader, string heading, string field)
    {
        try
        {
            return reader.Column(heading).Index;
        }
        catch (UnreadableFileException missing)
        {
            throw new RefusedException($"{field}: {missing.Message}", field);
        }
    }

    private static double OperatingSignal(TimeSeriesReader reader, int column) =>
        reader.Reading(column) switch
        {
            (var value, null) => value,
            var (_, word) => OnOff.Of(word) ?? double.NaN,
        };

    private static IEnumerable<string> UnknownOperation(Operation operation)
    {
        var unknown = operation.Unknown;
        var minutes = unknown.Sum(period => period.Minutes);
        if (minutes == operation.Period.Minutes)
        {
            throw new RefusedException("operating.column: it holds no numbers in the quarter.");
        }

        return unknown
            .Take(1)
            .Select(first =>
                string.Create(
                    CultureInfo.InvariantCulture,
                    $"The file does not say whether the unit ran in {minutes:N0} minutes, the first at {first.Start:yyyy-MM-dd HH:mm}. They count as not operating."
                )
            );
    }
}
