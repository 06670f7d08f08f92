using System.Runtime.InteropServices;

namespace RegWorkflow.Pdf.Text;

internal static class LineBreaker
{
    private const double Tolerance = 0.01;

    /// <summary>Gives at least one line. A word wider than the line is broken.</summary>
    public static List<TextLine> Wrap(string text, TextStyle style, double width) =>
        Wrap(Glyphs.Of(text.TrimEnd(), style.Face), style, width);

    public static List<TextLine> Wrap(List<Glyph> glyphs, TextStyle style, double width)
    {
        var lines = new List<TextLine>(1);
        ReadOnlySpan<Glyph> rest = CollectionsMarshal.AsSpan(glyphs);
        do
        {
            var (length, next) = FirstLine(rest, (width + Tolerance) / style.Size);
            lines.Add(TextLine.Of(rest[..length], style));
            rest = rest[next..];
        } while (!rest.IsEmpty);

        return lines;
    }

    /// <summary>One line, cut with an ellipsis when the text is wider.</summary>
    public static TextLine Single(string text, TextStyle style, double width = double.PositiveInfinity)
    {
        var flat = text.ReplaceLineEndings(" ").Replace('\v', ' ');
        var lines = Wrap(flat, style, width);
        if (lines.Count == 1)
        {
            return lines[0];
        }

        var glyphs = Glyphs.Of(flat, style.Face);
        var (length, _) = FirstLine(CollectionsMarshal.AsSpan(glyphs), width / style.Size - 1);
        return TextLine.Of([.. glyphs[..length], new Glyph('…', style.Face)], style);
    }

    /// <summary>The widths of the longest word and of the longest line, at a size of one point.</summary>
    public static (double Word, double Line) Extent(string text, Face face)
    {
        double word = 0,
            line = 0,
            widestWord = 0,
            widestLine = 0;
        foreach (var glyph in Glyphs.Of(text.TrimEnd(), face))
        {
            word = glyph.Character is ' ' or '\n' ? 0 : word + glyph.Width;
            line = glyph.Character is '\n' ? 0 : line + glyph.Width;
            widestWord = Math.Max(widestWord, word);
            widestLine = Math.Max(widestLine, line);
        }

        return (widestWord, widestLine);
    }

    private static (int Length, int Next) FirstLine(ReadOnlySpan<Glyph> glyphs, double width)
    {
        double used = 0;
        var lastSpace = 0;
        for (var i = 0; i < glyphs.Length; i++)
        {
            if (glyphs[i].Character == '\n')
            {
                return (i, i + 1);
            }

            lastSpace = glyphs[i].Character == ' ' ? i : lastSpace;
            used += glyphs[i].Width;
            if (used > width && i > 0)
            {
                var end = lastSpace > 0 ? lastSpace : i;
                var next = end;
                while (next < glyphs.Length && glyphs[next].Character == ' ')
                {
                    next++;
                }

                return (end, next);
            }
        }

        return (glyphs.Length, glyphs.Length);
    }
}
