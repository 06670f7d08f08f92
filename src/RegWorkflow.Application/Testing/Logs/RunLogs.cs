using RegWorkflow.Instruments.RunSheets;

namespace RegWorkflow.Application.Testing.Logs;

/// <summary>A test's logs, read, and what they hold for each run.</summary>
public sealed class RunLogs(IReadOnlyDictionary<string, MinuteLog> byHash)
{
    /// <summary>Null for a log that was added after these were read.</summary>
    public MinuteLog? Of(TestLog log) => byHash.GetValueOrDefault(log.File.Hash);

    /// <summary>The column's readings on the tester's clock.</summary>
    public MinuteChannel? Channel(TestData data, LogColumn? column) =>
        data.Logs.Find(log => log.File.Hash == column?.Hash) is { } found
            ? Of(found)
                ?.Channels.FirstOrDefault(channel => channel.Heading == column!.Heading)
                ?.Shifted(found.ClockMinutes)
            : null;

    /// <summary>Null while the run lacks a start or an end.</summary>
    public static LogWindow? Window(TestData data, MinuteChannel? channel, TestRun run) =>
        run is { Start: { } start, End: { } end }
            ? channel?.Window(start, end.AddMinutes(data.Conditions.EndMinuteCounts ? 1 : 0))
            : null;

    /// <summary>Writes the mean of each run's window into the runs that take their values from a log.</summary>
    public void Average(TestData data)
    {
        foreach (var measurement in data.Measurements)
        {
            Fill(measurement.ReferenceLog, (run, mean) => run.Reference = mean);
            Fill(measurement.MonitorLog, (run, mean) => run.Monitor = mean);

            void Fill(LogColumn? column, Action<TestRun, double?> set)
            {
                if (column is { GivesAverages: true } && Channel(data, column) is { } channel)
                {
                    measurement.Runs.ForEach(run => set(run, Window(data, channel, run)?.Mean));
                }
            }
        }
    }

    /// <summary>Gaps in a run's minutes, and run averages that the minutes behind them do not bear out.</summary>
    public IEnumerable<string> Remarks(TestData data) =>
        data.Measurements.SelectMany(measurement =>
            Remarks(data, measurement, measurement.ReferenceLog, "analyzer's", run => run.Reference)
                .Concat(Remarks(data, measurement, measurement.MonitorLog, "CEMS's", run => run.Monitor))
                .Select(remark => $"{measurement.Title}: {remark}")
        );

    private IEnumerable<string> Remarks(
        TestData data,
        Measurement measurement,
        LogColumn? column,
        string whose,
        Func<TestRun, double?> entered
    )
    {
        // A sheet's average is rounded and may be corrected for bias, which Method 7E allows up to 5% of span.
        const double Tolerance = 0.1;
        var channel = Channel(data, column);
        foreach (var run in measurement.Runs.Where(run => run.Used))
        {
            if (Window(data, channel, run) is not { } window)
            {
                continue;
            }

            if (window.MissingMinutes > 0)
            {
                yield return $"the {whose} log lacks {window.MissingMinutes} of the {window.Length} minutes of run {run.Number}.";
            }

            if (
                window.Mean is { } mean
                && entered(run) is { } value
                && Math.Abs(mean - value) > Tolerance * Math.Max(Math.Abs(mean), Math.Abs(value))
            )
            {
                yield return $"run {run.Number} is given as {Show.Significant(value)}, but the {whose} log averages {Show.Significant(mean)}.";
            }
        }
    }
}
