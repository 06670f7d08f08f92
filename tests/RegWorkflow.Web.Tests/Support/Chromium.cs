using Microsoft.Playwright;
using RegWorkflow.Web.Tests;

[assembly: AssemblyFixture(typeof(Chromium))]

namespace RegWorkflow.Web.Tests;

/// <summary>The one browser that all tests share, started when the first needs it.</summary>
public sealed class Chromium : IAsyncDisposable
{
    private static readonly string[] Names =
    [
        "chromium-headless-shell",
        "chromium",
        "chromium-browser",
        "google-chrome",
        "chrome.exe",
        "msedge.exe",
    ];
    private static readonly Lazy<Task<(IPlaywright Driver, IBrowser Browser)>> Running = new(LaunchAsync);

    private static string? Program =>
        Environment.GetEnvironmentVariable("REGWORKFLOW_CHROMIUM") is { Length: > 0 } named
            ? named
            : (Environment.GetEnvironmentVariable("PATH") ?? "")
                .Split(Path.PathSeparator)
                .SelectMany(folder => Names.Select(name => Path.Combine(folder, name)))
                .FirstOrDefault(File.Exists);

    internal static async Task<IBrowser> GetAsync()
    {
        if (Program is null)
        {
            const string Reason = "Chromium is not on PATH, and REGWORKFLOW_CHROMIUM names no browser.";
            Assert.False(Environment.GetEnvironmentVariable("REGWORKFLOW_REQUIRE_ALL") == "1", Reason);
            Assert.Skip(Reason);
        }

        return (await Running.Value).Browser;
    }

    public async ValueTask DisposeAsync()
    {
        if (Running is { IsValueCreated: true, Value.IsCompletedSuccessfully: true })
        {
            var (driver, browser) = await Running.Value;
            await browser.DisposeAsync();
            driver.Dispose();
        }
    }

    private static async Task<(IPlaywright, IBrowser)> LaunchAsync()
    {
        Assertions.SetDefaultExpectTimeout(Visitor.Patience);
        var driver = await Playwright.CreateAsync();
        return (
            driver,
            await driver.Chromium.LaunchAsync(new() { ExecutablePath = Program, Args = ["--disable-gpu"] })
        );
    }
}
