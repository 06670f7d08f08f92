using Microsoft.EntityFrameworkCore;
using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Audit;
using RegWorkflow.Application.Documents;
using RegWorkflow.Application.Obligations;
using static RegWorkflow.Application.Tests.Documents.TestDocuments;

namespace RegWorkflow.Application.Tests.Documents;

public sealed class DocumentAccessTests
{
    [Fact]
    public async Task The_list_the_download_and_the_search_show_each_role_the_same()
    {
        await using var app = await TestApp.StartAsync();
        var (plant, other) = (await TestPlant.AddAsync(app), await TestPlant.AddAsync(app, "Other Example Mill"));
        var contracted = await app.AddContractedCaseAsync(plant);
        var ids = new Dictionary<string, Guid>
        {
            ["case"] = await app.UploadAsync(plant, Text("case.txt", "nozzle 1"), new() { CaseId = contracted.Id }),
            ["plain"] = await app.UploadAsync(plant, Text("plain.txt", "nozzle 2")),
            ["secret"] = await app.UploadAsync(plant, Text("secret.txt", "nozzle 3"), new() { CaseId = contracted.Id }),
        };
        await app.ChangeAsync(plant.Manager, ids["secret"], details => details.IsConfidential = true);

        await AssertSeesAsync(plant.Manager, "case", "plain", "secret");
        await AssertSeesAsync(plant.Official, "case", "plain", "secret");
        await AssertSeesAsync(plant.Viewer, "case", "plain");
        await AssertSeesAsync(plant.Contractor, "case");
        await AssertSeesAsync(other.Manager);
        await AssertSeesAsync(new Actor(Guid.NewGuid(), "Example Stranger"));

        async Task AssertSeesAsync(Actor actor, params string[] titles)
        {
            var listed = await app.Get<DocumentLibrary>().ListAsync(actor, new(), new());
            Assert.Equal(titles, listed.Items.Select(row => row.Document.Title).Order());
            Assert.Equal(titles, (await app.FindTitlesAsync(actor, "nozzle")).Order());
            foreach (var (title, id) in ids)
            {
                Assert.Equal(
                    titles.Contains(title),
                    await Record.ExceptionAsync(() => app.ReadAsync(actor, id)) is not NotAllowedException
                );
            }
        }
    }

    [Fact]
    public async Task A_contractor_files_under_their_case_only_and_changes_nothing_of_the_plant()
    {
        await using var app = await TestApp.StartAsync();
        var (plant, other) = (await TestPlant.AddAsync(app), await TestPlant.AddAsync(app, "Other Example Mill"));
        var underCase = new DocumentDetails { CaseId = (await app.AddContractedCaseAsync(plant)).Id };
        var plants = await app.UploadAsync(plant, Text("a.txt", "a"), underCase);
        var own = await app.UploadAsync(plant, Text("b.txt", "b"), underCase, plant.Contractor);
        var (uploads, file) = (app.Get<DocumentUploads>(), Text("c.txt", "c"));

        await uploads.AddVersionAsync(plant.Contractor, own, file);

        await Assert.ThrowsAsync<NotAllowedException>(() => uploads.AddVersionAsync(plant.Contractor, plants, file));
        await Assert.ThrowsAsync<NotAllowedException>(() => app.UploadAsync(plant, file, new(), plant.Contractor));
        await Assert.ThrowsAsync<NotAllowedException>(() => app.UploadAsync(plant, file, underCase, plant.Viewer));
        await Assert.ThrowsAsync<NotAllowedException>(() =>
            app.Get<DocumentFiling>().DeleteAsync(plant.Contractor, own, "x")
        );
        await Assert.ThrowsAsync<RefusedException>(() => app.UploadAsync(other, file, underCase, plant.Contractor));
        await Assert.ThrowsAsync<RefusedException>(() =>
            app.UploadAsync(plant, file, new() { DeviceId = other.Boiler.Id })
        );
    }

    [Fact]
    public async Task A_confidential_title_reaches_neither_the_deadlines_nor_the_history()
    {
        await using var app = await TestApp.StartAsync();
        var plant = await TestPlant.AddAsync(app);
        var id = await app.UploadAsync(
            plant,
            Text("recipe.txt", "1"),
            new() { IsConfidential = true, ExpiresOn = app.Today }
        );

        await app.ChangeAsync(plant.Manager, id, details => details.Title = "New recipe");

        await using var db = app.Read();
        var history = await db.Set<AuditEntry>().Select(entry => entry.Summary + entry.Details).ToListAsync();
        Assert.Equal(2, history.Count);
        Assert.All(history.Append((await db.Set<Obligation>().SingleAsync()).Subject), text =>
            Assert.DoesNotContain("recipe", text)
        );
    }
}
