using System.IO.Compression;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Files;

namespace RegWorkflow.Application.Operations;

/// <summary>Writes the whole installation into one file while it runs. It is for whoever has the data folder.</summary>
public sealed class Backup(DataFolder folder, Database database, DatabaseSetup setup, TimeProvider clock)
{
    /// <returns>A sentence for each stored file that was found damaged, and was backed up as it is.</returns>
    public async Task<IReadOnlyList<string>> WriteAsync(string path, CancellationToken cancellation = default)
    {
        await setup.RequireExistingAsync();
        RequireReplaceable(path);
        await using var db = database.Read();
        await Schema.IsBehindAsync(db);
        var migration = (await db.Database.GetAppliedMigrationsAsync(cancellation)).LastOrDefault();
        var manifest = new BackupManifest(
            BackupManifest.CurrentFormat,
            clock.GetUtcNow(),
            database.Engine.Name,
            migration,
            []
        );

        // The database goes first. A file is stored before any record names it and is never removed,
        // so the files found afterwards include all that this moment of the database needs.
        using var scratch = new ScratchFolder(folder);
        var dump = Directory.CreateDirectory(Path.Combine(scratch.Root, BackupManifest.DatabaseFolder)).FullName;
        await database.Engine.DumpAsync(dump);
        await Archives.WriteAsync(path, async archive =>
        {
            foreach (var (name, source) in Archives.FilesUnder(dump, scratch.Root).Concat(FolderContents()))
            {
                await using var content = File.OpenRead(source);
                manifest.Hashes[name] = await archive.AddAsync(name, content, cancellation);
            }

            manifest.AddTo(archive);
        });

        File.SetLastWriteTimeUtc(path, manifest.MadeAt.UtcDateTime);
        return
        [
            .. manifest
                .Hashes.Where(entry => IsStoredFile(entry.Key) && Path.GetFileName(entry.Key) != entry.Value)
                .Select(entry => $"The stored file {entry.Key} was altered. Run verify to see what it is."),
        ];
    }

    private static bool IsStoredFile(string name) => name.Split('/') is ["files", _, { Length: 64 }];

    private IEnumerable<(string Name, string Path)> FolderContents()
    {
        string[] folders = [folder.Files, folder.Keys, folder.Workflows, folder.Templates, folder.Outbox];
        string[] files = [folder.SettingsFile, folder.InstallationFile];
        return folders
            .SelectMany(directory => Archives.FilesUnder(directory, folder.Root))
            .Concat(files.Where(File.Exists).Select(file => (Path.GetFileName(file), file)));
    }

    // A slip of the keyboard must not put a backup in the place of the database, or of anything else.
    private static void RequireReplaceable(string path)
    {
        if (Directory.Exists(path) || Path.EndsInDirectorySeparator(path))
        {
            throw new RefusedException(
                $"{path} is a folder. Name the file to write, such as {Path.Combine(path, "backup.zip")}."
            );
        }

        if (new FileInfo(path) is { Exists: true, Length: > 0 } && !IsBackup(path))
        {
            throw new RefusedException($"{path} exists and is not a RegWorkflow backup, so it was left alone.");
        }
    }

    private static bool IsBackup(string path)
    {
        try
        {
            using var archive = ZipFile.OpenRead(path);
            return BackupManifest.Of(archive) is not null;
        }
        catch (InvalidDataException)
        {
            return false;
        }
    }
}
