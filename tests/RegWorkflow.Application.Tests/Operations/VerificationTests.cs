using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;
using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Operations;
using RegWorkflow.Application.Tests.Documents;
using static RegWorkflow.Application.Tests.Documents.TestDocuments;

namespace RegWorkflow.Application.Tests.Operations;

public sealed class VerificationTests
{
    [Theory]
    [InlineData("""UPDATE "AuditEntry" SET "Summary" = 'Nothing' WHERE "Sequence" = 2""", "Audit entry 2 was altered")]
    [InlineData("""UPDATE "AuditEntry" SET "ActorName" = 'Other' WHERE "Sequence" = 3""", "Audit entry 3 was altered")]
    [InlineData("""DELETE FROM "AuditEntry" WHERE "Sequence" = 2""", "Audit entry 2 is missing")]
    [InlineData("""DELETE FROM "AuditEntry" WHERE "Sequence" = 3""", "Audit entry 3 is missing")]
    [InlineData("""DELETE FROM "AuditEntry" """, "Audit entries 1 to 3 are missing")]
    public async Task A_change_to_the_history_is_named(string change, string expected)
    {
        await using var app = await WithThreeDocumentsAsync();
        Assert.Empty(await ProblemsAsync(app));

        await using var db = app.Read();
        await db.Database.ExecuteSqlRawAsync(change);

        Assert.StartsWith(expected, Assert.Single(await ProblemsAsync(app)));
    }

    [Fact]
    public async Task An_altered_and_a_missing_file_are_named_and_saving_them_again_mends_them()
    {
        await using var app = await WithThreeDocumentsAsync();
        var files = Directory
            .GetFiles(app.Folder.Files, "*", SearchOption.AllDirectories)
            .ToDictionary(File.ReadAllText);
        await File.WriteAllTextAsync(files["a"], "x");
        File.Delete(files["b"]);

        var problems = (await ProblemsAsync(app)).Order().ToList();

        // printf a | sha256sum
        Assert.Equal(
            "The file a.txt (SHA-256 ca978112ca1bbdcafac231b39a23dc4da786eff8147c4e72b9807785afee48bb) was altered.",
            problems[0]
        );
        Assert.Matches("^The file b.txt .* is missing.$", Assert.Single(problems[1..]));
        await app.Get<Files.FileStore>().SaveAsync("a.txt", "a"u8.ToArray());
        await app.Get<Files.FileStore>().SaveAsync("b.txt", "b"u8.ToArray());
        Assert.Empty(await ProblemsAsync(app));
    }

    [Fact]
    public async Task Two_servers_that_write_at_once_leave_one_unbroken_chain()
    {
        await using var app = await TestApp.StartAsync();
        await using var second = app.NewServices();
        Database[] servers = [app.Get<Database>(), second.GetRequiredService<Database>()];

        await Parallel.ForAsync(0, 40, async (n, _) =>
        {
            await using var work = await servers[n % 2].BeginAsync(Actor.System);
            work.Audit(null, $"Odd text \0 \uD800 {n}");
            await work.CommitAsync();
        });

        var report = await app.Get<Verification>().RunAsync(Actor.System);
        Assert.Equal((40, 0), (report.AuditEntries, report.Problems.Count));
    }

    [Fact]
    public async Task A_lock_has_one_holder_among_servers()
    {
        await using var app = await TestApp.StartAsync();
        await using var second = app.NewServices();
        var other = second.GetRequiredService<Database>();

        await using (await app.Get<Database>().LockAsync("example"))
        {
            Assert.Null(await other.TryLockAsync("example"));
        }

        await using var released = await other.TryLockAsync("example");
        Assert.NotNull(released);
    }

    private static async Task<IReadOnlyList<string>> ProblemsAsync(TestApp app) =>
        (await app.Get<Verification>().RunAsync(Actor.System)).Problems;

    private static async Task<TestApp> WithThreeDocumentsAsync()
    {
        var app = await TestApp.StartAsync();
        var plant = await TestPlant.AddAsync(app);
        foreach (var name in new[] { "a", "b", "c" })
        {
            await app.UploadAsync(plant, Text($"{name}.txt", name));
        }

        return app;
    }
}
