using System.Security.Cryptography;
using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Data;

namespace RegWorkflow.Application.Files;

/// <summary>Keeps files under their SHA-256, never altered. It checks no permission: its callers do.</summary>
public sealed class FileStore(DataFolder folder, Database database)
{
    public const long LargestFile = 250L * 1024 * 1024;
    internal const string PartialSuffix = ".partial";
    private const int LongestName = 150;

    /// <summary>Puts the content safely on disk. Call it before the <see cref="Work"/> that refers to the file begins.</summary>
    public Task<StoredFile> SaveAsync(string name, Stream content, CancellationToken cancellation = default) =>
        SaveAsync(name, content, LargestFile, cancellation);

    /// <summary>With a limit of its own, for years of monitor data.</summary>
    internal async Task<StoredFile> SaveAsync(string name, Stream content, long largest, CancellationToken cancellation)
    {
        name = PlainName(name);
        Directory.CreateDirectory(folder.Files);
        var partial = Path.Combine(folder.Files, $"{Guid.NewGuid():N}{PartialSuffix}");
        try
        {
            var file = await CopyAsync(name, content, partial, largest, cancellation);
            var path = PathOf(file.Hash);
            Directory.CreateDirectory(Path.GetDirectoryName(path)!);

            // Saving a file again mends a stored copy that was lost or damaged.
            if (!File.Exists(path) || await HashOfAsync(path) != file.Hash)
            {
                File.Move(partial, path, overwrite: true);
            }

            await RegisterAsync(file);
            return file;
        }
        catch (IOException failure) when (FullDisk.Caused(failure))
        {
            throw FullDisk.Refusal();
        }
        finally
        {
            File.Delete(partial);
        }
    }

    public Task<StoredFile> SaveAsync(string name, byte[] content) => SaveAsync(name, new MemoryStream(content));

    public Stream Open(StoredFile file) => File.OpenRead(PathOf(file.Hash));

    public Download Download(StoredFile file) => new(file.Name, Open(file));

    /// <summary>The last part of a path, in characters that every system accepts in a file name.</summary>
    public static string PlainName(string name)
    {
        var last = name[(name.LastIndexOfAny(['/', '\\']) + 1)..];
        var plain = string.Concat(last.Select(c => char.IsControl(c) || "<>:\"|?*".Contains(c) ? '_' : c))
            .Trim(' ', '.');
        return plain.Length == 0 ? "file"
            : plain.Length > LongestName ? plain[..(LongestName - 20)] + plain[^20..]
            : plain;
    }

    public static RefusedException TooLarge(string name, long largest = LargestFile) =>
        new($"{PlainName(name)} is larger than {largest / 1024 / 1024} MB, the limit for a file.");

    internal string PathOf(string hash) =>
        hash.Length == SHA256.HashSizeInBytes * 2 && hash.All(char.IsAsciiHexDigitLower)
            ? Path.Combine(folder.Files, hash[..2], hash)
            : throw new NotAllowedException();

    internal static async Task<string> HashOfAsync(string path)
    {
        await using var content = File.OpenRead(path);
        return Convert.ToHexStringLower(await SHA256.HashDataAsync(content));
    }

    private static async Task<StoredFile> CopyAsync(
        string name,
        Stream from,
        string to,
        long largest,
        CancellationToken cancellation
    )
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        await using var target = File.Create(to);
        var buffer = new byte[81_920];
        int count;
        while ((count = await from.ReadAsync(buffer, cancellation)) > 0)
        {
            if (target.Position + count > largest)
            {
                throw TooLarge(name, largest);
            }

            hash.AppendData(buffer, 0, count);
            await target.WriteAsync(buffer.AsMemory(0, count), cancellation);
        }

        target.Flush(flushToDisk: true);
        return new(Convert.ToHexStringLower(hash.GetHashAndReset()), name, target.Length);
    }

    private async Task RegisterAsync(StoredFile file)
    {
        await using var work = await database.BeginAsync(Actor.System);
        if (await work.Db.Set<StoredContent>().FindAsync(file.Hash) is null)
        {
            work.Db.Add(
                new StoredContent
                {
                    Hash = file.Hash,
                    Length = file.Length,
                    Name = file.Name,
                }
            );
            await work.CommitHousekeepingAsync();
        }
    }
}
