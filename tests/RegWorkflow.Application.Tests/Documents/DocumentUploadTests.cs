using PdfSharp.Pdf;
using RegWorkflow.Application.Documents;
using RegWorkflow.Application.Files;
using static RegWorkflow.Application.Tests.Documents.TestDocuments;

namespace RegWorkflow.Application.Tests.Documents;

public sealed class DocumentUploadTests
{
    [Fact]
    public async Task Bad_files_are_named_and_never_stop_the_others()
    {
        await using var app = await TestApp.StartAsync();
        var plant = await TestPlant.AddAsync(app);
        var good = PdfOf("Nitric oxide in nitrogen");
        IncomingFile[] files =
        [
            Bytes("cut short.pdf", good[..200]),
            Bytes("locked.pdf", Locked()),
            new("huge.pdf", FileStore.LargestFile + 1, () =>
                throw new InvalidOperationException("It must not be read.")
            ),
            Bytes("nothing.pdf", []),
            new("dropped.pdf", 10, () => throw new IOException()),
            Text(@"..\..\up/../notes.txt", "kept"),
            Bytes("good.pdf", good),
            Bytes("good again.pdf", good),
        ];

        var outcomes = await app.Get<DocumentUploads>().AddAsync(plant.Manager, plant.Id, new(), files).ToListAsync();

        Assert.Equal(
            [true, true, false, false, false, true, true, false],
            outcomes.Select(o => o.DocumentId is not null)
        );
        Assert.Collection(
            outcomes.Select(outcome => outcome.Message),
            message => Assert.Contains("cut short.pdf is kept as it came. It is damaged", message),
            message => Assert.Contains("locked.pdf is kept as it came. It is protected by a password", message),
            message => Assert.Contains("huge.pdf is larger than 250 MB", message),
            message => Assert.Contains("nothing.pdf is empty", message),
            message => Assert.Contains("dropped.pdf did not arrive", message),
            Assert.Null,
            Assert.Null,
            message => Assert.Contains("in the library already, as “good”", message)
        );
        Assert.Equal("notes.txt", outcomes[5].Name);
        Assert.Equal(["good"], await app.FindTitlesAsync(plant.Viewer, "nitric"));
    }

    [Fact]
    public async Task A_file_at_the_limit_is_taken_and_one_byte_more_leaves_nothing()
    {
        await using var app = await TestApp.StartAsync();
        var plant = await TestPlant.AddAsync(app);
        var path = Path.Combine(app.Folder.Root, "large");

        var refusal = await Assert.ThrowsAsync<RefusedException>(() =>
            app.UploadAsync(plant, OfLength(FileStore.LargestFile + 1))
        );
        Assert.Contains("larger than 250 MB", refusal.Message);
        Assert.Empty(Directory.GetFiles(app.Folder.Files, "*", SearchOption.AllDirectories));

        var id = await app.UploadAsync(plant, OfLength(FileStore.LargestFile));
        Assert.Equal(
            262_144_000,
            (await app.Get<DocumentLibrary>().GetAsync(plant.Viewer, id)).Row.Document.Latest.File.Length
        );

        IncomingFile OfLength(long length) => new("large.bin", null, () =>
            {
                var sparse = File.Create(path);
                sparse.SetLength(length);
                return sparse;
            });
    }

    [Fact]
    public async Task A_new_version_leaves_the_original_and_takes_its_place_in_the_search()
    {
        await using var app = await TestApp.StartAsync();
        var plant = await TestPlant.AddAsync(app);
        var id = await app.UploadAsync(plant, Text("plan.txt", "weekly"));

        await app.Get<DocumentUploads>().AddVersionAsync(plant.Manager, id, Text("plan 2.txt", "monthly"));

        Assert.Equal(
            ("weekly", "monthly"),
            (await app.ReadAsync(plant.Viewer, id, 1), await app.ReadAsync(plant.Viewer, id))
        );
        Assert.Empty(await app.FindTitlesAsync(plant.Viewer, "weekly"));
        Assert.Equal(["plan"], await app.FindTitlesAsync(plant.Viewer, "monthly"));
        await Assert.ThrowsAsync<NotAllowedException>(() => app.ReadAsync(plant.Viewer, id, 3));
    }

    [Fact]
    public async Task The_library_filters_by_type_device_tag_and_expiry()
    {
        await using var app = await TestApp.StartAsync();
        var plant = await TestPlant.AddAsync(app);
        await app.UploadAsync(
            plant,
            Text("a.txt", "a"),
            new() { Tags = " Span Gas; CEMS,cems", ExpiresOn = new(2027, 3, 1) }
        );
        await app.UploadAsync(
            plant,
            Text("b.txt", "b"),
            new() { Kind = DocumentKind.Manual, ExpiresOn = new(2027, 6, 1) }
        );
        await app.UploadAsync(plant, Text("c.txt", "c"), new() { DeviceId = plant.Boiler.Id, Tags = "span" });

        Assert.Equal("a", await ListAsync(new() { Tag = "SPAN GAS" }));
        Assert.Equal("b", await ListAsync(new() { Kind = DocumentKind.Manual }));
        Assert.Equal("c", await ListAsync(new() { DeviceId = plant.Boiler.Id }));
        Assert.Equal("ab", await ListAsync(new() { Expiring = true }));
        Assert.Equal(
            ["cems", "span", "span gas"],
            (await app.Get<DocumentLibrary>().ChoicesAsync(plant.Manager, plant.Id)).Tags
        );

        async Task<string> ListAsync(DocumentFilter filter) =>
            string.Concat(
                (await app.Get<DocumentLibrary>().ListAsync(plant.Viewer, filter, new())).Items.Select(row =>
                    row.Document.Title
                )
            );
    }

    private static byte[] Locked()
    {
        using var pdf = new PdfDocument();
        pdf.AddPage();
        pdf.SecuritySettings.UserPassword = "example";
        using var bytes = new MemoryStream();
        pdf.Save(bytes);
        return bytes.ToArray();
    }
}
