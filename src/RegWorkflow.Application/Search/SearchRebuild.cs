using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Data;

namespace RegWorkflow.Application.Search;

/// <summary>Makes the index anew from its sources.</summary>
public sealed class SearchRebuild(Database database, IServiceProvider services)
{
    /// <returns>The number of items indexed.</returns>
    public async Task<int> RunAsync(Actor actor, CancellationToken cancellation = default)
    {
        var count = 0;

        // One transaction, or a document marked confidential meanwhile could be indexed as it was before.
        await using (var work = await database.BeginAsync(actor))
        {
            await work.Db.RequireAdministratorAsync(actor);
            await work.Db.RunAsync($"DELETE FROM {Sql.Name(nameof(SearchEntry))}");
            await using var db = database.Read();
            foreach (var source in services.GetServices<ISearchSource>())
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

        var files = services.GetRequiredService<FileIndexing>();
        while (await files.ReadSomeAsync(cancellation) > 0) { }

        return count;
    }
}
