using RegWorkflow.Application.Data;

namespace RegWorkflow.Application.Search;

/// <summary>An FTS5 table that takes its content from the entries, and that triggers keep in step with them.</summary>
internal sealed class SqliteFullText : IFullText
{
    private const string Add =
        "INSERT INTO SearchWords (rowid, Title, Text, FacilityId) VALUES (new.Id, new.Title, new.Text, new.FacilityId);";
    private const string Remove = """
        INSERT INTO SearchWords (SearchWords, rowid, Title, Text, FacilityId)
        VALUES ('delete', old.Id, old.Title, old.Text, old.FacilityId);
        """;

    public async Task EnsureAsync(RegWorkflowDb db)
    {
        // A migration that rebuilds the entries' table drops its triggers with it.
        var names = db.Database.SqlQuery<string>($"SELECT name AS Value FROM sqlite_schema");
        if (await names.ContainsAsync("SearchEntryAdded"))
        {
            return;
        }

        await db.RunAsync(
            $"""
            DROP TABLE IF EXISTS SearchWords;
            CREATE VIRTUAL TABLE SearchWords USING fts5(
                Title, Text, FacilityId, content = SearchEntry, content_rowid = Id, tokenize = 'porter unicode61');
            CREATE TRIGGER SearchEntryAdded AFTER INSERT ON SearchEntry BEGIN {Add} END;
            CREATE TRIGGER SearchEntryRemoved AFTER DELETE ON SearchEntry BEGIN {Remove} END;
            CREATE TRIGGER SearchEntryChanged AFTER UPDATE OF Title, Text, FacilityId ON SearchEntry
                BEGIN {Remove} {Add} END;
            INSERT INTO SearchWords (SearchWords) VALUES ('rebuild');
            """
        );
    }

    // Ordered by the rowid of FTS5 itself, a query stops at its last result instead of visiting every match.
    public IQueryable<SearchMatch> Find(RegWorkflowDb db, SearchQuery query) =>
        db.Database.SqlQuery<SearchMatch>(
            $"""
            SELECT SearchWords.rowid AS Id, e.SourceId, e.Kind, e.FacilityId, e.CaseId, e.Audience
            FROM SearchWords CROSS JOIN SearchEntry e ON e.Id = SearchWords.rowid
            WHERE SearchWords MATCH {Expression(query)}
            """
        );

    public IQueryable<string> Excerpt(RegWorkflowDb db, SearchQuery query, long entryId) =>
        db.Database.SqlQuery<string>(
            $"""
            SELECT snippet(SearchWords, 1, {IFullText.Start}, {IFullText.Stop}, '…', 32) AS Value
            FROM SearchWords WHERE SearchWords MATCH {Expression(query with { Facilities = [] })} AND rowid = {entryId}
            """
        );

    private static string Expression(SearchQuery query)
    {
        var phrases = query.Phrases.Select(words => $"\"{string.Join(' ', words)}\"{(query.AsBeginnings ? "*" : "")}");
        var words = $"{(query.TitlesOnly ? "Title" : "{Title Text}")} : ({string.Join(" AND ", phrases)})";

        // The last group of an id is random, and is one word to the tokenizer.
        var facilities = query.Facilities.Select(id => $"\"{id.ToString()[^12..]}\"");
        return query.Facilities.Count == 0 ? words : $"FacilityId : ({string.Join(" OR ", facilities)}) AND {words}";
    }
}
