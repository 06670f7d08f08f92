using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using Microsoft.Extensions.DependencyInjection;
using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Examples;
using RegWorkflow.Application.Operations;
using RegWorkflow.Application.Tests.Documents;

namespace RegWorkflow.Application.Tests.Operations;

public sealed partial class MoveTests
{
    [Fact]
    public async Task Every_record_of_the_example_moves_to_PostgreSQL_and_work_goes_on_there()
    {
        var target = await TestPostgres.CreateDatabaseAsync();
        await using var app = await TestApp.StartAsync(postgres: false);
        await app.Get<ExampleLoader>().LoadAsync(Actor.System);
        var plant = await TestPlant.AddAsync(app, "Other Example Mill");
        await app.UploadAsync(plant, TestDocuments.Text("before.txt", "quokka"));
        var before = await RecordsAsync(app);

        app.Postgres = target;
        await using (var meanwhile = app.NewServices())
        {
            await AssertRefusedAsync("is running", () => meanwhile.GetRequiredService<MoveToPostgres>().RunAsync());
        }

        await AssertRefusedAsync("regworkflow move", app.RestartAsync);

        // As a move that was killed leaves it: the tables, and no rows.
        await using (var db = app.Read())
        {
            await Schema.MigrateAsync(db);
        }

        Assert.Empty((await app.Get<MoveToPostgres>().RunAsync()).Problems);

        Assert.Equal(before, await RecordsAsync(app));
        await app.UploadAsync(plant, TestDocuments.Text("after.txt", "quokka again"));
        Assert.Equal(["after", "before"], await app.FindTitlesAsync(plant.Viewer, "quokka"));
        Assert.Empty((await app.Get<Verification>().RunAsync(Actor.System)).Problems);

        app.Postgres = null;
        await AssertRefusedAsync("belongs to a PostgreSQL database", app.RestartAsync);
        app.Postgres = target;
    }

    [Fact]
    public async Task A_database_in_use_is_not_moved_into()
    {
        await using var other = await TestApp.StartAsync(postgres: true);
        await using var app = await TestApp.StartAsync(postgres: false);
        await TestPlant.AddAsync(app);
        await app.StopAsync();

        app.Postgres = other.Postgres;
        await using (var moving = app.NewServices())
        {
            await AssertRefusedAsync("is not empty", () => moving.GetRequiredService<MoveToPostgres>().RunAsync());
        }

        app.Postgres = null;
        await app.RestartAsync();
        Assert.Contains("Example Mill", string.Concat(await RecordsAsync(app)));
    }

    private static async Task AssertRefusedAsync(string cause, Func<Task> action) =>
        Assert.Contains(cause, (await Assert.ThrowsAsync<RefusedException>(action)).Message);

    // The engines order text differently, so the lines are sorted here. PostgreSQL keeps time to the microsecond.
    private static async Task<List<string>> RecordsAsync(TestApp app)
    {
        var path = Path.Combine(app.Folder.Root, $"{Guid.NewGuid():N}.zip");
        await app.Get<Export>().WriteAsync(Actor.System, path);
        return
        [
            .. Unpacked
                .Of(await ZipFile.OpenReadAsync(path))
                .Where(file => file.Key.StartsWith("csv/", StringComparison.Ordinal))
                .SelectMany(file =>
                    Encoding
                        .UTF8.GetString(file.Value)
                        .Split('\n')
                        .Select(line => $"{file.Key} {TenthsOfMicroseconds().Replace(line, "")}")
                )
                .Order(StringComparer.Ordinal),
        ];
    }

    [GeneratedRegex(@"(?<=:\d\d\.\d{6})\d")]
    private static partial Regex TenthsOfMicroseconds();
}
