using System.Text.Json;
using System.Xml;
using System.Xml.Linq;

namespace RegWorkflow.Instruments.RunSheets;

/// <summary>Opens ECMPS's JSON and its older XML as one tree: their names differ only in letter case.</summary>
internal static class EcmpsDocument
{
    private const int LargestExport = 30_000_000;
    private const int OpeningLength = 4096;

    /// <summary>Null, with the stream rewound, when the file is neither JSON nor ECMPS's XML.</summary>
    public static XElement? Read(Stream file)
    {
        using var reader = new StreamReader(file, leaveOpen: true);
        var buffer = new char[OpeningLength];
        var opening = new string(buffer, 0, reader.ReadBlock(buffer));
        var isJson = opening.TrimStart() is ['{', ..] or ['[', '{' or '\r' or '\n' or ' ', ..];
        if (!isJson && !opening.Contains("QualityAssuranceAndCert", StringComparison.Ordinal))
        {
            file.Position = 0;
            return null;
        }

        if (file.Length > LargestExport)
        {
            throw ReadingLimits.Exceeded("The export has", LargestExport / 1_000_000, "MB");
        }

        var text = (opening + reader.ReadToEnd()).Trim();
        try
        {
            return isJson ? FromJson(text) : FromXml(text);
        }
        catch (JsonException error)
        {
            throw Damaged(error.LineNumber + 1);
        }
        catch (XmlException error)
        {
            throw Damaged(error.LineNumber);
        }
    }

    public static IEnumerable<XElement> All(this XElement parent, string name) =>
        parent.Descendants().Where(element => element.Is(name));

    public static string Text(this XElement parent, string name) =>
        parent.Elements().FirstOrDefault(element => element.Is(name))?.Value.Trim() ?? "";

    private static bool Is(this XElement element, string name) =>
        element.Name.LocalName.Equals(name, StringComparison.OrdinalIgnoreCase);

    private static UnreadableFileException Damaged(long? line) =>
        new($"The file is damaged or cut short at line {line}. Export it from ECMPS again.");

    private static XElement FromXml(string text)
    {
        using var reader = XmlReader.Create(new StringReader(text), new() { DtdProcessing = DtdProcessing.Prohibit });
        return XElement.Load(reader);
    }

    private static XElement FromJson(string text)
    {
        using var json = JsonDocument.Parse(
            text,
            new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip }
        );
        return new("export", Elements("root", json.RootElement).ToList());
    }

    private static IEnumerable<XElement> Elements(string name, JsonElement value) =>
        value.ValueKind switch
        {
            JsonValueKind.Array => value.EnumerateArray().SelectMany(item => Elements(name, item)),
            JsonValueKind.Object =>
            [
                new(
                    name,
                    value
                        .EnumerateObject()
                        .Where(property => property.Name.Length > 0)
                        .SelectMany(property => Elements(XmlConvert.EncodeLocalName(property.Name), property.Value))
                ),
            ],
            _ => [new(name, value.ToString())],
        };
}
