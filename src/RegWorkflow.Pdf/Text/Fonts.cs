using PdfSharp.Drawing;
using PdfSharp.Fonts;

namespace RegWorkflow.Pdf.Text;

internal enum Face
{
    Regular,
    Bold,
    Italic,
    BoldItalic,

    /// <summary>For the symbols that Liberation Sans lacks.</summary>
    Fallback,
}

/// <summary>The embedded fonts, so that a document looks the same whatever the server has installed.</summary>
internal static class Fonts
{
    private const double MeasuringSize = 1000;

    private static readonly string[] Files =
    [
        "LiberationSans-Regular",
        "LiberationSans-Bold",
        "LiberationSans-Italic",
        "LiberationSans-BoldItalic",
        "DejaVuSans",
    ];

    private static readonly Dictionary<(Face, double), XFont> Loaded = [];
    private static readonly float?[][] Widths = [.. Files.Select(_ => new float?[char.MaxValue + 1])];

    static Fonts() => GlobalFontSettings.FontResolver = new EmbeddedResolver();

    public static XFont Get(Face face, double size)
    {
        if (!Loaded.TryGetValue((face, size), out var font))
        {
            font = Loaded[(face, size)] = new XFont(Files[(int)face], size);
        }

        return font;
    }

    public static bool Has(Face face, char character) => Width(face, character) >= 0;

    /// <summary>The advance at a size of one point; negative when the face lacks the character.</summary>
    public static double Width(Face face, char character) => Widths[(int)face][character] ??= Measure(face, character);

    private static float Measure(Face face, char character)
    {
        var font = Get(face, MeasuringSize);
        if (char.IsSurrogate(character) || GlyphHelper.GlyphIndexFromCodePoint(character, font) == 0)
        {
            return -1;
        }

        using var graphics = XGraphics.CreateMeasureContext(
            new XSize(1, 1),
            XGraphicsUnit.Point,
            XPageDirection.Downwards
        );
        return (float)(graphics.MeasureString(character.ToString(), font).Width / MeasuringSize);
    }

    private sealed class EmbeddedResolver : IFontResolver
    {
        public FontResolverInfo ResolveTypeface(string familyName, bool bold, bool italic) =>
            new(Files.Contains(familyName) ? familyName : Files[0]);

        public byte[] GetFont(string faceName)
        {
            using var stream = typeof(Fonts).Assembly.GetManifestResourceStream(faceName)!;
            var bytes = new byte[stream.Length];
            stream.ReadExactly(bytes);
            return bytes;
        }
    }
}
