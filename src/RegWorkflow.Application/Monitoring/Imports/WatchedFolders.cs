using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Notices;
using RegWorkflow.Application.Sweeps;

namespace RegWorkflow.Application.Monitoring.Imports;

/// <summary>Imports what is put into a profile's folder, and moves it to "taken" or, with the reason, to "refused".</summary>
internal sealed class WatchedFolders(Database database, ImportProfiles profiles, Inbox inbox, Messages messages)
    : ISweepStep
{
    /// <summary>A file that changed more recently may still be being written.</summary>
    internal static readonly TimeSpan Settled = TimeSpan.FromSeconds(30);

    private static readonly string[] Unfinished = [".tmp", ".part", ".partial", ".filepart", ".crdownload"];

    public SweepStage Stage => SweepStage.Collect;

    public async Task RunAsync(CancellationToken cancellation)
    {
        List<ImportProfile> watched;
        await using (var db = database.Read())
        {
            watched = await db.Set<ImportProfile>()
                .Where(profile => profile.WatchedFolder != null)
                .ToListAsync(cancellation);
        }

        // One folder that cannot be reached must not hold up the others.
        List<Exception> failures = [];
        foreach (var profile in watched)
        {
            try
            {
                foreach (var file in Waiting(Directory.CreateDirectory(inbox.PathOf(profile)!)))
                {
                    await TakeAsync(profile, file, cancellation);
                }
            }
            catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
            {
                failures.Add(failure);
            }
        }

        if (failures.Count > 0)
        {
            throw new AggregateException("A watched folder could not be read or tidied.", failures);
        }
    }

    // The file system stamps files by the machine's clock, whichever clock the use cases are given.
    private static List<FileInfo> Waiting(DirectoryInfo folder) =>
        [
            .. folder
                .EnumerateFiles("*", new EnumerationOptions())
                .Where(file =>
                    file.LinkTarget is null
                    && file.Name is not ['~', ..]
                    && !Unfinished.Contains(file.Extension, StringComparer.OrdinalIgnoreCase)
                )
                .Where(file =>
                    file.Length > 0 && (TimeProvider.System.GetUtcNow() - file.LastWriteTimeUtc).Duration() >= Settled
                )
                .OrderBy(file => file.LastWriteTimeUtc)
                .ThenBy(file => file.Name, StringComparer.Ordinal),
        ];

    private async Task TakeAsync(ImportProfile profile, FileInfo file, CancellationToken cancellation)
    {
        var (name, written) = (file.Name, file.LastWriteTimeUtc);
        if (OpenUnlessInUse(file) is not { } content)
        {
            return;
        }

        try
        {
            ImportOutcome outcome;
            await using (content)
            {
                outcome = await profiles.ImportAsync(Actor.System, profile, name, content, cancellation: cancellation);
            }

            // What was appended meanwhile is taken at the next sweep.
            if (File.GetLastWriteTimeUtc(file.FullName) == written)
            {
                Move(file, "taken");
            }

            if (outcome.Import is { Warnings: [_, ..] warnings } import)
            {
                var text =
                    $"{name} was imported by the profile {profile.Name}. Check these points:\n\n{string.Join("\n\n", warnings)}";
                await AlertAsync(
                    profile,
                    $"warnings:{import.At:yyyyMMdd}",
                    new($"Check the import of {name}", text, import.Link, "Open the import")
                );
            }
        }
        catch (Exception refusal) when (refusal.IsRefusal())
        {
            var text =
                $"{name}, in the watched folder of the profile {profile.Name}, was not imported.\n\n{refusal.Message}\n\nThe file is now in that folder's \"refused\" folder.";
            await AlertAsync(
                profile,
                $"refused:{name}:{written.Ticks}",
                new($"{name} was not imported", text, "monitoring/imports", "Open the imports"),
                $"Refused {name} from the watched folder: {refusal.Message}"
            );
            await File.WriteAllTextAsync($"{Move(file, "refused")}.reason.txt", refusal.Message, cancellation);
        }
    }

    private static FileStream? OpenUnlessInUse(FileInfo file)
    {
        try
        {
            return file.Open(FileMode.Open, FileAccess.Read, FileShare.Read);
        }
        catch (IOException)
        {
            return null;
        }
    }

    private static string Move(FileInfo file, string subfolder)
    {
        var folder = file.Directory!.CreateSubdirectory(subfolder).FullName;
        var free = Enumerable
            .Range(1, int.MaxValue)
            .Select(copy =>
                Path.Combine(
                    folder,
                    copy == 1 ? file.Name : $"{Path.GetFileNameWithoutExtension(file.Name)} ({copy}){file.Extension}"
                )
            )
            .First(path => !Path.Exists(path));
        File.Move(file.FullName, free);
        return free;
    }

    private async Task AlertAsync(ImportProfile profile, string key, Message message, string? history = null)
    {
        await using var work = await database.BeginAsync(Actor.System);
        await messages.AlertManagersAsync(work, profile.FacilityId, $"import:{profile.Id:N}:{key}", message);
        if (history is not null)
        {
            work.Audit(profile.FacilityId, history);
        }

        await work.CommitHousekeepingAsync();
    }
}
