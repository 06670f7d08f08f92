using System.Diagnostics;
using System.Text.RegularExpressions;
using Microsoft.Playwright;

namespace RegWorkflow.Web.Tests.Operations;

/// <summary><c>regworkflow serve</c> in a process of its own, on a free loopback port. Disposing it kills it.</summary>
internal sealed partial class ServerProcess(Process process, string url, Task<string> log) : IAsyncDisposable
{
    public string Url => url;

    public static async Task<ServerProcess> StartAsync(Command regworkflow, string data)
    {
        var process = regworkflow.Start("--data", data, "--urls", "http://127.0.0.1:0");
        var errors = process.StandardError.ReadToEndAsync();
        List<string> lines = [];
        while (await process.StandardOutput.ReadLineAsync() is { } line)
        {
            if (Running().Match(line) is { Success: true } running)
            {
                return new(process, running.Groups[1].Value, process.StandardOutput.ReadToEndAsync());
            }

            lines.Add(line);
        }

        throw new InvalidOperationException($"The server did not start.\n{string.Join('\n', lines)}\n{await errors}");
    }

    /// <returns>A browser's page that shows the home page. Dispose its context.</returns>
    public async Task<IPage> SignInAsync(string email, string password)
    {
        var context = await (await Chromium.GetAsync()).NewContextAsync(new() { BaseURL = url });
        context.SetDefaultTimeout(2 * Visitor.Patience);
        var page = await context.NewPageAsync();
        await page.GotoAsync("/account/sign-in");
        await page.FillAsync("#email", email);
        await page.FillAsync("#password", password);
        await page.PressAsync("#password", "Enter");
        await page.Locator(".shell h1").WaitForAsync();
        return page;
    }

    /// <returns>What it had logged.</returns>
    public async Task<string> KillAsync()
    {
        process.Kill();
        await process.WaitForExitAsync();
        return await log;
    }

    public async ValueTask DisposeAsync()
    {
        await KillAsync();
        process.Dispose();
    }

    [GeneratedRegex(@"is running at (\S+)")]
    private static partial Regex Running();
}
