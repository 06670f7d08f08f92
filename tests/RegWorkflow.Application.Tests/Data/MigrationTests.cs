using System.IO.Compression;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Design;
using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Binders;
using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Application.Operations;
using RegWorkflow.Application.Tests.Documents;
using RegWorkflow.Application.Tests.Mail;

namespace RegWorkflow.Application.Tests.Data;

public sealed class MigrationTests
{
    private static readonly string Fixtures = Path.Combine(AppContext.BaseDirectory, "Fixtures");

    public static TheoryData<string> Formats =>
        [.. Directory.GetFiles(Fixtures, "format-*.zip").Select(path => Path.GetFileName(path))];

    [Fact]
    public void Every_change_to_the_model_has_a_migration_for_each_database()
    {
        using var sqlite = ((IDesignTimeDbContextFactory<SqliteDb>)new DesignTimeContexts()).CreateDbContext([]);
        using var postgres = ((IDesignTimeDbContextFactory<PostgresDb>)new DesignTimeContexts()).CreateDbContext([]);

        Assert.All<DbContext>([sqlite, postgres], db =>
            Assert.False(
                db.Database.HasPendingModelChanges(),
                "See “Changing the data's format” in docs/reliability.md."
            )
        );
    }

    /// <summary>Each fixture is a backup of the example's data folder, made by the version that introduced its format.</summary>
    [Theory]
    [MemberData(nameof(Formats))]
    public async Task The_data_of_every_released_format_opens_and_works(string fixture)
    {
        await using var app = await TestApp.UnpreparedAsync(postgres: false);
        var report = await app.Get<Restore>().RunAsync(Path.Combine(Fixtures, fixture));
        await app.RestartAsync();

        Assert.Empty(report.Problems);
        var cases = await app.AllAsync<Case>();
        Assert.NotEmpty(cases);
        foreach (var stored in cases)
        {
            Assert.Equal(
                stored.Status,
                (await app.Get<CaseQueries>().ViewAsync(Actor.System, stored.Id)).Record.Status
            );
        }

        Assert.Contains("NOx span gas, cylinder EX-1041", await app.FindTitlesAsync(Actor.System, "nitric oxide"));
        var facility = Assert.Single(await app.AllAsync<Facility>());
        Assert.NotEmpty((await app.Get<BinderContents>().GatherAsync(Actor.System, facility.Id)).Submissions);

        // The export reads every stored value as its present type.
        Assert.Empty(await app.Get<Export>().WriteAsync(Actor.System, Path.Combine(app.Folder.Root, "export.zip")));
        await app.SweepAsync();
    }

    [Fact]
    public async Task A_database_that_is_behind_is_backed_up_as_it_was_and_then_migrated()
    {
        await using var app = await TestApp.StartAsync();
        await app.RestartAsync();
        Assert.False(Directory.Exists(app.Folder.Backups));
        await using (var db = app.Read())
        {
            await Schema.MigrateAsync(db, "0");
            await db.Database.ExecuteSqlRawAsync("CREATE TABLE earlier AS SELECT 'as it was' AS remark");
        }

        await app.RestartAsync();

        var backup = Unpacked.Of(
            await ZipFile.OpenReadAsync(Directory.GetFiles(app.Folder.Backups, "before-upgrade-*.zip").Single())
        );
        var contents = string.Concat(backup.Values.Select(System.Text.Encoding.Latin1.GetString));
        Assert.Contains("as it was", contents);
        Assert.DoesNotContain(nameof(Facility.TrackedFrom), contents);
        await TestPlant.AddAsync(app);
    }

    [Fact]
    public async Task A_newer_database_is_refused_untouched()
    {
        await using var app = await TestApp.StartAsync(postgres: false);
        await using (var db = app.Read())
        {
            await db.Database.ExecuteSqlRawAsync(
                "INSERT INTO __EFMigrationsHistory VALUES ('99990101000000_Later', '99.0')"
            );
        }

        await app.StopAsync();
        var before = await File.ReadAllBytesAsync(app.Folder.DatabaseFile);

        Assert.Contains("newer version", (await Assert.ThrowsAsync<RefusedException>(app.RestartAsync)).Message);

        await app.StopAsync();
        Assert.Equal(before, await File.ReadAllBytesAsync(app.Folder.DatabaseFile));
    }
}
