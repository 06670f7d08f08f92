using RegWorkflow.Application.Data;
using RegWorkflow.Application.Monitoring;
using RegWorkflow.Application.Notices;
using RegWorkflow.Application.Operations;
using RegWorkflow.Application.Tests.Mail;

namespace RegWorkflow.Soak;

internal static class Fixture
{
    /// <summary>The example and one of each activity, whose import stands in for the example's months of readings.</summary>
    public static async Task WriteAsync(string path)
    {
        var folder = new DataFolder(Directory.CreateTempSubdirectory("regworkflow-").FullName);
        await using var smtp = new LoopbackSmtp();
        await Site.CreateAsync(folder, smtp.Settings(), part => part != typeof(ExampleMonitoring));
        await using (var site = await Site.StartAsync(folder, 1))
        {
            foreach (var activity in Activity.All)
            {
                await (await activity.PrepareAsync(site))();
            }

            await site.Get<SweepRunner>().RunAsync();
            File.Delete(folder.SettingsFile);
            await site.Get<Backup>().WriteAsync(path);
        }

        Directory.Delete(folder.Root, recursive: true);
    }
}
