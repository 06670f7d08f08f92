using RegWorkflow.Application.Data;

namespace RegWorkflow.Application.Search;

/// <summary>Generated tsvector columns on the entries, with GIN indexes. Titles have their own, since an index holds no weights.</summary>
internal sealed class PostgresFullText : IFullText
{
    private const string ExcerptOptions =
        $"StartSel={IFullText.Start}, StopSel={IFullText.Stop}, MaxFragments=1, MinWords=20, MaxWords=32";

    private const string TitleWords =
        """to_tsvector('regworkflow', regexp_replace("Title", '[^[:alnum:]]+', ' ', 'g'))""";
    private const string TextWords =
        """to_tsvector('regworkflow', regexp_replace("Text", '[^[:alnum:]]+', ' ', 'g'))""";

    // As a word that nobody can type, the facility lets the index skip the matches at all others.
    private const string FacilityWord = """array_to_tsvector(ARRAY['@' || "FacilityId"::text])""";

    public async Task EnsureAsync(RegWorkflowDb db)
    {
        var index = db.Database.SqlQuery<bool>($"""SELECT to_regclass('search_title_words') IS NOT NULL AS "Value" """);
        if (await index.SingleAsync())
        {
            return;
        }

        // Words are split as FTS5 splits them: left alone, PostgreSQL takes RW-2027 for a negative number and
        // report.pdf for a host. Its English dictionary would drop "no" and "a", as in "Env-A".
        await db.RunAsync(
            $"""
            DROP TEXT SEARCH DICTIONARY IF EXISTS regworkflow_stems CASCADE;
            CREATE TEXT SEARCH DICTIONARY regworkflow_stems (TEMPLATE = snowball, Language = english);
            CREATE TEXT SEARCH CONFIGURATION regworkflow (COPY = english);
            ALTER TEXT SEARCH CONFIGURATION regworkflow ALTER MAPPING REPLACE english_stem WITH regworkflow_stems;
            ALTER TABLE "SearchEntry"
                ADD COLUMN "TitleWords" tsvector GENERATED ALWAYS AS ({TitleWords} || {FacilityWord}) STORED,
                ADD COLUMN "Words" tsvector GENERATED ALWAYS AS ({TitleWords} || {TextWords} || {FacilityWord}) STORED;
            CREATE INDEX search_title_words ON "SearchEntry" USING gin ("TitleWords");
            CREATE INDEX search_words ON "SearchEntry" USING gin ("Words");
            ANALYZE "SearchEntry";
            """
        );
    }

    public IQueryable<SearchMatch> Find(RegWorkflowDb db, SearchQuery query) =>
        db.Database.SqlQuery<SearchMatch>(
            $"""
            SELECT "Id", "SourceId", "Kind", "FacilityId", "CaseId", "Audience"
            FROM "SearchEntry", LATERAL (SELECT CASE WHEN {query.TitlesOnly} THEN "TitleWords" ELSE "Words" END AS words) chosen
            WHERE words @@ to_tsquery('regworkflow', {Expression(query)})
              AND ({query.Facilities.Count == 0} OR words @@ {AnyFacility(query)}::tsquery)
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
        var phrases = query.Phrases.Select(words =>
            words.Select((word, i) => Lexeme(word, query.AsBeginnings && i == words.Length - 1))
        );
        return string.Join(" & ", phrases.Select(words => $"({string.Join(" <-> ", words)})"));
    }

    private static string? AnyFacility(SearchQuery query) =>
        query.Facilities.Count == 0 ? null : string.Join(" | ", query.Facilities.Select(id => $"'@{id}'"));

    // An excerpt is cut from the text as written, where 802.03 is one word.
    private static string AnyWord(SearchQuery query) =>
        string.Join(
            " | ",
            query
                .Phrases.SelectMany(words => words.Append(string.Join('.', words)).Append(string.Join('-', words)))
                .Distinct()
                .Select(word => Lexeme(word, query.AsBeginnings))
        );

    private static string Lexeme(string word, bool asBeginning) => asBeginning ? $"'{word}':*" : $"'{word}'";
}
