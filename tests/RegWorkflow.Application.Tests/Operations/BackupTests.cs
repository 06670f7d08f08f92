using System.IO.Compression;
using Microsoft.AspNetCore.DataProtection;
using RegWorkflow.Application.Documents;
using RegWorkflow.Application.Operations;
using RegWorkflow.Application.Tests.Documents;
using static RegWorkflow.Application.Tests.Documents.TestDocuments;

namespace RegWorkflow.Application.Tests.Operations;

public sealed class BackupTests
{
    [Fact]
    public async Task A_backup_made_while_people_work_restores_whole()
    {
        await using var app = await TestApp.StartAsync();
        var plant = await TestPlant.AddAsync(app);
        var id = await app.UploadAsync(
            plant,
            Text("before.txt", "impinger"),
            new() { Notes = "Tab\t, \\N and\r\nlines" }
        );
        var secret = app.Get<IDataProtectionProvider>().CreateProtector("example").Protect("secret");
        var path = PathIn(app);

        var backup = Task.Run(() => app.Get<Backup>().WriteAsync(path));
        for (var n = 0; !backup.IsCompleted; n++)
        {
            await app.UploadAsync(plant, Text($"{n}.txt", $"{n}"));
        }

        Assert.Empty(await backup);
        await using var copy = await TestApp.UnpreparedAsync(TestPostgres.IsChosen);
        var report = await copy.Get<Restore>().RunAsync(path);
        await copy.RestartAsync();

        Assert.Empty(report.Problems);
        var library = copy.Get<DocumentLibrary>();
        Assert.Equal(report.AuditEntries, (await library.ListAsync(plant.Viewer, new(), new())).Total);
        Assert.Equal("Tab\t, \\N and\r\nlines", (await library.GetAsync(plant.Viewer, id)).Row.Document.Notes);
        Assert.Equal("secret", copy.Get<IDataProtectionProvider>().CreateProtector("example").Unprotect(secret));
        await copy.UploadAsync(plant, Text("after.txt", "impinger again"));
        Assert.Equal(["after", "before"], await copy.FindTitlesAsync(plant.Viewer, "impinger"));
    }

    [Fact]
    public async Task A_damaged_backup_is_refused_and_leaves_the_folder_fit_for_a_good_one()
    {
        await using var app = await TestApp.StartAsync();
        await app.UploadAsync(await TestPlant.AddAsync(app), Text("a.txt", "a"));
        var (good, bad) = (PathIn(app), PathIn(app));
        await app.Get<Backup>().WriteAsync(good);
        var bytes = await File.ReadAllBytesAsync(good);
        await using var copy = await TestApp.UnpreparedAsync(TestPostgres.IsChosen);

        await File.WriteAllBytesAsync(bad, bytes[..(bytes.Length / 2)]);
        await AssertRefusedAsync("is damaged or is not");
        Change(archive => StoredFile(archive).Delete());
        await AssertRefusedAsync("is missing");
        Change(archive =>
        {
            using var content = StoredFile(archive).Open();
            content.WriteByte((byte)'x');
        });
        await AssertRefusedAsync("was altered");
        ChangeManifest(manifest => manifest with { Migration = "99990101000000_Later" });
        await AssertRefusedAsync("newer version");
        ChangeManifest(manifest => manifest with { Hashes = new(manifest.Hashes) { ["../../../outside"] = "" } });
        await AssertRefusedAsync("lies outside the data folder");

        Assert.Empty((await copy.Get<Restore>().RunAsync(good)).Problems);
        File.Copy(good, bad, overwrite: true);
        await AssertRefusedAsync("is not empty");

        static ZipArchiveEntry StoredFile(ZipArchive archive) =>
            archive.Entries.Single(entry => entry.FullName.StartsWith("files/", StringComparison.Ordinal));

        async Task AssertRefusedAsync(string cause) =>
            Assert.Contains(
                cause,
                (await Assert.ThrowsAsync<RefusedException>(() => copy.Get<Restore>().RunAsync(bad))).Message
            );

        void Change(Action<ZipArchive> change)
        {
            File.WriteAllBytes(bad, bytes);
            using var archive = ZipFile.Open(bad, ZipArchiveMode.Update);
            change(archive);
        }

        void ChangeManifest(Func<BackupManifest, BackupManifest> change) =>
            Change(archive =>
            {
                var manifest = change(BackupManifest.Of(archive)!);
                archive.GetEntry(BackupManifest.EntryName)!.Delete();
                manifest.AddTo(archive);
            });
    }

    [Fact]
    public async Task A_backup_replaces_an_older_backup_and_nothing_else()
    {
        await using var app = await TestApp.StartAsync();
        var (older, other) = (PathIn(app), PathIn(app));
        await File.WriteAllTextAsync(other, "precious");

        await app.Get<Backup>().WriteAsync(older);
        await app.Get<Backup>().WriteAsync(older);

        await Assert.ThrowsAsync<RefusedException>(() => app.Get<Backup>().WriteAsync(other));
        Assert.Equal("precious", await File.ReadAllTextAsync(other));
    }

    [Fact]
    public async Task Each_night_has_one_backup_and_only_the_newest_are_kept_unless_a_file_is_damaged()
    {
        await using var app = await TestApp.StartAsync(new() { ["Backups:Keep"] = "2" });
        await app.UploadAsync(await TestPlant.AddAsync(app), Text("a.txt", "a"));

        foreach (var moment in new[] { At(5, 2), At(5, 15), At(6, 2), At(7, 2), At(8, 1) })
        {
            await SweepAsync(moment);
        }

        Assert.Equal(["nightly-2027-01-06.zip", "nightly-2027-01-07.zip"], Kept());
        await File.WriteAllTextAsync(
            Directory.GetFiles(app.Folder.Files, "*", SearchOption.AllDirectories).Single(),
            "x"
        );
        await SweepAsync(At(8, 2));
        Assert.Equal(3, Kept().Count());

        static DateTimeOffset At(int day, int hour) => new(2027, 1, day, hour, 0, 0, TimeSpan.Zero);

        IEnumerable<string?> Kept() => Directory.GetFiles(app.Folder.Backups).Select(Path.GetFileName).Order();

        Task SweepAsync(DateTimeOffset moment)
        {
            app.Clock.SetUtcNow(moment);
            return app.Get<ScheduledBackups>().RunAsync(default);
        }
    }

    private static string PathIn(TestApp app) => Path.Combine(app.Folder.Root, $"{Guid.NewGuid():N}.zip");
}
