using PdfSharp.Drawing;
using PdfSharp.Pdf;
using RegWorkflow.Pdf.Layout;
using RegWorkflow.Pdf.Text;

namespace RegWorkflow.Pdf.Painting;

/// <summary>The running header, the page number and the watermark.</summary>
internal sealed class PageFurniture(Printable document, int pageCount)
{
    public void Dress(XGraphics graphics, FlowPage page, int number)
    {
        var right = page.Width - Theme.Margin;
        if (number > 1)
        {
            var name = LineBreaker.Single(document.Letterhead.Name, Theme.Small, Theme.Width * 0.4);
            var title = LineBreaker.Single(document.Title, Theme.Small, right - Theme.Margin - name.Width - 16);
            graphics.Paint(name.At(Theme.Margin, 30));
            graphics.Paint(title.EndingAt(right, 30));
            graphics.Paint(LineMark.Across(Theme.Margin, right, 43, Theme.Rule));
        }

        graphics.Paint(Number(number).EndingAt(right, page.Height - 44));
        Watermark(graphics, page.Width, page.Height);
    }

    /// <summary>Stamps an attached page at its very edge, where it covers nothing, whichever way the page is turned.</summary>
    public void Stamp(PdfPage page, string label, int number)
    {
        var (media, turn) = (page.MediaBox, (page.Rotate % 360 + 360) % 360);
        var visible = page.Elements.ContainsKey("/CropBox") ? page.CropBox : media;
        var (width, height) = (Math.Abs(visible.Width), Math.Abs(visible.Height));

        // PDFsharp's own allowance for a turned or shifted page is incomplete, so it is shown a plain one.
        page.Rotate = 0;
        page.MediaBox = new(new XPoint(0, 0), new XPoint(width, height));
        using (var graphics = XGraphics.FromPdfPage(page, XGraphicsPdfPageOptions.Append))
        {
            graphics.TranslateTransform(
                Math.Min(visible.X1, visible.X2) + width / 2,
                height / 2 - Math.Min(visible.Y1, visible.Y2)
            );
            graphics.RotateTransform(-turn);
            (width, height) = turn % 180 == 0 ? (width, height) : (height, width);
            graphics.TranslateTransform(-width / 2, -height / 2);
            graphics.Paint(LineBreaker.Single(label, Theme.Small, width * 0.6).At(24, height - 22));
            graphics.Paint(Number(number).EndingAt(width - 24, height - 22));
            Watermark(graphics, width, height);
        }

        page.MediaBox = media;
        page.Rotate = turn;
    }

    private TextLine Number(int number) => LineBreaker.Single($"Page {number} of {pageCount}", Theme.Small);

    private void Watermark(XGraphics graphics, double width, double height)
    {
        if (!document.Draft)
        {
            return;
        }

        var word = LineBreaker.Single("DRAFT", new(130, Face.Bold, XColor.FromArgb(28, 90, 90, 90)));
        var state = graphics.Save();
        graphics.RotateAtTransform(-40, new(width / 2, height / 2));
        graphics.Paint(word.CenteredAt(width / 2, height / 2 - 85));
        graphics.Restore(state);
    }
}
