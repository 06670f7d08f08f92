using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Examples;

namespace RegWorkflow.Web.Tests;

/// <summary>A data folder with the example facility, built once in a run and copied for each test.</summary>
internal static class ExampleFolder
{
    private static readonly Lazy<Task<Dictionary<string, byte[]>>> Files = new(BuildAsync);

    public static async Task CopyToAsync(DataFolder folder)
    {
        foreach (var (name, content) in await Files.Value)
        {
            var path = Path.Combine(folder.Root, name);
            Directory.CreateDirectory(Path.GetDirectoryName(path)!);
            await File.WriteAllBytesAsync(path, content);
        }
    }

    private static async Task<Dictionary<string, byte[]>> BuildAsync()
    {
        await using var server = await TestServer.StartAsync();
        await server.Get<ExampleLoader>().LoadAsync(Actor.System, TestServer.Password);
        await server.StopAsync();
        return Directory
            .EnumerateFiles(server.Folder.Root, "*", SearchOption.AllDirectories)
            .ToDictionary(path => Path.GetRelativePath(server.Folder.Root, path), File.ReadAllBytes);
    }
}
