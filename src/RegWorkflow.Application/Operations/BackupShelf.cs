using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Data;

namespace RegWorkflow.Application.Operations;

public sealed record ShelvedBackup(string Name, DateTimeOffset MadeAt, long Length);

/// <param name="IsBesideTheData">True where the folder lies in the data folder, and would be lost with it.</param>
public sealed record BackupList(string Folder, bool IsBesideTheData, int Keep, IReadOnlyList<ShelvedBackup> Backups);

/// <summary>The folder of backups, for administrators. A backup holds the keys, so none is offered as a download.</summary>
public sealed class BackupShelf
{
    private readonly DataFolder _folder;
    private readonly Database _database;
    private readonly ScheduledBackups _backups;
    private readonly BackupSettings _settings;

    internal BackupShelf(DataFolder folder, Database database, ScheduledBackups backups, BackupSettings settings) =>
        (_folder, _database, _backups, _settings) = (folder, database, backups, settings);

    public async Task<BackupList> ListAsync(Actor actor)
    {
        await RequireAdministratorAsync(actor);
        var shelf = new DirectoryInfo(_backups.Folder);
        var files = (shelf.Exists ? shelf.GetFiles("*.zip") : []).OrderByDescending(file => file.LastWriteTimeUtc);
        return new(
            shelf.FullName,
            shelf.FullName.StartsWith(
                Path.TrimEndingDirectorySeparator(_folder.Root) + Path.DirectorySeparatorChar,
                StringComparison.Ordinal
            ),
            _settings.Keep,
            [.. files.Select(file => new ShelvedBackup(file.Name, file.LastWriteTimeUtc, file.Length))]
        );
    }

    /// <returns>A sentence for each stored file that was found damaged.</returns>
    public async Task<IReadOnlyList<string>> AddAsync(Actor actor, CancellationToken cancellation = default)
    {
        await RequireAdministratorAsync(actor);
        try
        {
            return await _backups.ExtraAsync("manual", cancellation);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new RefusedException($"The backup was not written. {failure.Message}");
        }
    }

    private async Task RequireAdministratorAsync(Actor actor)
    {
        await using var db = _database.Read();
        await db.RequireAdministratorAsync(actor);
    }
}
