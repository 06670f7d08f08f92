using System.Collections.Concurrent;
using Deque.AxeCore.Commons;
using Microsoft.Playwright;
using RegWorkflow.Application.Accounts;
using static Microsoft.Playwright.Assertions;

namespace RegWorkflow.Web.Tests;

/// <summary>One person at a browser. Disposing it fails the test if the browser or the server logged an error.</summary>
internal sealed class Visitor : IAsyncDisposable
{
    public const int Patience = 45_000;

    private static readonly string? ScreenshotFolder = Environment.GetEnvironmentVariable("REGWORKFLOW_SCREENSHOTS");

    private readonly TestServer _server;
    private readonly ConcurrentQueue<string> _errors = [];

    private Visitor(TestServer server, IPage page)
    {
        _server = server;
        Page = page;
        page.PageError += (_, error) => _errors.Enqueue(error);
        page.Console += (_, message) =>
        {
            // An address that answers 404 on purpose is also logged, as an error of the page's own address.
            if (message.Type == "error" && !message.Location.StartsWith($"{page.Url}:", StringComparison.Ordinal))
            {
                _errors.Enqueue($"{message.Text} ({message.Location})");
            }
        };
    }

    public IPage Page { get; }

    /// <summary>The open dialog if there is one, else the whole page.</summary>
    private ILocator Scope => Page.Locator("body:not(:has(.mud-dialog)), .mud-dialog").Last;

    public static async Task<Visitor> ArriveAsync(TestServer server)
    {
        var browser = await Chromium.GetAsync();
        var context = await browser.NewContextAsync(
            new()
            {
                BaseURL = server.Url,
                Locale = "en-US",
                ViewportSize = new() { Width = 1366, Height = 850 },
            }
        );
        context.SetDefaultTimeout(Patience);
        return new(server, await context.NewPageAsync());
    }

    public static Task<Visitor> SignInAsync(TestServer server, AppUser user) =>
        SignInAsync(server, user.Email!, TestServer.Password);

    public static async Task<Visitor> SignInAsync(TestServer server, string email, string password)
    {
        var visitor = await ArriveAsync(server);
        await visitor.GoToAsync("/account/sign-in");
        await visitor.FillAsync("E-mail", email);
        await visitor.FillAsync("Password", password);
        await visitor.ClickAsync("Sign in");
        await visitor.Page.Locator(".shell h1").WaitForAsync();
        return visitor;
    }

    public async Task GoToAsync(string path)
    {
        await Page.GotoAsync(path);
        await Page.Locator("h1").First.WaitForAsync();
    }

    /// <summary>Restarts the server, and opens the same address again.</summary>
    public async Task RestartServerAsync()
    {
        var address = Page.Url;
        await Page.GotoAsync("about:blank");
        await _server.RestartAsync();
        await GoToAsync(address);
    }

    public ILocator Input(string label) => Scope.GetByLabel(label, new() { Exact = true });

    public async Task FillAsync(string label, string text)
    {
        await Input(label).FillAsync(text);
        await Input(label).BlurAsync();
    }

    public Task UploadAsync(string label, string name, string text) => UploadAsync(label, [(name, text)]);

    public Task UploadAsync(string label, IEnumerable<(string Name, string Text)> files) =>
        UploadAsync(label, files.Select(file => (file.Name, System.Text.Encoding.UTF8.GetBytes(file.Text))));

    public async Task UploadAsync(string label, IEnumerable<(string Name, byte[] Content)> files)
    {
        // Blazor listens to a file input only from a moment after it appears, which is when it gains this property.
        // The input is made anew after each upload, so the one to wait for is whichever is there now.
        var input = Input(label);
        await Expect(input).ToHaveJSPropertyAsync("_blazorInputFileNextFileId", 0);
        await Expect(input).ToBeEnabledAsync();
        await input.SetInputFilesAsync(
            files.Select(file => new FilePayload
            {
                Name = file.Name,
                MimeType = "application/octet-stream",
                Buffer = file.Content,
            })
        );
    }

    public Task ChooseAsync(string label, string option) =>
        Input(label).SelectOptionAsync(new SelectOptionValue { Label = option });

    /// <summary>Clicks the first button or link of that name.</summary>
    public Task ClickAsync(string name) =>
        Scope
            .GetByRole(AriaRole.Button, new() { Name = name, Exact = true })
            .Or(Scope.GetByRole(AriaRole.Link, new() { Name = name, Exact = true }))
            .First.ClickAsync();

    /// <summary>Waits until the text is shown.</summary>
    public Task SeesAsync(string text) =>
        Expect(Page.GetByText(text).Filter(new() { Visible = true }).First).ToBeVisibleAsync();

    /// <summary>Saves the page at desktop and tablet width, if REGWORKFLOW_SCREENSHOTS names a folder.</summary>
    public async Task ScreenshotAsync(string name)
    {
        if (string.IsNullOrEmpty(ScreenshotFolder))
        {
            return;
        }

        foreach (var (suffix, width, height) in new[] { ("-tablet", 820, 1100), ("", 1366, 850) })
        {
            await Page.SetViewportSizeAsync(width, height);
            var path = Path.Combine(ScreenshotFolder, $"{name}{suffix}.png");
            await Page.ScreenshotAsync(
                new()
                {
                    Path = path,
                    FullPage = true,
                    Animations = ScreenshotAnimations.Disabled,
                }
            );
        }
    }

    /// <summary>A screenshot and an accessibility check.</summary>
    public async Task CheckAsync(string name)
    {
        await ScreenshotAsync(name);
        await CheckAccessibilityAsync();
    }

    /// <summary>Fails on whatever axe finds on the page as it is now.</summary>
    public async Task CheckAccessibilityAsync()
    {
        var faults = await AccessibilityFaultsAsync();
        Assert.True(faults.Length == 0, $"{Page.Url}\n{string.Join('\n', faults)}");
    }

    /// <summary>Runs axe in the page itself. Its Playwright wrapper opens a second page each time, which takes far longer.</summary>
    public async Task<string[]> AccessibilityFaultsAsync()
    {
        if (await Page.EvaluateAsync<bool>("!window.axe"))
        {
            await Page.EvaluateAsync(new BundledAxeScriptProvider().GetScript());
        }

        return await Page.EvaluateAsync<string[]>(
            """
            async () => {
              document.getAnimations().filter(a => a.effect.getTiming().iterations < Infinity).forEach(a => a.finish());
              const { violations } = await axe.run({ resultTypes: ["violations"], iframes: false });
              return violations.flatMap(fault => fault.nodes.map(node => `${fault.id}: ${fault.help}: ${node.html}`));
            }
            """
        );
    }

    /// <summary>For a test that cuts the connection on purpose, of which the browser complains.</summary>
    public bool IgnoresBrowserErrors { get; set; }

    public async ValueTask DisposeAsync()
    {
        await ScreenshotAsync("last");
        List<string> errors = [.. _server.Log.Errors, .. _errors.Where(_ => !IgnoresBrowserErrors)];
        await Page.Context.DisposeAsync();
        Assert.True(errors.Count == 0, string.Join('\n', errors));
    }
}
