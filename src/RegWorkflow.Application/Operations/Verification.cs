using System.Data.Common;
using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Audit;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Documents;
using RegWorkflow.Application.Files;
using RegWorkflow.Application.Submissions;

namespace RegWorkflow.Application.Operations;

/// <param name="AuditHash">The hash of the last entry. Noted elsewhere, it later proves the history up to that entry.</param>
/// <param name="Problems">What has changed or is missing, a sentence each.</param>
public sealed record VerificationReport(long AuditEntries, string AuditHash, int Files, IReadOnlyList<string> Problems);

/// <summary>Checks the database, the audit chain and every stored file. It changes nothing.</summary>
public sealed class Verification(Database database, DatabaseSetup setup, FileStore store)
{
    public async Task<VerificationReport> RunAsync(Actor actor, CancellationToken cancellation = default)
    {
        List<string> problems = [];
        try
        {
            await setup.RequireCurrentAsync();
            await using var db = await database.ReadSnapshotAsync();
            await db.RequireAdministratorAsync(actor);
            problems.AddRange((await database.Engine.FindDamageAsync()).Select(d => $"The database is damaged: {d}."));

            var end = await db.Set<Installation>().SingleOrDefaultAsync(cancellation) ?? new();
            problems.AddRange(await AuditChain.FindBreaksAsync(db, end).ToListAsync(cancellation));

            var files = await FilesAsync(db);
            foreach (var file in files)
            {
                cancellation.ThrowIfCancellationRequested();
                if (await ProblemOfAsync(file) is { } problem)
                {
                    problems.Add($"The file {file.Name} (SHA-256 {file.Hash}) {problem}.");
                }
            }

            return new(end.AuditSequence, end.AuditHash, files.Count, problems);
        }
        catch (Exception unreadable)
            when (unreadable is DbException or FormatException or System.Text.Json.JsonException)
        {
            return new(0, "", 0, [.. problems, $"The database cannot be read: {unreadable.Message}"]);
        }
    }

    // The records that matter most are asked too, so that a file struck from the store's own list is still missed.
    private static async Task<List<StoredFile>> FilesAsync(RegWorkflowDb db)
    {
        var listed = await db.Set<StoredContent>().Select(c => new StoredFile(c.Hash, c.Name, c.Length)).ToListAsync();
        var submitted = (await db.Set<Submission>().ToListAsync()).SelectMany(submission =>
            submission.Enclosures.Append(submission.File).Append(submission.Delivery?.Proof).OfType<StoredFile>()
        );
        var documents = (await db.Set<Document>().Select(document => document.Versions).ToListAsync()).SelectMany(
            versions => versions.Select(version => version.File)
        );
        return [.. submitted.Concat(documents).Concat(listed).DistinctBy(file => file.Hash)];
    }

    private async Task<string?> ProblemOfAsync(StoredFile file)
    {
        try
        {
            return await FileStore.HashOfAsync(store.PathOf(file.Hash)) == file.Hash ? null : "was altered";
        }
        catch (Exception absent)
            when (absent is FileNotFoundException or DirectoryNotFoundException or NotAllowedException)
        {
            return "is missing";
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            return $"cannot be read: {failure.Message.TrimEnd('.')}";
        }
    }
}
