using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using RegWorkflow.Application.Data;

namespace RegWorkflow.Application.Tests;

/// <summary>Hands out copies of a database that the product prepared once, which is much quicker than migrating each.</summary>
internal static class TestDatabase
{
    public const string Setting = "ConnectionStrings:PostgreSQL";

    private static readonly Lazy<Task<byte[]>> Sqlite = new(() => PrepareAsync(null));
    private static readonly Lazy<Task<(string Connection, byte[] Marker)>> Postgres = new(async () =>
    {
        var connection = await TestPostgres.CreateDatabaseAsync();
        return (connection, await PrepareAsync(connection));
    });

    /// <returns>The connection string, or null for SQLite.</returns>
    public static async Task<string?> CreateAsync(DataFolder folder, bool postgres)
    {
        if (!postgres)
        {
            await File.WriteAllBytesAsync(folder.DatabaseFile, await Sqlite.Value);
            return null;
        }

        var (template, marker) = await Postgres.Value;
        await File.WriteAllBytesAsync(folder.InstallationFile, marker);
        return await TestPostgres.CreateDatabaseAsync(template);
    }

    private static async Task<byte[]> PrepareAsync(string? connection)
    {
        var folder = new DataFolder(Directory.CreateTempSubdirectory("regworkflow-").FullName);
        var settings = new ConfigurationBuilder().AddInMemoryCollection([new(Setting, connection)]).Build();
        await using (var services = new ServiceCollection().AddRegWorkflow(folder, settings).BuildServiceProvider())
        {
            await services.GetRequiredService<DatabaseSetup>().UpgradeAsync();
        }

        var content = await File.ReadAllBytesAsync(connection is null ? folder.DatabaseFile : folder.InstallationFile);
        Directory.Delete(folder.Root, recursive: true);
        return content;
    }
}
