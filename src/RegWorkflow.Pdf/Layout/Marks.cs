using PdfSharp.Drawing;
using RegWorkflow.Pdf.Painting;
using RegWorkflow.Pdf.Text;

namespace RegWorkflow.Pdf.Layout;

/// <summary>Something to paint, placed from the top left corner of its slice.</summary>
internal abstract record Mark;

internal sealed record TextMark(TextLine Line, double Left, double Baseline) : Mark;

internal sealed record BoxMark(XRect Area, XColor Color) : Mark;

internal sealed record LineMark(XPoint[] Points, XColor Color, double Weight, bool Dashed = false) : Mark
{
    public static LineMark Across(double left, double right, double y, XColor color, double weight = 0.5) =>
        new([new(left, y), new(right, y)], color, weight);
}

internal sealed record PictureMark(Picture Picture, XRect Area) : Mark;

/// <summary>The number of the page on which a target lands, and a link to it over the area.</summary>
internal sealed record PageNumberMark(Target Target, XRect Area, TextStyle Style) : Mark;
