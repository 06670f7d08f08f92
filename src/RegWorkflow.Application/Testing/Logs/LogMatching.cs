using RegWorkflow.Instruments.RunSheets;

namespace RegWorkflow.Application.Testing.Logs;

/// <summary>Whose readings a log holds.</summary>
public enum LogSource
{
    Analyzer,
    Cems,
}

public static class LogMatching
{
    /// <summary>
    /// Adds the log, and links each parameter that has none to the one column that is headed with its name and no
    /// other unit. Values that the runs already have are kept.
    /// </summary>
    public static void Add(TestData data, TestLog log, MinuteLog read, LogSource source)
    {
        if (!data.Logs.Exists(other => other.File.Hash == log.File.Hash))
        {
            data.Logs.Add(log);
        }

        foreach (var measurement in data.Measurements)
        {
            LogColumn? Match(LogSource side, bool isEmpty) =>
                read
                    .Channels.Where(channel =>
                        Fits(channel.Meaning, measurement) && (SourceOf(channel.Meaning) ?? source) == side
                    )
                    .ToList()
                    is [var only]
                    ? new(log.File.Hash, only.Heading, isEmpty)
                    : null;

            measurement.ReferenceLog ??= Match(
                LogSource.Analyzer,
                measurement.Runs.TrueForAll(run => run.Reference is null)
            );
            measurement.MonitorLog ??= measurement.Audit is null
                ? null
                : Match(LogSource.Cems, measurement.Runs.TrueForAll(run => run.Monitor is null));
        }
    }

    /// <summary>As <see cref="Add"/>, for a CEMS log whose clock was just stated. Taking it again corrects that.</summary>
    public static void AddWithClock(TestData data, TestLog log, MinuteLog read)
    {
        Add(data, log, read, LogSource.Cems);
        data.Logs.First(held => held.File.Hash == log.File.Hash).ClockMinutes = log.ClockMinutes;
    }

    /// <summary>The averages that came from the log go with it.</summary>
    public static void Remove(TestData data, TestLog log)
    {
        data.Logs.Remove(log);
        foreach (var measurement in data.Measurements)
        {
            if (measurement.ReferenceLog?.Hash == log.File.Hash)
            {
                measurement.Runs.ForEach(run =>
                    run.Reference = measurement.ReferenceLog.GivesAverages ? null : run.Reference
                );
                measurement.ReferenceLog = null;
            }

            if (measurement.MonitorLog?.Hash == log.File.Hash)
            {
                measurement.Runs.ForEach(run =>
                    run.Monitor = measurement.MonitorLog.GivesAverages ? null : run.Monitor
                );
                measurement.MonitorLog = null;
            }
        }
    }

    private static bool Fits(ColumnMeaning meaning, Measurement measurement) =>
        meaning.Parameter == measurement.Parameter
        && meaning.Role is ColumnRole.Value or ColumnRole.Reference or ColumnRole.Monitor
        && (meaning.Unit is null ? TestUnits.IsConcentration(measurement.Unit) : meaning.Unit == measurement.Unit);

    private static LogSource? SourceOf(ColumnMeaning meaning) =>
        meaning.Role switch
        {
            ColumnRole.Reference => LogSource.Analyzer,
            ColumnRole.Monitor => LogSource.Cems,
            _ => null,
        };
}
