using System.Diagnostics;
using System.Globalization;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Tests.Mail;

namespace RegWorkflow.Soak;

internal static class KillRun
{
    // The first act is slow with compiling, so the second gives the length within which the third is cut short.
    private const int FatalAct = 3;
    private const int RoundsPerEarlyKill = 11;

    public static async Task<int> RunAsync(int kills, int seed, string? postgres)
    {
        var folder = new DataFolder(Directory.CreateTempSubdirectory("regworkflow-soak-").FullName);
        await using var smtp = new LoopbackSmtp();
        await Site.CreateAsync(folder, new(smtp.Settings()) { ["ConnectionStrings:PostgreSQL"] = postgres });
        var (ledger, random, moments) = (new Ledger(smtp), new Random(seed), new List<string>());
        for (var round = 1; round <= kills && ledger.Problems.Count == 0; round++)
        {
            var activity = Activity.All[round % Activity.All.Count];
            moments.Add(await KillAsync(folder, activity, round, random.NextDouble(), ledger));
            await using var site = await Site.StartAsync(folder, (2 * round) + 1);
            await ledger.CheckAsync(site, round == kills ? Activity.All : [activity]);
            Console.Error.WriteLine($"{round}: killed {moments[^1]}");
        }

        Console.WriteLine($"Kills: {moments.Count}");
        foreach (
            var (moment, count) in moments.CountBy(moment => moment).OrderBy(pair => pair.Key, StringComparer.Ordinal)
        )
        {
            Console.WriteLine($"  {moment}: {count}");
        }

        Console.WriteLine(
            $"Messages that arrived again under the same Message-ID: {smtp.Received.Count - smtp.Received.DistinctBy(mail => mail.MessageId).Count()}"
        );
        if (ledger.Problems.Count == 0)
        {
            Directory.Delete(folder.Root, recursive: true);
        }
        else
        {
            Console.WriteLine($"The data is left in {folder.Root}");
        }

        return ledger.Conclude();
    }

    /// <returns>When the kill came.</returns>
    private static async Task<string> KillAsync(
        DataFolder folder,
        Activity activity,
        int round,
        double chance,
        Ledger ledger
    )
    {
        string[] arguments = [typeof(KillRun).Assembly.Location, "work", folder.Root, activity.Name, $"{2 * round}"];
        using var worker = Process.Start(new ProcessStartInfo("dotnet", arguments) { RedirectStandardOutput = true })!;
        var killing = round % RoundsPerEarlyKill == 0 ? KillAfterAsync(chance * TimeSpan.FromSeconds(4)) : null;
        var (moment, acts) = ("while starting", 0);
        while (await worker.StandardOutput.ReadLineAsync() is { } line)
        {
            if (line.Split(' ') is [Worker.Begins, var ticks])
            {
                moment = $"while {activity.Name}";
                killing ??=
                    ++acts == FatalAct
                        ? KillAfterAsync(chance * new TimeSpan(long.Parse(ticks, CultureInfo.InvariantCulture)))
                        : null;
            }
            else if (line.Split(' ') is [Worker.Acknowledged, var id])
            {
                moment = "after an acknowledgement";
                ledger.Acknowledged[activity].Add(Guid.Parse(id));
            }
        }

        await worker.WaitForExitAsync();
        ledger.Require(
            killing is not null && await killing,
            $"The process ended by itself {moment}, in round {round}."
        );
        return moment;

        async Task<bool> KillAfterAsync(TimeSpan delay)
        {
            await Task.Delay(delay);
            var wasAlive = !worker.HasExited;
            worker.Kill();
            return wasAlive;
        }
    }
}
