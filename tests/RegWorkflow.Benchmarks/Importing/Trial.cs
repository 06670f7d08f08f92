using System.CommandLine;
using System.Diagnostics;
using System.Text.Json;
using RegWorkflow.Application;

namespace RegWorkflow.Benchmarks.Importing;

internal enum Job
{
    Average,
    Store,
}

/// <param name="First">The seconds of the first run in a fresh process, in which .NET is still compiling the code.</param>
/// <param name="Again">The seconds of the best later run, as in a server that has been up for a while.</param>
/// <param name="Processor">The processor seconds of that run, on all cores together.</param>
/// <param name="Megabytes">The peak of the process up to the end of the first run.</param>
internal sealed record Timing(double First, double Again, double Processor, double Megabytes, double Sum);

/// <summary>One job of one contender, in a process of its own so that its memory can be told apart.</summary>
internal sealed class Trial : IBenchmark
{
    public static IEnumerable<IContender> Contenders => typeof(Trial).Assembly.InstancesOf<IContender>();

    public static async Task<Timing> RunAsync(IContender contender, Job job, string file, int laterRuns)
    {
        string[] arguments = [typeof(Trial).Assembly.Location, "trial", contender.Name, $"{job}", file, $"{laterRuns}"];
        using var process = Process.Start(new ProcessStartInfo("dotnet", arguments) { RedirectStandardOutput = true })!;
        var output = await process.StandardOutput.ReadToEndAsync();
        await process.WaitForExitAsync();
        return process.ExitCode == 0
            ? JsonSerializer.Deserialize<Timing>(output)!
            : throw new InvalidOperationException($"{contender.Name} failed.");
    }

    public Command Build()
    {
        var (name, job, file, later) = (
            new Argument<string>("CONTENDER"),
            new Argument<Job>("JOB"),
            new Argument<string>("FILE"),
            new Argument<int>("LATER-RUNS")
        );
        var command = new Command("trial") { name, job, file, later };
        command.Hidden = true;
        command.SetAction(async parsed =>
        {
            var contender = Contenders.Single(contender => contender.Name == parsed.GetValue(name));
            List<(Meter Meter, double Sum)> runs = [];
            while (runs.Count <= parsed.GetValue(later))
            {
                runs.Add(await MeasureAsync(contender, parsed.GetValue(job), parsed.GetRequiredValue(file)));
            }

            var (first, best) = (runs[0], runs.Skip(1).DefaultIfEmpty(runs[0]).MinBy(run => run.Meter.Seconds).Meter);
            Console.WriteLine(
                JsonSerializer.Serialize(
                    new Timing(
                        first.Meter.Seconds,
                        best.Seconds,
                        best.ProcessorSeconds,
                        first.Meter.PeakMegabytes,
                        first.Sum
                    )
                )
            );
        });
        return command;
    }

    private static async Task<(Meter, double)> MeasureAsync(IContender contender, Job job, string file)
    {
        var (meter, folder) = (new Meter(), Directory.CreateTempSubdirectory("regworkflow-"));
        try
        {
            return (
                meter,
                await (
                    job == Job.Average
                        ? contender.AverageAsync(file, meter)
                        : contender.StoreAsync(file, folder.FullName, meter)
                )
            );
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }
}
