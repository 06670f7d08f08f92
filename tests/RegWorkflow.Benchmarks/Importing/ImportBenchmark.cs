using System.CommandLine;

namespace RegWorkflow.Benchmarks.Importing;

/// <summary>A year of minute data beside DuckDB, and ten years beside one.</summary>
internal sealed class ImportBenchmark : IBenchmark
{
    private bool _missed;

    public Command Build()
    {
        var rounds = new Option<int>("--rounds")
        {
            Description = "The sides take turns, and each keeps its best.",
            DefaultValueFactory = _ => 3,
        };
        var command = new Command(
            "import",
            "Reading and storing minute data. Build with -p:DuckDB=true to compare with DuckDB."
        )
        {
            rounds,
        };
        command.SetAction(async parsed =>
        {
            var folder = Directory.CreateTempSubdirectory("regworkflow-");
            try
            {
                var (year, decade) = (MinuteFile.Write(folder.FullName, 1), MinuteFile.Write(folder.FullName, 10));
                Console.WriteLine(
                    $"{MinuteFile.RowsInAYear:N0} rows, {new FileInfo(year).Length / 1e6:F1} MB, {Environment.ProcessorCount} cores"
                );
                await CompareAsync(
                    "Reading and hourly averages",
                    Job.Average,
                    0.7,
                    year,
                    decade,
                    parsed.GetValue(rounds)
                );
                await CompareAsync("The stored import", Job.Store, 1.5, year, decade, parsed.GetValue(rounds));
                return _missed ? 1 : 0;
            }
            finally
            {
                folder.Delete(recursive: true);
            }
        });
        return command;
    }

    private async Task CompareAsync(string title, Job job, double target, string year, string decade, int rounds)
    {
        var (own, peer) = (
            new OwnContender(),
            Trial.Contenders.FirstOrDefault(contender => contender is not OwnContender)
        );
        List<Timing> owns = [],
            peers = [],
            decades = [];
        for (var round = 0; round < Math.Max(1, rounds); round++)
        {
            owns.Add(await Trial.RunAsync(own, job, year, laterRuns: 5));
            peers.AddRange(peer is null ? [] : [await Trial.RunAsync(peer, job, year, laterRuns: 5)]);
            decades.Add(await Trial.RunAsync(own, job, decade, laterRuns: 1));
        }

        Console.WriteLine($"\n{title, -32}{"first s", 9}{"again s", 9}{"CPU s", 9}{"peak MB", 9}");
        var (ours, tenfold) = (Best(own.Name, owns), Best("  ten times the rows", decades));
        if (peer is not null)
        {
            var theirs = Best(peer.Name, peers);
            Judge("Difference of the results, ppb", Math.Abs((ours.Sum / theirs.Sum) - 1) * 1e9, 1);

            Judge("Time over the peer's", ours.Again / theirs.Again, target);
            Console.WriteLine($"  {"The same in processor time", -34}{ours.Processor / theirs.Processor, 8:F2}");
            Console.WriteLine($"  {"The same for a first run", -34}{ours.First / theirs.First, 8:F2}");
        }

        Judge("Peak memory, MB", ours.Megabytes, 200);
        Judge("Ten times the rows: time", tenfold.Again / ours.Again, 11);
        Judge("Ten times the rows: memory", tenfold.Megabytes / ours.Megabytes, 2);
    }

    /// <summary>The least time, since other work on the machine only ever adds to it, and the most memory.</summary>
    private static Timing Best(string name, List<Timing> timings)
    {
        var best = timings.MinBy(timing => timing.Again)! with
        {
            First = timings.Min(timing => timing.First),
            Megabytes = timings.Max(timing => timing.Megabytes),
        };
        Console.WriteLine(
            $"{name, -32}{best.First, 9:F2}{best.Again, 9:F2}{best.Processor, 9:F2}{best.Megabytes, 9:F0}"
        );
        return best;
    }

    private void Judge(string figure, double value, double most)
    {
        _missed |= !(value <= most);
        Console.WriteLine($"  {figure, -34}{value, 8:F2}  at most {most}{(value <= most ? "" : "  MISSED")}");
    }
}
