using System.IO.Compression;
using System.Text;
using Microsoft.Playwright;
using RegWorkflow.Application.Examples;
using static Microsoft.Playwright.Assertions;

namespace RegWorkflow.Web.Tests.Documents;

public sealed class DocumentJourneyTests
{
    [Fact]
    public async Task A_manager_files_finds_renews_and_hands_over_the_records()
    {
        await using var server = await TestServer.StartWithExampleAsync();
        await using var manager = await Visitor.SignInAsync(server, ExampleLoader.Manager, TestServer.Password);
        await manager.ClickAsync("inspection binder");
        await manager.SeesAsync("What was due");
        await CheckAsync("binder");
        using (var binder = await DownloadAsync("Download the binder"))
        {
            Assert.NotNull(binder.GetEntry("Index.pdf"));
        }

        await manager.ClickAsync("Documents");
        await manager.SeesAsync("NOx span gas, cylinder EX-1041");
        await CheckAsync("documents");
        await manager.ClickAsync("Add documents");
        await manager.ChooseAsync("Type", "Gas cylinder certificate");
        await manager.FillAsync("Keep until", "1/4/2032");
        await manager.FillAsync("Expires on", "1/20/2027");
        await manager.UploadAsync(
            "Add files",
            [("broken.pdf", "%PDF-1.7 cut"), ("empty.txt", ""), ("CO_span.txt", "Cylinder <b>Quokka</b> 181 ppm")]
        );
        await manager.SeesAsync("CO_span.txt");
        await manager.SeesAsync("is damaged or is not a PDF");
        await manager.SeesAsync("empty.txt is empty");
        await CheckAsync("documents-add");

        await manager.FillAsync("Search everything", "quokka");
        await manager.Input("Search everything").PressAsync("Enter");
        await Expect(manager.Page.Locator("mark")).ToHaveTextAsync("Quokka");
        await manager.SeesAsync("<b>");
        await CheckAsync("search");
        await manager.ClickAsync("CO span");
        await manager.SeesAsync("in 16 days");
        await manager.FillAsync("New expiry date", "1/20/2030");
        await manager.UploadAsync("Add the new version", "CO_span_2.txt", "Cylinder Wombat 179 ppm");
        await manager.SeesAsync("Jan 20, 2030");
        await manager.SeesAsync("Cylinder Wombat");
        await manager.ClickAsync("Edit details");
        await Expect(manager.Input("Title")).ToBeFocusedAsync();
        await manager.FillAsync("Tags", "Span gas");
        await CheckAsync("document-edit");
        await manager.ClickAsync("Save");
        await Expect(manager.Page.Locator(".tag", new() { HasText = "span gas" })).ToBeVisibleAsync();
        await Expect(manager.Page.Locator(".mud-dialog")).ToHaveCountAsync(0);
        await CheckAsync("document");
        await manager.ClickAsync("Delete");
        await manager.FillAsync("Reason", "Tidying up");
        await manager.ClickAsync("Delete");
        await manager.SeesAsync("must be kept until January 4, 2032");

        await manager.GoToAsync("/settings/system");
        await manager.ClickAsync("Verify now");
        await manager.SeesAsync("are as they were written");
        await manager.ClickAsync("Back up now");
        await manager.SeesAsync("manual-2027-01-04");
        await CheckAsync("system");
        using var export = await DownloadAsync("Export everything");
        Assert.Contains(export.Entries, entry => entry.Name == "CO_span_2.txt");

        async Task CheckAsync(string name)
        {
            await manager.ScreenshotAsync(name);
            await manager.CheckAccessibilityAsync();
        }

        async Task<ZipArchive> DownloadAsync(string button) =>
            await ZipFile.OpenReadAsync(
                await (await manager.Page.RunAndWaitForDownloadAsync(() => manager.ClickAsync(button))).PathAsync()
            );
    }
}
