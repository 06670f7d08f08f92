using System.IO.Compression;
using System.Security.Cryptography;
using System.Text;
using RegWorkflow.Application.Data;

namespace RegWorkflow.Application.Files;

internal static class Archives
{
    /// <summary>Writes a ZIP file for its owner's eyes only. The name appears once the whole of it is on disk.</summary>
    public static async Task WriteAsync(string path, Func<ZipArchive, Task> fill)
    {
        var partial = $"{path}.{Guid.NewGuid():N}{FileStore.PartialSuffix}";
        var options = new FileStreamOptions { Mode = FileMode.CreateNew, Access = FileAccess.Write };
        if (!OperatingSystem.IsWindows())
        {
            options.UnixCreateMode = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        }

        Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!);
        try
        {
            await using (var file = new FileStream(partial, options))
            {
                using (var archive = new ZipArchive(file, ZipArchiveMode.Create, leaveOpen: true))
                {
                    await fill(archive);
                }

                file.Flush(flushToDisk: true);
            }

            File.Move(partial, path, overwrite: true);
        }
        catch (Exception failure) when (FullDisk.Caused(failure))
        {
            throw new IOException($"The disk is full, so {path} was not written.", failure);
        }
        finally
        {
            File.Delete(partial);
        }
    }

    /// <returns>The SHA-256 of what was added.</returns>
    public static async Task<string> AddAsync(
        this ZipArchive archive,
        string name,
        Stream content,
        CancellationToken cancellation
    )
    {
        await using var entry = archive.CreateEntry(name, CompressionLevel.Fastest).Open();
        return await CopyAsync(content, entry, cancellation);
    }

    /// <returns>What is wrong with the stored file, as the end of a sentence about it; null when nothing is.</returns>
    public static async Task<string?> AddAsync(
        this ZipArchive archive,
        string name,
        FileStore store,
        StoredFile file,
        CancellationToken cancellation
    )
    {
        if (!File.Exists(store.PathOf(file.Hash)))
        {
            return "is missing";
        }

        await using var content = store.Open(file);
        return await archive.AddAsync(name, content, cancellation) == file.Hash ? null : "was altered";
    }

    public static Task<string> AddTextAsync(this ZipArchive archive, string name, string text) =>
        archive.AddAsync(name, new MemoryStream(Encoding.UTF8.GetBytes(text)), CancellationToken.None);

    /// <returns>The SHA-256 of what was copied.</returns>
    public static async Task<string> CopyAsync(Stream from, Stream to, CancellationToken cancellation)
    {
        using var hash = SHA256.Create();
        await using (var hashing = new CryptoStream(to, hash, CryptoStreamMode.Write, leaveOpen: true))
        {
            await from.CopyToAsync(hashing, cancellation);
        }

        return Convert.ToHexStringLower(hash.Hash!);
    }

    /// <summary>The finished files under a folder, each with its path from <paramref name="root"/> as a ZIP spells it.</summary>
    public static IEnumerable<(string Name, string Path)> FilesUnder(string directory, string root) =>
        (Directory.Exists(directory) ? Directory.EnumerateFiles(directory, "*", SearchOption.AllDirectories) : [])
            .Where(path => Path.GetExtension(path) is not (FileStore.PartialSuffix or ".tmp"))
            .Select(path => (Path.GetRelativePath(root, path).Replace(Path.DirectorySeparatorChar, '/'), path));
}
