using RegWorkflow.Application;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Operations;
using RegWorkflow.Application.Tests.Mail;

namespace RegWorkflow.Soak;

/// <summary>Tries each act with ever more room left, so that the disk runs full at one point of it after another.</summary>
internal static class FullDiskRun
{
    private const long LargestDisk = 256 * 1024 * 1024;
    private const int Step = 40 * 1024;
    private const int MostRoom = 4 * 1024 * 1024;

    public static async Task<int> RunAsync(string path)
    {
        if (new DriveInfo(path).TotalSize > LargestDisk)
        {
            Console.Error.WriteLine(
                $"This fills the file system of {path}. Give it one of its own, of at most 256 MB."
            );
            return 2;
        }

        var (folder, ballast) = (new DataFolder(Path.Combine(path, "data")), Path.Combine(path, "ballast"));
        await using var smtp = new LoopbackSmtp();
        await Site.CreateAsync(folder, smtp.Settings());
        var (ledger, round) = (new Ledger(smtp), 0);
        foreach (var activity in Activity.All)
        {
            var refusals = 0;
            while (!await TryAsync(activity, refusals * Step) && refusals * Step < MostRoom)
            {
                refusals++;
            }

            ledger.Require(
                refusals > 0 && ledger.Acknowledged[activity].Count > 0,
                $"{activity.Name}: it never failed, or never worked."
            );
            await using var site = await Site.StartAsync(folder, ++round);
            await ledger.CheckAsync(site, [activity]);
            Console.WriteLine($"{activity.Name}: refused {refusals} times");
        }

        return ledger.Conclude();

        async Task<bool> TryAsync(Activity activity, int room)
        {
            await using var site = await Site.StartAsync(folder, ++round);
            var act = await activity.PrepareAsync(site);
            Fill(ballast, room);
            try
            {
                var disk = await site.Get<Health>().CheckAsync(HealthTopic.Disk);
                ledger.Require(
                    disk.Text.StartsWith("Only 0.0 GB", StringComparison.Ordinal),
                    $"The health check says: {disk.Text}"
                );
                return ledger.Acknowledged[activity].Add(await act());
            }
            catch (Exception failure)
            {
                ledger.Require(
                    failure.IsRefusal() && failure.Message.Contains("disk is full", StringComparison.Ordinal),
                    $"{activity.Name}, with {room} bytes free: {failure}"
                );
                return false;
            }
            finally
            {
                File.Delete(ballast);
            }
        }
    }

    private static void Fill(string ballast, int room)
    {
        var length = new DriveInfo(Path.GetDirectoryName(ballast)!).AvailableFreeSpace - room;
        File.WriteAllBytes(ballast, new byte[Math.Max(0, length)]);
    }
}
