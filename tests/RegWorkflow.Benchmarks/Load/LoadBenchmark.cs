using System.CommandLine;

namespace RegWorkflow.Benchmarks.Load;

internal sealed class LoadBenchmark : IBenchmark
{
    private const double MostSlowdown = 1.5;

    public Command Build()
    {
        var facilities = new Option<int>("--facilities") { DefaultValueFactory = _ => 500 };
        var rounds = new Option<int>("--rounds") { DefaultValueFactory = _ => 40 };
        var keep = new Option<string>("--keep")
        {
            Description = "A folder in which to keep the data for the next run.",
        };
        var postgres = new Option<string>("--postgres")
        {
            Description =
                "A connection string. Its database names the two that are made, with _small and _large added.",
        };
        var command = new Command(
            "load",
            "Times the pages at a consultancy's size and at a tenth of it, and under other people's work."
        )
        {
            facilities,
            rounds,
            keep,
            postgres,
        };
        command.SetAction(
            async (parsed, _) =>
            {
                var root = parsed.GetValue(keep) ?? Directory.CreateTempSubdirectory("regworkflow-load-").FullName;
                try
                {
                    await using var small = await LoadedSite.OpenAsync(
                        root,
                        "small",
                        parsed.GetValue(facilities) / 10,
                        parsed.GetValue(postgres)
                    );
                    await using var large = await LoadedSite.OpenAsync(
                        root,
                        "large",
                        parsed.GetValue(facilities),
                        parsed.GetValue(postgres)
                    );
                    bool[] met =
                    [
                        await CompareAsync(small, large, parsed.GetValue(rounds)),
                        await Crowd.RunAsync(large),
                        await LongJobs.RunAsync(large),
                    ];
                    return met.Contains(false) ? 1 : 0;
                }
                finally
                {
                    if (parsed.GetValue(keep) is null)
                    {
                        Directory.Delete(root, recursive: true);
                    }
                }
            }
        );
        return command;
    }

    // The two sizes take turns, so that whatever else the machine does slows both alike.
    private static async Task<bool> CompareAsync(LoadedSite small, LoadedSite large, int rounds)
    {
        Console.WriteLine(
            $"\n| Median of {rounds} | Who | A tenth, ms | Full size, ms | Ratio |\n|---|---|--:|--:|--:|"
        );
        var met = true;
        foreach (var who in new[] { "manager", "administrator" })
        {
            var (few, many) = (
                await small.VisitsAsync(who == "administrator"),
                await large.VisitsAsync(who == "administrator")
            );
            foreach (var (onSmall, onLarge) in few.Zip(many))
            {
                List<(double Small, double Large)> times = [];
                for (var round = 0; round < 2 * rounds; round++)
                {
                    times.Add((await small.TimeAsync(onSmall), await large.TimeAsync(onLarge)));
                }

                // The first half warms up.
                var (before, after) = (
                    Median(times[rounds..].Select(t => t.Small)),
                    Median(times[rounds..].Select(t => t.Large))
                );
                met &= after / before <= MostSlowdown;
                Console.WriteLine($"| {onSmall.Name} | {who} | {before:N1} | {after:N1} | {after / before:N2} |");
            }
        }

        return met;
    }

    internal static double Median(IEnumerable<double> values) =>
        values.Order().ToList() is var sorted ? sorted[sorted.Count / 2] : 0;
}
