using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Files;
using RegWorkflow.Application.Search;
using RegWorkflow.Application.Tests.Documents;
using static RegWorkflow.Application.Tests.Documents.TestDocuments;

namespace RegWorkflow.Application.Tests.Search;

public sealed class SearchTests
{
    [Fact]
    public async Task Words_inside_a_pdf_are_found_and_marked_in_an_excerpt()
    {
        await using var app = await TestApp.StartAsync();
        var plant = await TestPlant.AddAsync(app);
        var id = await app.UploadAsync(
            plant,
            Bytes("report.pdf", PdfOf("First page.", "The probe was leak checked twice."))
        );

        var hit = Assert.Single((await app.Get<Searching>().FindAsync(plant.Viewer, "PROBES")).Hits);

        Assert.Equal((SearchKind.Document, $"documents/{id}", "Example Mill"), (hit.Kind, hit.Link, hit.Facility));
        Assert.Equal("probe", Assert.Single(hit.Excerpt, part => part.IsMatch).Text);
        Assert.Contains("probe was leak checked", string.Concat(hit.Excerpt.Select(part => part.Text)));
    }

    [Fact]
    public async Task A_case_is_found_and_shown_by_the_words_of_its_facts()
    {
        await using var app = await TestApp.StartAsync();
        var plant = await TestPlant.AddAsync(app);
        await CaseFlow.OpenAsync(app, plant, "quarterly-audit", ("quarter", "2027Q1"), ("audit", "cga"));

        var hit = Assert.Single((await app.Get<Searching>().FindAsync(plant.Viewer, "cylinder")).Hits);

        var excerpt = string.Concat(hit.Excerpt.Select(part => part.Text));

        // PostgreSQL ends an excerpt before a short last word.
        var end = TestPostgres.IsChosen ? "" : " (CGA)";
        Assert.EndsWith($"Q1 2027 · Gaseous · Cylinder gas audit{end}", excerpt, StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_query_is_words_and_phrases_and_never_the_engines_syntax()
    {
        await using var app = await TestApp.StartAsync();
        var plant = await TestPlant.AddAsync(app);
        await app.UploadAsync(
            plant,
            Text("letter.txt", "Case RW-2027-0012 under Env-A 802.03(a): NO₂ and the ﬂow of O'Example's stack.")
        );
        string[] found =
        [
            "RW-2027-0012",
            "0012",
            "env-a 802.03",
            "no2",
            "flow stack",
            "\"the flow\"",
            "“the flow”",
            "O'Example",
            "sta",
            "letter stack",
            "flow*",
            "(flow",
            "flow\"",
            "-flow",
            "^flow & !stack",
            "flow\0",
            "flow \uD800",
            "flow AND",
        ];
        string[] notFound =
        [
            "RW-2027-0013",
            "\"flow the\"",
            "flow OR absent",
            "flow NOT absent",
            "Text:flow",
            "NEAR(flow stack)",
            "'; DROP TABLE x; --",
            "",
            " ",
            "\"\"",
            "*",
            "%",
            "\\",
            plant.Id.ToString()[^12..],
        ];

        foreach (var query in found.Concat(notFound))
        {
            Assert.True(found.Contains(query) == (await app.FindTitlesAsync(plant.Viewer, query)).Length > 0, query);
        }

        Assert.Empty(await app.FindTitlesAsync(plant.Viewer, new string('x', 300)));
        await Assert.ThrowsAsync<RefusedException>(() => app.FindTitlesAsync(plant.Viewer, new string('x', 301)));
    }

    [Fact]
    public async Task A_long_text_is_one_result_and_is_searched_to_its_end()
    {
        await using var app = await TestApp.StartAsync();
        var plant = await TestPlant.AddAsync(app);
        var text = string.Join(' ', Enumerable.Range(0, 20_000).Select(n => $"w{n} run"));
        await app.UploadAsync(plant, Text("long.txt", text));
        var atTheCut = string.Join(' ', text[29_960..30_040].Split(' ')[1..^1]);

        foreach (var query in new[] { "run", "w19999", $"\"{atTheCut}\"" })
        {
            Assert.Equal(["long"], await app.FindTitlesAsync(plant.Viewer, query));
        }
    }

    [Fact]
    public async Task A_text_of_many_passages_does_not_crowd_out_an_older_one()
    {
        await using var app = await TestApp.StartAsync();
        var plant = await TestPlant.AddAsync(app);
        await app.UploadAsync(plant, Text("short.txt", "run"));
        await app.UploadAsync(plant, Text("long.txt", string.Join(' ', Enumerable.Repeat("run", 150_000))));

        var found = await app.Get<Searching>().FindAsync(plant.Viewer, "run", count: 2);

        Assert.Equal(["long", "short"], found.Hits.Select(hit => hit.Title));
    }

    [Fact]
    public async Task Titles_come_first_then_the_newest_and_the_rest_is_announced()
    {
        await using var app = await TestApp.StartAsync();
        var plant = await TestPlant.AddAsync(app);
        foreach (var (name, text) in new[] { ("opacity", "1"), ("older", "opacity 2"), ("newer", "opacity 3") })
        {
            await app.UploadAsync(plant, Text($"{name}.txt", text));
        }

        var two = await app.Get<Searching>().FindAsync(plant.Viewer, "opacity", count: 2);

        Assert.Equal(["opacity", "newer"], two.Hits.Select(hit => hit.Title));
        Assert.True(two.HasMore);
        Assert.False((await app.Get<Searching>().FindAsync(plant.Viewer, "opacity", count: 3)).HasMore);
        Assert.Empty((await app.Get<Searching>().FindAsync(plant.Viewer, "opacity", SearchKind.Case)).Hits);
    }

    [Fact]
    public async Task An_attachment_is_read_by_the_sweep_and_stays_with_the_staff()
    {
        await using var app = await TestApp.StartAsync();
        var plant = await TestPlant.AddAsync(app);
        var item = new SearchItem(Guid.NewGuid(), SearchKind.Correspondence, plant.Id, "Letter", "", "", app.Today)
        {
            CaseId = (await app.AddContractedCaseAsync(plant)).Id,
            Files = [await app.Get<FileStore>().SaveAsync("a.pdf", PdfOf("Approved"))],
        };
        await using (var work = await app.Get<Database>().BeginAsync(Actor.System))
        {
            await SearchIndex.PutAsync(work, item);
            await work.CommitHousekeepingAsync();
        }

        await app.Get<FileIndexing>().RunAsync(default);

        Assert.Equal(["Letter"], await app.FindTitlesAsync(plant.Viewer, "approved"));
        Assert.Empty(await app.FindTitlesAsync(plant.Contractor, "approved"));
    }

    [Fact]
    public async Task A_lost_index_is_rebuilt_from_its_sources()
    {
        await using var app = await TestApp.StartAsync();
        var plant = await TestPlant.AddAsync(app);
        var id = await app.UploadAsync(plant, Bytes("report.pdf", PdfOf("Impinger")));
        await using (var work = await app.Get<Database>().BeginAsync(Actor.System))
        {
            await SearchIndex.RemoveAsync(work, id);
            await work.CommitHousekeepingAsync();
        }

        Assert.Empty(await app.FindTitlesAsync(plant.Viewer, "impinger"));
        await Assert.ThrowsAsync<NotAllowedException>(() => app.Get<SearchRebuild>().RunAsync(plant.Manager));
        Assert.Equal(1, await app.Get<SearchRebuild>().RunAsync(Actor.System));
        Assert.Equal(["report"], await app.FindTitlesAsync(plant.Viewer, "impinger"));
    }
}
