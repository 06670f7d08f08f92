using PdfSharp.Drawing;
using RegWorkflow.Pdf.Layout;

namespace RegWorkflow.Pdf.Text;

internal sealed record TextStyle(double Size, Face Face, XColor Color)
{
    public double LineHeight => Size * 1.32;
}

/// <summary>A stretch of one face, starting <paramref name="Offset"/> points into its line.</summary>
internal readonly record struct Piece(string Text, Face Face, double Offset, double Width, bool Barred);

internal sealed record TextLine(Piece[] Pieces, double Width, TextStyle Style)
{
    public static TextLine Of(ReadOnlySpan<Glyph> glyphs, TextStyle style)
    {
        var pieces = new List<Piece>(1);
        double offset = 0;
        while (!glyphs.IsEmpty)
        {
            var first = glyphs[0];
            var length = 1;
            while (length < glyphs.Length && glyphs[length].Face == first.Face && glyphs[length].Barred == first.Barred)
            {
                length++;
            }

            var characters = new char[length];
            double width = 0;
            for (var i = 0; i < length; i++)
            {
                characters[i] = glyphs[i].Character;
                width += glyphs[i].Width * style.Size;
            }

            pieces.Add(new(new string(characters), first.Face, offset, width, first.Barred));
            offset += width;
            glyphs = glyphs[length..];
        }

        return new([.. pieces], offset, style);
    }

    public TextMark At(double left, double top) => new(this, left, top + Style.Size);

    public TextMark EndingAt(double right, double top) => At(right - Width, top);

    public TextMark CenteredAt(double center, double top) => At(center - Width / 2, top);
}
