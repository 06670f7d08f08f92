using System.IO.Compression;
using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Files;

namespace RegWorkflow.Application.Operations;

/// <summary>Everything that the installation records, in formats that need no RegWorkflow to read.</summary>
public sealed class Export(DataFolder folder, Database database, DatabaseSetup setup, FileStore store)
{
    private const string ReadMe = """
        This is a full export from RegWorkflow.

        json/   One file for each table: a list of its records. These values are exact.
        csv/    The same records for a spreadsheet, in UTF-8. Text that a spreadsheet would take
                for a formula is preceded by an apostrophe.
        files/  Every stored file, as files/SHA-256/name. Records name a file by that hash.

        Records refer to each other by their Id. Days are written as 2027-04-08. A time with an
        offset is a moment; one without is the local time of its facility. Binary values, such
        as packed minute readings, are in Base64; the instrument files they came from are in files/.
        Passwords, keys and tokens are left out, so an export cannot be restored. A backup can.

        """;

    /// <returns>A sentence for each stored file that is missing or altered.</returns>
    public async Task<IReadOnlyList<string>> WriteAsync(
        Actor actor,
        string path,
        CancellationToken cancellation = default
    )
    {
        await setup.RequireCurrentAsync();
        await using var db = await database.ReadSnapshotAsync();
        await db.RequireAdministratorAsync(actor);
        if (Path.Exists(path) || Path.EndsInDirectorySeparator(path))
        {
            throw new RefusedException($"{path} exists or is a folder. Name a new file, such as export.zip.");
        }

        List<string> problems = [];
        await Archives.WriteAsync(path, async archive =>
        {
            await archive.AddTextAsync("README.txt", ReadMe);
            await ExportedTables.AddAsync(archive, db, cancellation);
            await AddFilesAsync(archive, db, problems, cancellation);
        });
        return problems;
    }

    public async Task<Download> DownloadAsync(Actor actor, CancellationToken cancellation = default)
    {
        await using (var db = database.Read())
        {
            await db.RequireAdministratorAsync(actor);
        }

        var content = await ScratchFolder.FileAsync(folder, path => WriteAsync(actor, path, cancellation));
        await using var work = await database.BeginAsync(actor);
        work.Audit(null, "Exported all data");
        await work.CommitAsync();
        return new("regworkflow-export.zip", content);
    }

    private async Task AddFilesAsync(
        ZipArchive archive,
        RegWorkflowDb db,
        List<string> problems,
        CancellationToken cancellation
    )
    {
        foreach (var content in await db.Set<StoredContent>().OrderBy(c => c.Hash).ToListAsync(cancellation))
        {
            StoredFile file = new(content.Hash, content.Name, content.Length);
            if (await archive.AddAsync($"files/{file.Hash}/{file.Name}", store, file, cancellation) is { } problem)
            {
                problems.Add($"The file {file.Name} (SHA-256 {file.Hash}) {problem}.");
            }
        }

        foreach (
            var (name, path) in new[] { folder.Workflows, folder.Templates }.SelectMany(own =>
                Archives.FilesUnder(own, folder.Root)
            )
        )
        {
            await archive.CreateEntryFromFileAsync(path, name, cancellation);
        }

        if (problems.Count > 0)
        {
            await archive.AddTextAsync("PROBLEMS.txt", string.Join('\n', problems));
        }
    }
}
