using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Data;

namespace RegWorkflow.Application.Search;

/// <summary>Makes the index anew from its sources.</summary>
public sealed class SearchRebuild
{
    private readonly Database _database;
    private readonly IEnumerable<ISearchSource> _sources;
    private readonly FileIndexing _files;

    internal SearchRebuild(Database database, IEnumerable<ISearchSource> sources, FileIndexing files) =>
        (_database, _sources, _files) = (database, sources, files);

    /// <returns>The number of items indexed.</returns>
    public async Task<int> RunAsync(Actor actor, CancellationToken cancellation = default)
    {
        var count = 0;

        // One transaction, or a document marked confidential meanwhile could be indexed as it was before.
        await using (var work = await _database.BeginAsync(actor))
        {
            await work.Db.RequireAdministratorAsync(actor);
            await work.Db.RunAsync($"DELETE FROM {Sql.Name(nameof(SearchEntry))}");
            await using var db = _database.Read();
            foreach (var source in _sources)
            {
                await foreach (var item in source.AllAsync(db).WithCancellation(cancellation))
                {
                    await SearchIndex.PutAsync(work, item);
                    work.Db.ChangeTracker.Clear();
                    count++;
                }
            }

            await work.CommitHousekeepingAsync();
        }

        while (await _files.ReadSomeAsync(cancellation) > 0) { }

        return count;
    }
}
