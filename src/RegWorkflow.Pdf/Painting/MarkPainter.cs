using PdfSharp.Drawing;
using RegWorkflow.Pdf.Layout;
using RegWorkflow.Pdf.Text;

namespace RegWorkflow.Pdf.Painting;

internal static class MarkPainter
{
    public static void Paint(this XGraphics graphics, Mark mark, double left = 0, double top = 0)
    {
        var shift = new XVector(left, top);
        switch (mark)
        {
            case TextMark text:
                graphics.Write(text.Line, left + text.Left, top + text.Baseline);
                break;
            case BoxMark box:
                graphics.DrawRectangle(new XSolidBrush(box.Color), XRect.Offset(box.Area, shift));
                break;
            case LineMark line:
                var pen = new XPen(line.Color, line.Weight)
                {
                    LineJoin = XLineJoin.Round,
                    DashStyle = line.Dashed ? XDashStyle.Dash : XDashStyle.Solid,
                };
                graphics.DrawLines(pen, [.. line.Points.Select(point => point + shift)]);
                break;
            case PictureMark picture:
                graphics.Show(picture.Picture, XRect.Offset(picture.Area, shift));
                break;
        }
    }

    private static void Write(this XGraphics graphics, TextLine line, double left, double baseline)
    {
        var (size, _, color) = line.Style;
        var brush = new XSolidBrush(color);
        foreach (var piece in line.Pieces)
        {
            var x = left + piece.Offset;
            graphics.DrawString(piece.Text, Fonts.Get(piece.Face, size), brush, x, baseline);
            if (piece.Barred)
            {
                var isLow = piece.Text.All("acemnopqrsuvwxyz".Contains);
                var y = baseline - size * (isLow ? 0.66 : 0.85);
                graphics.DrawLine(new XPen(color, size / 16), x + size * 0.04, y, x + piece.Width, y);
            }
        }
    }

    private static void Show(this XGraphics graphics, Picture picture, XRect area)
    {
        var (width, height) = picture.Sideways ? (area.Height, area.Width) : (area.Width, area.Height);
        var state = graphics.Save();
        graphics.RotateAtTransform(picture.Turn, area.Center);
        graphics.DrawImage(picture.Image, area.Center.X - width / 2, area.Center.Y - height / 2, width, height);
        graphics.Restore(state);
    }
}
