using System.Globalization;
using System.Text;

namespace RegWorkflow.Pdf.Text;

internal readonly record struct Glyph(char Character, Face Face, bool Barred = false)
{
    public double Width => Character == '\n' ? 0 : Fonts.Width(Face, Character);
}

/// <summary>Turns any string into characters that the embedded fonts can print.</summary>
internal static class Glyphs
{
    private const char CombiningMacron = '\u0304';
    private const char CombiningOverline = '\u0305';

    public static List<Glyph> Of(string text, Face face)
    {
        var glyphs = new List<Glyph>(text.Length);
        foreach (var rune in Composed(text).ReplaceLineEndings("\n").EnumerateRunes())
        {
            Append(glyphs, rune, face);
        }

        return glyphs;
    }

    private static string Composed(string text) =>
        Ascii.IsValid(text)
            ? text
            // Normalizing throws on a lone surrogate, which the round trip replaces, and on U+FFFE.
            : Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(text)).Replace('\uFFFE', '\uFFFD').Normalize();

    private static void Append(List<Glyph> glyphs, Rune rune, Face face)
    {
        switch (rune.Value)
        {
            case '\n':
                glyphs.Add(new('\n', face));
                return;
            case '\v':
                // Word's manual line break.
                goto case '\n';
            case '\t':
                glyphs.Add(new(' ', face));
                return;
            case CombiningMacron or CombiningOverline when glyphs.Count > 0:
                // PDFsharp does not position marks, so the bar of a mean would cut through a tall letter.
                glyphs[^1] = glyphs[^1] with { Barred = true };
                return;
            case '\uF0B7' or '\uF0A7':
                // The bullets of a list pasted from Word.
                glyphs.Add(new('•', face));
                return;
            case >= '\uFE00' and <= '\uFE0F':
                return;
        }

        if (Rune.GetUnicodeCategory(rune) is UnicodeCategory.Control or UnicodeCategory.Format)
        {
            return;
        }

        if (rune.IsBmp && Fonts.Has(face, (char)rune.Value))
        {
            glyphs.Add(new((char)rune.Value, face));
        }
        else if (rune.IsBmp && Fonts.Has(Face.Fallback, (char)rune.Value))
        {
            glyphs.Add(new((char)rune.Value, Face.Fallback));
        }
        else
        {
            // The reader can look a code point up; an empty box would lose the character.
            glyphs.AddRange($"[U+{rune.Value:X4}]".Select(character => new Glyph(character, face)));
        }
    }
}
