using PdfSharp.Drawing;
using RegWorkflow.Pdf.Text;

namespace RegWorkflow.Pdf.Layout;

/// <summary>Measures in points, colors and type styles.</summary>
internal static class Theme
{
    public const double ShortEdge = 612;
    public const double LongEdge = 792;
    public const double Margin = 63;
    public const double Width = ShortEdge - 2 * Margin;
    public const double LandscapeWidth = LongEdge - 2 * Margin;
    public const double BlockGap = 9;

    public static readonly XColor Ink = XColor.FromArgb(26, 30, 36);
    public static readonly XColor Gray = XColor.FromArgb(88, 96, 106);
    public static readonly XColor Accent = XColor.FromArgb(27, 66, 104);
    public static readonly XColor Rule = XColor.FromArgb(203, 209, 216);
    public static readonly XColor Tint = XColor.FromArgb(234, 239, 245);
    public static readonly XColor Attention = XColor.FromArgb(255, 243, 209);
    public static readonly XColor Good = XColor.FromArgb(27, 104, 56);
    public static readonly XColor GoodTint = XColor.FromArgb(233, 245, 236);
    public static readonly XColor Bad = XColor.FromArgb(166, 32, 32);
    public static readonly XColor BadTint = XColor.FromArgb(252, 236, 234);

    public static readonly TextStyle Body = new(10, Face.Regular, Ink);
    public static readonly TextStyle Strong = Body with { Face = Face.Bold };
    public static readonly TextStyle Label = Body with { Color = Gray };
    public static readonly TextStyle Caption = new(9, Face.Bold, Ink);
    public static readonly TextStyle Note = new(8.5, Face.Regular, Gray);
    public static readonly TextStyle Small = new(7.5, Face.Regular, Gray);

    public static TextStyle Title(double size) => new(size, Face.Bold, Accent);
}
