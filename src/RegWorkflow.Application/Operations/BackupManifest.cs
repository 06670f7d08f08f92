using System.IO.Compression;
using System.Text.Json;

namespace RegWorkflow.Application.Operations;

/// <summary>The table of contents of a backup, which is a ZIP file.</summary>
/// <param name="Migration">The last migration of the database, which is the version of its format.</param>
/// <param name="Hashes">The SHA-256 of every other entry, by its name.</param>
internal sealed record BackupManifest(
    int Format,
    DateTimeOffset MadeAt,
    string Engine,
    string? Migration,
    Dictionary<string, string> Hashes
)
{
    public const int CurrentFormat = 1;
    public const string EntryName = "regworkflow-backup.json";
    public const string DatabaseFolder = "database";

    private static readonly JsonSerializerOptions Json = new(JsonSerializerDefaults.Web)
    {
        WriteIndented = true,
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
    };

    /// <returns>Null when the archive is no backup.</returns>
    public static BackupManifest? Of(ZipArchive archive)
    {
        try
        {
            using var content = archive.GetEntry(EntryName)?.Open();
            return content is null ? null : JsonSerializer.Deserialize<BackupManifest>(content, Json);
        }
        catch (JsonException)
        {
            return null;
        }
    }

    public void AddTo(ZipArchive archive)
    {
        using var content = archive.CreateEntry(EntryName).Open();
        JsonSerializer.Serialize(content, this, Json);
    }
}
