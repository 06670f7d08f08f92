using System.IO.Compression;

namespace RegWorkflow.Application.Tests;

internal static class Unpacked
{
    /// <summary>Each entry's content by its path. The archive is closed.</summary>
    public static Dictionary<string, byte[]> Of(ZipArchive archive)
    {
        using (archive)
        {
            return archive.Entries.ToDictionary(
                entry => entry.FullName,
                entry =>
                {
                    using var content = new BinaryReader(entry.Open());
                    return content.ReadBytes((int)entry.Length);
                }
            );
        }
    }
}
