using System.IO.Compression;
using System.Text;
using System.Text.Json.Nodes;
using Microsoft.VisualBasic.FileIO;
using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Operations;
using RegWorkflow.Application.Tests.Documents;
using RegWorkflow.Application.Tests.Mail;
using static RegWorkflow.Application.Tests.Documents.TestDocuments;

namespace RegWorkflow.Application.Tests.Operations;

public sealed class ExportTests
{
    [Fact]
    public async Task An_export_holds_records_and_files_and_no_secret()
    {
        await using var app = await TestApp.StartAsync();
        var plant = await TestPlant.AddAsync(app);
        const string Notes = "Said \"no\", twice\nat 20 °C";
        await app.UploadAsync(
            plant,
            Text("a.txt", "content"),
            new()
            {
                Title = "=1+1",
                Notes = Notes,
                Tags = "x, y",
                ExpiresOn = new(2027, 4, 8),
            }
        );
        await Assert.ThrowsAsync<NotAllowedException>(() => app.Get<Export>().DownloadAsync(plant.Manager));

        var files = Unpacked.Of(new ZipArchive((await app.Get<Export>().DownloadAsync(Actor.System)).Content));

        var json = JsonNode.Parse(files["json/Document.json"])![0]!;
        Assert.Equal(
            ("=1+1", Notes, "2027-04-08", "y"),
            ((string?)json["Title"], (string?)json["Notes"], (string?)json["ExpiresOn"], (string?)json["Tags"]![1])
        );
        Assert.Equal("content"u8, files[$"files/{json["Versions"]![0]!["file"]!["hash"]}/a.txt"]);
        using var csv = new TextFieldParser(new MemoryStream(files["csv/Document.csv"])) { Delimiters = [","] };
        var row = csv.ReadFields()!.Zip(csv.ReadFields()!).ToDictionary();
        Assert.Equal(
            ("'=1+1", Notes, "2027-04-08", "Other"),
            (row["Title"], row["Notes"], row["ExpiresOn"], row["Kind"])
        );
        Assert.Contains("Subject", Encoding.UTF8.GetString(files["csv/OutgoingMail.csv"]));

        var everything = string.Concat(files.Values.Select(Encoding.UTF8.GetString));
        var user = (await app.AllAsync<AppUser>())[0];
        Assert.Contains(user.Email!, everything);
        Assert.DoesNotContain(user.PasswordHash!, everything);
        Assert.DoesNotContain(user.SecurityStamp!, everything);
        Assert.Empty(Directory.GetFileSystemEntries(app.Folder.Scratch));
    }
}
