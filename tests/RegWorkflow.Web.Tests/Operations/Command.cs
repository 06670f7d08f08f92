using System.Diagnostics;

namespace RegWorkflow.Web.Tests.Operations;

internal sealed record Finished(int ExitCode, string Output, string Errors);

/// <summary>A program as a person starts it: in a process of its own, from some folder.</summary>
internal sealed record Command(string Folder, string Program, params string[] First)
{
    /// <summary>The product as this solution's build left it.</summary>
    public static Command Built(string folder) =>
        new(folder, "dotnet", Path.Combine(AppContext.BaseDirectory, "regworkflow.dll"));

    public Process Start(params string[] arguments)
    {
        var start = new ProcessStartInfo(Program, [.. First, .. arguments])
        {
            WorkingDirectory = Folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };

        // `dotnet test` leaves these behind, and they would steer a build that a test starts.
        foreach (
            var name in start
                .Environment.Keys.Where(name => name.StartsWith("MSBuild", StringComparison.OrdinalIgnoreCase))
                .ToList()
        )
        {
            start.Environment.Remove(name);
        }

        return Process.Start(start)!;
    }

    public async Task<Finished> TryAsync(params string[] arguments)
    {
        using var process = Start(arguments);
        var (output, errors) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        await process.WaitForExitAsync();
        return new(process.ExitCode, await output, await errors);
    }

    /// <returns>Its standard output. The test fails unless it succeeds.</returns>
    public async Task<string> RunAsync(params string[] arguments)
    {
        var finished = await TryAsync(arguments);
        Assert.True(
            finished.ExitCode == 0,
            $"{Program} {string.Join(' ', arguments)}\n{finished.Output}\n{finished.Errors}"
        );
        return finished.Output;
    }
}
