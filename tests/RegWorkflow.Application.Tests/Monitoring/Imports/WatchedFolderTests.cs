using Microsoft.EntityFrameworkCore;
using RegWorkflow.Application.Mail;
using RegWorkflow.Application.Monitoring.Imports;
using RegWorkflow.Application.Sweeps;
using static RegWorkflow.Application.Tests.Monitoring.Imports.ImportBench;

namespace RegWorkflow.Application.Tests.Monitoring.Imports;

public sealed class WatchedFolderTests
{
    [Fact]
    public async Task Settled_files_are_imported_oldest_first_and_a_refusal_reaches_the_managers()
    {
        await using var bench = await StartAsync();
        var profiles = bench.App.Get<ImportProfiles>();
        var saved = await profiles.SaveAsync(bench.Plant.Manager, bench.Plant.Id, "../Boiler 1", bench.Mapping);
        await profiles.SetUnattendedAsync(bench.Plant.Manager, saved.Id, watch: true, OverlapChoice.Ask);
        var folder = bench.App.Get<Inbox>().PathOf(await profiles.FindAsync(bench.Plant.Manager, "../BOILER 1"))!;
        Assert.StartsWith(Path.Combine(bench.App.Folder.Root, "inbox", "boiler-1-"), folder);
        Drop(folder, "b.csv", Minutes(Day, 1, 2), minutesAgo: 9);
        Drop(folder, "a.csv", Minutes(Day, 1, 7), minutesAgo: 5);
        Drop(folder, "c.csv.part", Minutes(Day.AddMinutes(2), 3, 4), minutesAgo: 5);

        await bench.App.Get<IEnumerable<ISweepStep>>().OfType<WatchedFolders>().Single().RunAsync(default);

        Assert.Equal([1, 2, double.NaN], await bench.ValuesAsync(Day, 3));
        var left = Directory
            .GetFiles(folder, "*", SearchOption.AllDirectories)
            .Select(path => Path.GetRelativePath(folder, path).Replace('\\', '/'));
        Assert.Equal(
            ["c.csv.part", "refused/a.csv", "refused/a.csv.reason.txt", "taken/b.csv"],
            left.Order(StringComparer.Ordinal)
        );
        await using var db = bench.App.Read();
        Assert.Contains("2 is stored, the file has 7", (await db.Set<OutgoingMail>().SingleAsync()).Text);
    }

    private static void Drop(string folder, string name, string text, int minutesAgo)
    {
        var path = Path.Combine(folder, name);
        File.WriteAllText(path, text);
        File.SetLastWriteTimeUtc(path, TimeProvider.System.GetUtcNow().UtcDateTime.AddMinutes(-minutesAgo));
    }
}
