using System.Diagnostics;

namespace RegWorkflow.Soak;

/// <summary>The process that is killed. It says when it begins each act, and what the product acknowledged.</summary>
internal static class Worker
{
    public const string Begins = "begins";
    public const string Acknowledged = "acknowledged";

    // It ends by itself if the run that started it is gone.
    private const int MostActs = 100;

    public static async Task RunAsync(string folder, string name, int round)
    {
        var activity = Activity.All.Single(activity => activity.Name == name);
        await using var site = await Site.StartAsync(new(folder), round);
        var took = TimeSpan.Zero;
        for (var count = 0; count < MostActs; count++)
        {
            var act = await activity.PrepareAsync(site);
            Console.WriteLine($"{Begins} {took.Ticks}");
            var started = Stopwatch.GetTimestamp();
            var id = await act();
            took = Stopwatch.GetElapsedTime(started);
            Console.WriteLine($"{Acknowledged} {id}");
        }
    }
}
