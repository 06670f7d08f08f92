using System.Text.RegularExpressions;
using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Examples;

namespace RegWorkflow.Web.Tests.Access;

public sealed partial class EveryPageTests
{
    // Moves within the open app, and waits until the new page is drawn and has stopped changing.
    private const string Visit = """
        async address => {
          const wanted = new URL(address, location).href;
          let changed = true;
          const watcher = new MutationObserver(() => changed = true);
          watcher.observe(document.body, { childList: true, subtree: true });
          Blazor.navigateTo(address);
          for (let turn = 0; turn < 600; turn++) {
            const main = document.querySelector("main");
            if (!changed && main.dataset.address === wanted && main.querySelector("h1")) return watcher.disconnect();
            changed = false;
            await new Promise(done => setTimeout(done, 75));
          }
          throw new Error(`${address} did not finish loading.`);
        }
        """;

    [Fact]
    public async Task Every_page_and_tab_of_the_example_opens_fits_a_tablet_and_passes_axe()
    {
        await using var server = await TestServer.StartWithExampleAsync();
        using var samples = await RouteSamples.OfAsync(server);
        await using var visitor = await Visitor.SignInAsync(server, ExampleLoader.Manager, TestServer.Password);
        var pages = SiteRoute.AllOf(server).Where(route => route.IsPage).ToLookup(route => route.IsLive);
        Queue<string> waiting = [];
        foreach (var page in pages[true])
        {
            waiting.Enqueue(await samples.AddressAsync(page));
        }

        foreach (
            var row in (await server.Get<CaseQueries>().ListAsync(Actor.System, new(), new())).Items.DistinctBy(row =>
                row.Case.ProcessId
            )
        )
        {
            waiting.Enqueue($"/cases/{row.Case.Id}");
        }

        HashSet<string> seen = [.. waiting.Select(ShapeOf)];
        List<string> faults = [];
        while (waiting.TryDequeue(out var address))
        {
            await visitor.Page.SetViewportSizeAsync(820, 1100);
            await visitor.Page.EvaluateAsync(Visit, address);
            await InspectAsync(address);
            var tabs = await visitor
                .Page.Locator(".tabs a:not([aria-current]), .side a")
                .EvaluateAllAsync<string[]>("links => links.map(a => a.pathname + a.search)");
            tabs.Where(tab => seen.Add(ShapeOf(tab))).ToList().ForEach(waiting.Enqueue);
        }

        // Setting up and entering a code are seen on the way through them, in the journeys.
        foreach (var page in pages[false].Where(page => page.Path is not ("/account/setup" or "/account/code")))
        {
            await visitor.GoToAsync(page.Path);
            faults.AddRange((await visitor.AccessibilityFaultsAsync()).Select(fault => $"{page.Path}: {fault}"));
        }

        Assert.True(faults.Count == 0, string.Join('\n', faults));

        async Task InspectAsync(string address)
        {
            var heading = await visitor.Page.Locator("main h1").First.InnerTextAsync();
            if (
                heading is "No access" or "Something went wrong" or "This page cannot be shown"
                || (heading == "Not found" && address != "/not-found")
            )
            {
                faults.Add($"{address}: {heading}");
            }

            if (await visitor.Page.EvaluateAsync<bool>("document.documentElement.scrollWidth > innerWidth"))
            {
                faults.Add($"{address} is wider than a tablet.");
            }

            faults.AddRange((await visitor.AccessibilityFaultsAsync()).Select(fault => $"{address}: {fault}"));
            await visitor.ScreenshotAsync($"page{Unsafe().Replace(ShapeOf(address), "-")}");
        }
    }

    private static string ShapeOf(string address) => Id().Replace(address, "id");

    [GeneratedRegex("[0-9a-f]{8}-[0-9a-f-]{27}")]
    private static partial Regex Id();

    [GeneratedRegex(@"\W")]
    private static partial Regex Unsafe();
}
