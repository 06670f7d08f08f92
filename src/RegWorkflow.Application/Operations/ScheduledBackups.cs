using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Sweeps;
using static System.FormattableString;

namespace RegWorkflow.Application.Operations;

/// <summary>The backups that nobody has to remember: one each night, and one before every upgrade.</summary>
internal sealed class ScheduledBackups(
    DataFolder folder,
    Database database,
    Backup backup,
    BackupSettings settings,
    TimeProvider clock
) : ISweepStep
{
    // A backup that fails for want of room would otherwise fill the disk anew at every sweep.
    private static readonly TimeSpan Pause = TimeSpan.FromHours(1);

    private DateTimeOffset _notBefore;

    public SweepStage Stage => SweepStage.Maintain;

    public bool IsOn => settings.Keep > 0;

    public string Folder => Path.GetFullPath(settings.Folder ?? folder.Backups, folder.Root);

    public async Task RunAsync(CancellationToken cancellation)
    {
        var path = Path.Combine(
            Folder,
            Invariant($"nightly-{clock.GetLocalNow().AddHours(-settings.Hour):yyyy-MM-dd}.zip")
        );
        if (!IsOn || File.Exists(path) || clock.GetUtcNow() < _notBefore)
        {
            return;
        }

        await using var held = await database.TryLockAsync("backup");
        if (held is null)
        {
            return;
        }

        try
        {
            var damage = await backup.WriteAsync(path, cancellation);

            // While a file is damaged, an older backup may hold its only good copy.
            if (damage.Count == 0)
            {
                Nightly().Skip(settings.Keep).ToList().ForEach(old => old.Delete());
            }

            await NoteAsync(damage.Count == 0 ? "" : damage[0]);
        }
        catch (Exception failure) when (!cancellation.IsCancellationRequested)
        {
            _notBefore = clock.GetUtcNow() + Pause;
            await NoteAsync(failure.Message);
            throw;
        }
    }

    /// <summary>A backup that rotation leaves alone.</summary>
    public Task<IReadOnlyList<string>> ExtraAsync(string occasion, CancellationToken cancellation = default) =>
        backup.WriteAsync(
            Path.Combine(Folder, Invariant($"{occasion}-{clock.GetLocalNow():yyyy-MM-dd-HHmmss}.zip")),
            cancellation
        );

    /// <summary>The nightly backups, newest first.</summary>
    public IEnumerable<FileInfo> Nightly() =>
        Directory.Exists(Folder)
            ? new DirectoryInfo(Folder)
                .GetFiles("nightly-????-??-??.zip")
                .OrderByDescending(file => file.Name, StringComparer.Ordinal)
            : [];

    private async Task NoteAsync(string failure)
    {
        await using var work = await database.BeginAsync(Actor.System);
        (await work.Db.Set<Installation>().SingleAsync()).BackupFailure = failure;
        await work.CommitHousekeepingAsync();
    }
}
