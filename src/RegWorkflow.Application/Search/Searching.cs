using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Documents;
using RegWorkflow.Application.Facilities;

namespace RegWorkflow.Application.Search;

public sealed record ExcerptPart(string Text, bool IsMatch);

public sealed record SearchHit(
    SearchKind Kind,
    string Title,
    string Link,
    string Facility,
    DateOnly On,
    IReadOnlyList<ExcerptPart> Excerpt
);

/// <param name="HasMore">True when more matched than are listed.</param>
public sealed record SearchResults(IReadOnlyList<SearchHit> Hits, bool HasMore);

/// <summary>One search over all that the actor may see.</summary>
public sealed class Searching
{
    public const int PageSize = 25;
    public const int MostHits = 200;
    private const int MostFacilitiesNamed = 50;

    // An item usually has a few entries, and at most a few hundred.
    private const int UsualEntries = 4;
    private const int MostEntries = 5_000;

    private readonly Database _database;
    private readonly IFullText _fullText;

    internal Searching(Database database, IFullText fullText) => (_database, _fullText) = (database, fullText);

    /// <summary>Lists matches in titles first, then matches in text, the newer before the older.</summary>
    public async Task<SearchResults> FindAsync(Actor actor, string text, SearchKind? kind = null, int count = PageSize)
    {
        var query = SearchQuery.Parse(text);
        var kindName = kind?.ToString();
        count = Math.Clamp(count, 1, MostHits);
        await using var db = await _database.ReadSnapshotAsync();
        query = query with { Facilities = await FewFacilitiesAsync(db, actor) };
        var (inTitles, all) = await MatchAsync();
        if (all.Count == 0)
        {
            query = query with { AsBeginnings = true };
            (inTitles, all) = await MatchAsync();
        }

        var listed = inTitles.Concat(all).DistinctBy(match => match.SourceId).ToList();
        var ids = listed.Take(count).Select(match => match.Id).ToList();
        var rows = await (
            from entry in db.Set<SearchEntry>()
            join facility in db.Set<Facility>() on entry.FacilityId equals facility.Id
            where ids.Contains(entry.Id)
            select new
            {
                entry.Id,
                entry.Kind,
                entry.Title,
                entry.Link,
                entry.On,
                Facility = facility.Name,
            }
        ).ToListAsync();

        List<SearchHit> hits = [];
        foreach (
            var row in rows.OrderBy(r => !inTitles.Exists(m => m.Id == r.Id))
                .ThenByDescending(r => r.On)
                .ThenByDescending(r => r.Id)
        )
        {
            var excerpt = (await _fullText.Excerpt(db, query, row.Id).ToListAsync()).Single();
            hits.Add(new(row.Kind, row.Title, row.Link, row.Facility, row.On, Split(excerpt)));
        }

        return new(hits, listed.Count > count);

        async Task<(List<SearchMatch>, List<SearchMatch>)> MatchAsync() =>
            query.Phrases.Count == 0
                ? ([], [])
                : (await NewestAsync(query with { TitlesOnly = true }), await NewestAsync(query));

        Task<List<SearchMatch>> NewestAsync(SearchQuery wanted) =>
            NewestItemsAsync(
                Visible(db, actor, _fullText.Find(db, wanted))
                    .Where(match => kindName == null || match.Kind == kindName),
                count + 1
            );
    }

    // PostgreSQL works out all the rows asked for, however few are read, so the first request is for few.
    private static async Task<List<SearchMatch>> NewestItemsAsync(IQueryable<SearchMatch> matches, int count)
    {
        var newest = matches.OrderByDescending(match => match.Id);
        var few = await newest.Take(count * UsualEntries).ToListAsync();
        var items = few.DistinctBy(match => match.SourceId).Take(count).ToList();
        return items.Count == count || few.Count < count * UsualEntries
            ? items
            : await newest
                .Take(MostEntries)
                .AsAsyncEnumerable()
                .DistinctBy(match => match.SourceId)
                .Take(count)
                .ToListAsync();
    }

    private static IQueryable<SearchMatch> Visible(RegWorkflowDb db, Actor actor, IQueryable<SearchMatch> matches)
    {
        var staffed = db.FacilitiesOf(actor, Permission.View);
        var trusted = db.ConfidentialFacilitiesOf(actor);
        var cases = db.CasesOf(actor, Permission.View);
        return matches.Where(match =>
            match.Audience == nameof(SearchAudience.Confidential)
                ? trusted.Contains(match.FacilityId)
                : staffed.Contains(match.FacilityId)
                    || (match.Audience == nameof(SearchAudience.Case) && cases.Any(c => c.Id == match.CaseId))
        );
    }

    // Naming a user's few facilities to the engine spares it the matches at hundreds of others.
    private static async Task<IReadOnlyList<Guid>> FewFacilitiesAsync(RegWorkflowDb db, Actor actor)
    {
        var own = await db.Set<Membership>()
            .Where(m => m.UserId == actor.UserId)
            .Select(m => m.FacilityId)
            .Distinct()
            .ToListAsync();
        return own.Count > MostFacilitiesNamed || await db.IsAdministratorAsync(actor) ? [] : own;
    }

    private static List<ExcerptPart> Split(string excerpt) =>
        [
            .. excerpt
                .Split([IFullText.Start, IFullText.Stop], StringSplitOptions.None)
                .Select((text, index) => new ExcerptPart(text, IsMatch: index % 2 == 1))
                .Where(part => part.Text.Length > 0),
        ];
}
