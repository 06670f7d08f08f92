using RegWorkflow.Application.Data;

namespace RegWorkflow.Application.Search;

/// <summary>A generated tsvector column on the entries, with a GIN index.</summary>
internal sealed class PostgresFullText : IFullText
{
    private const string ExcerptOptions =
        $"StartSel={IFullText.Start}, StopSel={IFullText.Stop}, MaxFragments=1, MinWords=20, MaxWords=32";

    public async Task EnsureAsync(RegWorkflowDb db)
    {
        var index = db.Database.SqlQuery<bool>($"""SELECT to_regclass('search_words') IS NOT NULL AS "Value" """);
        if (await index.SingleAsync())
        {
            return;
        }

        // Words are split as FTS5 splits them: left alone, PostgreSQL takes RW-2027 for a negative number and
        // report.pdf for a host. Its English dictionary would drop "no" and "a", as in "Env-A".
        await db.RunAsync(
            """
            DROP TEXT SEARCH DICTIONARY IF EXISTS regworkflow_stems CASCADE;
            CREATE TEXT SEARCH DICTIONARY regworkflow_stems (TEMPLATE = snowball, Language = english);
            CREATE TEXT SEARCH CONFIGURATION regworkflow (COPY = english);
            ALTER TEXT SEARCH CONFIGURATION regworkflow ALTER MAPPING REPLACE english_stem WITH regworkflow_stems;
            ALTER TABLE "SearchEntry" ADD COLUMN "Words" tsvector GENERATED ALWAYS AS (
                setweight(to_tsvector('regworkflow', regexp_replace("Title", '[^[:alnum:]]+', ' ', 'g')), 'A')
                || to_tsvector('regworkflow', regexp_replace("Text", '[^[:alnum:]]+', ' ', 'g'))) STORED;
            CREATE INDEX search_words ON "SearchEntry" USING gin ("Words");
            """
        );
    }

    public IQueryable<SearchMatch> Find(RegWorkflowDb db, SearchQuery query) =>
        db.Database.SqlQuery<SearchMatch>(
            $"""
            SELECT "Id", "SourceId", "Kind", "FacilityId", "CaseId", "Audience" FROM "SearchEntry"
            WHERE "Words" @@ to_tsquery('regworkflow', {Expression(query)})
              AND ({query.Facilities.Count == 0} OR "FacilityId" = ANY({query.Facilities.ToArray()}))
            """
        );

    public IQueryable<string> Excerpt(RegWorkflowDb db, SearchQuery query, long entryId) =>
        db.Database.SqlQuery<string>(
            $"""
            SELECT ts_headline('regworkflow', "Text", to_tsquery('regworkflow', {AnyWord(
                query
            )}), {ExcerptOptions}) AS "Value"
            FROM "SearchEntry" WHERE "Id" = {entryId}
            """
        );

    private static string Expression(SearchQuery query)
    {
        var weight = query.TitlesOnly ? "A" : "";
        var phrases = query.Phrases.Select(words =>
            words.Select((word, i) => Lexeme(word, (query.AsBeginnings && i == words.Length - 1 ? "*" : "") + weight))
        );
        return string.Join(" & ", phrases.Select(words => $"({string.Join(" <-> ", words)})"));
    }

    // An excerpt is cut from the text as written, where 802.03 is one word.
    private static string AnyWord(SearchQuery query) =>
        string.Join(
            " | ",
            query
                .Phrases.SelectMany(words => words.Append(string.Join('.', words)).Append(string.Join('-', words)))
                .Distinct()
                .Select(word => Lexeme(word, query.AsBeginnings ? "*" : ""))
        );

    private static string Lexeme(string word, string marks) => marks.Length == 0 ? $"'{word}'" : $"'{word}':{marks}";
}
