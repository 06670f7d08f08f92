using System.IO.Compression;
using System.Text.RegularExpressions;
using RegWorkflow.Application.Examples;
using RegWorkflow.Application.Tests;

namespace RegWorkflow.Web.Tests.Operations;

public sealed partial class PackedToolTests
{
    /// <summary>It packs the last commit, not the working tree, so it also finds a file that was never added.</summary>
    [Fact]
    public async Task Packed_from_a_clone_and_installed_elsewhere_it_runs_from_any_folder()
    {
        var repository = new DirectoryInfo(AppContext.BaseDirectory);
        while (repository is not null && !File.Exists(Path.Combine(repository.FullName, "RegWorkflow.sln")))
        {
            repository = repository.Parent;
        }

        Needs.Present(
            repository is not null && Path.Exists(Path.Combine(repository.FullName, ".git")),
            "The sources are not in a git repository."
        );
        await Chromium.GetAsync();
        using var temp = new TempFolder();
        await new Command(temp.Root, "git").RunAsync(
            "clone",
            "--depth",
            "1",
            new Uri(repository!.FullName).AbsoluteUri,
            "clone"
        );
        await new Command(temp["clone"], "dotnet").RunAsync(
            "pack",
            "src/RegWorkflow.Web",
            "--output",
            temp["feed"],
            "--disable-build-servers",
            "-p:RunAnalyzers=false"
        );
        await new Command(temp.Root, "dotnet").RunAsync(
            "tool",
            "install",
            "RegWorkflow",
            "--tool-path",
            "tools",
            "--source",
            temp["feed"]
        );
        TempFolder.Delete(temp["clone"]);
        var regworkflow = new Command(
            Directory.CreateDirectory(temp["any folder"]).FullName,
            Path.Combine(temp["tools"], "regworkflow")
        );

        var password = Password().Match(await regworkflow.RunAsync("demo", "--data", "data")).Groups[1].Value;
        await regworkflow.RunAsync("notices", "--data", "data");
        Assert.NotEmpty(Directory.GetFiles(Path.Combine(regworkflow.Folder, "data", "outbox"), "*.eml"));

        await using (var server = await ServerProcess.StartAsync(regworkflow, "data"))
        {
            await UseInABrowserAsync(server, password);
            await regworkflow.RunAsync("backup", "backup.zip", "--data", "data");
        }

        Assert.Contains("Verified", await regworkflow.RunAsync("restore", "backup.zip", "--data", "restored"));
        var file = Directory.GetFiles(
            Path.Combine(regworkflow.Folder, "restored", "files"),
            "*",
            SearchOption.AllDirectories
        )[0];
        await File.AppendAllTextAsync(file, "x");
        var verified = await regworkflow.TryAsync("verify", "--data", "restored");
        Assert.Equal(1, verified.ExitCode);
        Assert.Contains($"{Path.GetFileName(file)}) was altered", verified.Errors);
    }

    private static async Task UseInABrowserAsync(ServerProcess server, string password)
    {
        var page = await server.SignInAsync(ExampleLoader.Manager, password);
        await using var browser = page.Context;
        foreach (
            var path in new[]
            {
                "/healthz",
                "/healthz/database",
                "/css/app.css",
                "/vendor/inter/inter-latin-wght-normal.woff2",
            }
        )
        {
            var answer = await page.APIRequest.GetAsync(path);
            Assert.True(answer.Status == 200 && (await answer.BodyAsync()).Length > 0, path);
        }

        await page.GetByText("inspection binder").ClickAsync();
        var download = await page.RunAndWaitForDownloadAsync(() => page.GetByText("Download the binder").ClickAsync());
        await using var binder = await ZipFile.OpenReadAsync(await download.PathAsync());
        Assert.NotNull(binder.GetEntry("Index.pdf"));
    }

    [GeneratedRegex(@"Password: (\S+)")]
    private static partial Regex Password();
}
