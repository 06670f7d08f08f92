using RegWorkflow.Application.Data;

namespace RegWorkflow.Application.Search;

/// <summary>Keeps the index in step with its sources, inside the transaction that changes them.</summary>
internal static class SearchIndex
{
    private const int Readings = 3;
    private const int LongestTitle = 500;

    public static async Task PutAsync(Work work, SearchItem item)
    {
        var entries = await work
            .Db.Set<SearchEntry>()
            .Where(e => e.SourceId == item.SourceId)
            .OrderBy(e => e.Id)
            .ToListAsync();
        var (own, fromFiles) = (entries.FindAll(e => !e.IsFromFile), entries.FindAll(e => e.IsFromFile));
        var passages = Passages.Of(item.Text).DefaultIfEmpty("").ToList();
        work.Db.RemoveRange(own.Skip(passages.Count));
        while (own.Count < passages.Count)
        {
            own.Add(work.Db.Add(new SearchEntry { SourceId = item.SourceId, IsFromFile = false }).Entity);
        }

        foreach (var (entry, passage) in own.Zip(passages))
        {
            entry.Text = passage;
        }

        var files = item.Files.Where(FileText.CanRead).ToList();
        if (!own[0].Files.SequenceEqual(files))
        {
            work.Db.RemoveRange(fromFiles);
            fromFiles.Clear();
            own[0].Files = files;
            own[0].ReadingsLeft = files.Count > 0 ? Readings : 0;
        }

        foreach (var entry in own.Take(passages.Count).Concat(fromFiles))
        {
            Describe(entry, item);
        }

        // Saved at once, so that a second call in the same transaction finds these entries.
        await work.Db.SaveChangesAsync();
    }

    public static Task RemoveAsync(Work work, Guid sourceId) =>
        work.Db.Set<SearchEntry>().Where(entry => entry.SourceId == sourceId).ExecuteDeleteAsync();

    /// <summary>Adds the text of the files that an item's first entry names.</summary>
    public static void AddFileText(Work work, SearchEntry first, IEnumerable<string> passages)
    {
        var item = new SearchItem(first.SourceId, first.Kind, first.FacilityId, first.Title, "", first.Link, first.On)
        {
            CaseId = first.CaseId,
            Audience = first.Audience,
        };
        foreach (var passage in passages)
        {
            Describe(
                work.Db.Add(
                    new SearchEntry
                    {
                        SourceId = first.SourceId,
                        IsFromFile = true,
                        Text = passage,
                    }
                ).Entity,
                item
            );
        }

        first.ReadingsLeft = 0;
    }

    private static void Describe(SearchEntry entry, SearchItem item)
    {
        entry.Kind = item.Kind;
        entry.FacilityId = item.FacilityId;
        entry.CaseId = item.CaseId;
        entry.Audience = item.Audience;
        entry.On = item.On;
        entry.Link = item.Link;
        entry.Title = item.Title.Length > LongestTitle ? item.Title[..LongestTitle] : item.Title;
    }
}
