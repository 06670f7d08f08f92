using System.IO.Compression;
using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Files;

namespace RegWorkflow.Application.Operations;

/// <summary>Turns a backup into an installation again. It never writes over one.</summary>
public sealed class Restore(DataFolder folder, Database database, DatabaseSetup setup, Verification verification)
{
    public async Task<VerificationReport> RunAsync(string path, CancellationToken cancellation = default)
    {
        if (!File.Exists(path))
        {
            throw new RefusedException($"There is no backup file {path}.");
        }

        await RequireEmptyAsync();
        try
        {
            using var archive = ZipFile.OpenRead(path);
            var manifest = BackupManifest.Of(archive)
                ?? throw new RefusedException($"{path} is not a RegWorkflow backup.");
            await RequireFittingAsync(manifest);

            folder.Create();
            using var scratch = new ScratchFolder(folder);
            await ExtractAsync(archive, manifest, scratch.Root, cancellation);
            await PutInPlaceAsync(manifest, scratch.Root);
        }
        catch (InvalidDataException damage)
        {
            throw new RefusedException($"{path} is damaged or is not a RegWorkflow backup: {damage.Message}");
        }

        await setup.UpgradeAsync();
        return await verification.RunAsync(Actor.System, cancellation);
    }

    private async Task RequireEmptyAsync()
    {
        string[] harmless = [folder.SettingsFile, folder.Scratch, Path.Combine(folder.Root, "lost+found")];
        if (Directory.Exists(folder.Root) && Directory.EnumerateFileSystemEntries(folder.Root).Except(harmless).Any())
        {
            throw new RefusedException($"{folder.Root} is not empty. Restore into a new or empty folder.");
        }

        if (await database.Engine.HasTablesAsync())
        {
            throw new RefusedException("The PostgreSQL database is not empty. Restore into a new database.");
        }
    }

    private async Task RequireFittingAsync(BackupManifest manifest)
    {
        if (manifest.Format > BackupManifest.CurrentFormat)
        {
            throw new RefusedException("This backup was written by a newer version of RegWorkflow.");
        }

        if (manifest.Engine != database.Engine.Name)
        {
            throw new RefusedException(
                database.Engine is PostgresEngine
                    ? "This is a backup of SQLite. Restore it without a connection string, then use the move command."
                    : "This is a backup of PostgreSQL. Set ConnectionStrings:PostgreSQL to an empty database first."
            );
        }

        await using var db = database.Read();
        Schema.RequireKnown(db, manifest.Migration, "backup");
    }

    private static async Task ExtractAsync(
        ZipArchive archive,
        BackupManifest manifest,
        string root,
        CancellationToken cancellation
    )
    {
        if (
            !manifest.Hashes.Keys.Any(name =>
                name.StartsWith($"{BackupManifest.DatabaseFolder}/", StringComparison.Ordinal)
            )
        )
        {
            throw new InvalidDataException("it holds no database.");
        }

        foreach (var (name, hash) in manifest.Hashes)
        {
            var target = Path.GetFullPath(Path.Combine(root, name));
            if (!target.StartsWith(root + Path.DirectorySeparatorChar, StringComparison.Ordinal))
            {
                throw new InvalidDataException($"{name} lies outside the data folder.");
            }

            Directory.CreateDirectory(Path.GetDirectoryName(target)!);
            await using var content = archive.GetEntry(name)?.Open()
                ?? throw new InvalidDataException($"{name} is missing.");
            await using var file = File.Create(target);
            if (await Archives.CopyAsync(content, file, cancellation) != hash)
            {
                throw new InvalidDataException($"{name} was altered.");
            }

            file.Flush(flushToDisk: true);
        }
    }

    // The database comes last, so that a restore that was cut short is never taken for a whole installation.
    private async Task PutInPlaceAsync(BackupManifest manifest, string root)
    {
        var dump = Path.Combine(root, BackupManifest.DatabaseFolder);
        foreach (var source in Directory.GetFileSystemEntries(root).Where(entry => entry != dump))
        {
            var target = Path.Combine(folder.Root, Path.GetFileName(source));

            // Old settings must not point the restored folder at the database that the backup came from.
            if (target == folder.SettingsFile && (File.Exists(target) || database.Engine is PostgresEngine))
            {
                target = Path.ChangeExtension(target, ".from-backup.json");
            }

            Directory.Move(source, target);
        }

        await database.Engine.LoadAsync(dump, manifest.Migration);
    }
}
