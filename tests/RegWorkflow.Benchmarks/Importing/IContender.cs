using System.Diagnostics;

namespace RegWorkflow.Benchmarks.Importing;

/// <summary>One side of the comparison. Each job times its own work, leaving out what it sets up and checks.</summary>
internal interface IContender
{
    string Name { get; }

    /// <returns>The sum of all hourly averages.</returns>
    Task<double> AverageAsync(string file, Meter meter);

    /// <returns>The sum of all values, as read back from the database.</returns>
    Task<double> StoreAsync(string file, string emptyFolder, Meter meter);
}

internal sealed class Meter
{
    public double Seconds { get; private set; }

    public double ProcessorSeconds { get; private set; }

    /// <summary>The most that the whole process has held, runtime and all.</summary>
    public double PeakMegabytes { get; private set; }

    public async Task TimeAsync(Func<Task> work)
    {
        var (start, used) = (Stopwatch.GetTimestamp(), Environment.CpuUsage.TotalTime);
        await work();
        (Seconds, ProcessorSeconds) = (
            Stopwatch.GetElapsedTime(start).TotalSeconds,
            (Environment.CpuUsage.TotalTime - used).TotalSeconds
        );
        using var process = Process.GetCurrentProcess();
        PeakMegabytes = process.PeakWorkingSet64 / 1e6;
    }
}
