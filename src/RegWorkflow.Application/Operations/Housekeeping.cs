using RegWorkflow.Application.Data;
using RegWorkflow.Application.Files;
using RegWorkflow.Application.Sweeps;

namespace RegWorkflow.Application.Operations;

/// <summary>Removes the half-written files that a killed process left.</summary>
internal sealed class Housekeeping(DataFolder folder, ScheduledBackups backups) : ISweepStep
{
    private static readonly TimeSpan Abandoned = TimeSpan.FromDays(1);

    public SweepStage Stage => SweepStage.Maintain;

    public Task RunAsync(CancellationToken cancellation)
    {
        // The file system stamps files by the machine's clock, whichever clock the use cases are given.
        var before = TimeProvider.System.GetUtcNow() - Abandoned;
        var leftovers = In(folder.Files, $"*{FileStore.PartialSuffix}")
            .Concat(In(backups.Folder, $"nightly-*{FileStore.PartialSuffix}"))
            .Concat(In(folder.Scratch, "*"));
        foreach (var leftover in leftovers.Where(entry => entry.LastWriteTimeUtc < before))
        {
            if (leftover is DirectoryInfo directory)
            {
                directory.Delete(recursive: true);
            }
            else
            {
                leftover.Delete();
            }
        }

        return Task.CompletedTask;
    }

    private static FileSystemInfo[] In(string directory, string pattern) =>
        Directory.Exists(directory) ? new DirectoryInfo(directory).GetFileSystemInfos(pattern) : [];
}
