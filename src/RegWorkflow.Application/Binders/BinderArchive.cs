using System.IO.Compression;
using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Files;
using RegWorkflow.Pdf;
using RegWorkflow.Processes;

namespace RegWorkflow.Application.Binders;

/// <summary>The inspection binder as a ZIP file: an index, the files as they were sent and received, and their hashes.</summary>
public sealed class BinderArchive(BinderContents contents, DataFolder folder, FileStore store)
{
    internal const string IndexName = "Index.pdf";
    internal const string HashListName = "SHA256SUMS.txt";

    public async Task<Download> DownloadAsync(
        Actor actor,
        Guid facilityId,
        DateOnly? from = null,
        DateOnly? to = null,
        CancellationToken cancellation = default
    )
    {
        var binder = await contents.GatherAsync(actor, facilityId, from, to);
        var content = await ScratchFolder.FileAsync(folder, path =>
            Archives.WriteAsync(path, archive => FillAsync(archive, binder, cancellation))
        );
        return new(FileStore.PlainName($"Inspection binder {binder.From.Iso()} to {binder.To.Iso()}.zip"), content);
    }

    // A damaged file is named in the index. It must not keep the rest from an inspector who is waiting.
    private async Task FillAsync(ZipArchive archive, Binder binder, CancellationToken cancellation)
    {
        List<string> problems = [];
        foreach (var (path, file) in binder.Files)
        {
            if (await archive.AddAsync(path, store, file, cancellation) is { } problem)
            {
                problems.Add($"{path} {problem}.");
            }
        }

        var index = new MemoryStream(PdfWriter.Write(BinderIndex.Of(binder, problems)));
        var indexHash = await archive.AddAsync(IndexName, index, cancellation);

        // The format that `sha256sum --check` reads.
        var lines = binder
            .Files.Select(bound => $"{bound.File.Hash}  {bound.Path}\n")
            .Prepend($"{indexHash}  {IndexName}\n");
        await archive.AddTextAsync(HashListName, string.Concat(lines));
    }
}
