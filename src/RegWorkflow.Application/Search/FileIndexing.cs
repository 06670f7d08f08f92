using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Files;
using RegWorkflow.Application.Sweeps;

namespace RegWorkflow.Application.Search;

/// <summary>Adds the text of files to the index. Parsing is slow, so it happens between transactions.</summary>
internal sealed class FileIndexing(Database database, FileStore store) : ISweepStep
{
    // A backlog is spread over several sweeps, so that it holds back no notice.
    private const int MostPerSweep = 100;

    public SweepStage Stage => SweepStage.Maintain;

    public async Task RunAsync(CancellationToken cancellation) => await ReadSomeAsync(cancellation);

    /// <returns>The number of items that it took up.</returns>
    public async Task<int> ReadSomeAsync(CancellationToken cancellation)
    {
        await using var db = database.Read();
        var unread = db.Set<SearchEntry>().Where(entry => entry.ReadingsLeft > 0);
        var sources = await unread
            .OrderByDescending(entry => entry.ReadingsLeft)
            .Select(entry => entry.SourceId)
            .Take(MostPerSweep)
            .ToListAsync(cancellation);
        foreach (var source in sources)
        {
            cancellation.ThrowIfCancellationRequested();
            await ReadAsync(source);
        }

        return sources.Count;
    }

    /// <summary>Reads an item's unread files now.</summary>
    /// <returns>A sentence for each file that could not be read in full.</returns>
    public async Task<IReadOnlyList<string>> ReadAsync(Guid sourceId)
    {
        if (await TakeUpAsync(sourceId) is not { } taken)
        {
            return [];
        }

        List<string> passages = [];
        List<string> problems = [];
        foreach (var file in taken.Files.Where(file => File.Exists(store.PathOf(file.Hash))))
        {
            var text = await FileText.ReadAsync(store, file);
            passages.AddRange(Passages.Of(text.Text));
            if (text.Problem is not null)
            {
                problems.Add($"{file.Name} is kept as it came. It {text.Problem}.");
            }
        }

        await using var work = await database.BeginAsync(Actor.System);
        var entries = work.Db.Set<SearchEntry>();
        if (await entries.FindAsync(taken.Id) is { } first && first.Files.SequenceEqual(taken.Files))
        {
            await entries.Where(entry => entry.SourceId == sourceId && entry.IsFromFile).ExecuteDeleteAsync();
            SearchIndex.AddFileText(work, first, passages);
            await work.CommitHousekeepingAsync();
        }

        return problems;
    }

    private async Task<SearchEntry?> TakeUpAsync(Guid sourceId)
    {
        await using var work = await database.BeginAsync(Actor.System);
        var first = await work
            .Db.Set<SearchEntry>()
            .SingleOrDefaultAsync(e => e.SourceId == sourceId && e.ReadingsLeft > 0);
        if (first is not null)
        {
            first.ReadingsLeft--;
            await work.CommitHousekeepingAsync();
        }

        return first;
    }
}
