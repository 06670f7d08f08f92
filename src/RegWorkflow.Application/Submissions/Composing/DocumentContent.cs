using System.Security.Cryptography;
using System.Text.Json;
using System.Text.Json.Serialization;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Application.Files;
using RegWorkflow.Pdf;

namespace RegWorkflow.Application.Submissions;

/// <summary>All that a document says, apart from its date and signature.</summary>
/// <param name="Addressee">Null for a record that is kept on site.</param>
internal sealed record DocumentContent(
    string Title,
    Letterhead Letterhead,
    Contact? Addressee,
    IReadOnlyList<Labelled> References,
    IReadOnlyList<Block> Summary,
    IReadOnlyList<Block> Blocks,
    IReadOnlyList<StoredFile> Attachments
)
{
    private static readonly JsonSerializerOptions Options = new()
    {
        NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals,
        IncludeFields = true,
    };

    public IReadOnlyList<string> AddresseeLines =>
        Addressee is { } to ? DocumentFrame.Lines(to.Name, to.JobTitle, to.Organization, to.Address) : [];

    /// <summary>The same for the same words and figures, which the PDF's bytes are not.</summary>
    public string Fingerprint()
    {
        object[] parts = [Title, Letterhead, AddresseeLines, References, Attachments, .. Summary, .. Blocks];
        return Convert.ToHexStringLower(SHA256.HashData(JsonSerializer.SerializeToUtf8Bytes(parts, Options)));
    }
}
