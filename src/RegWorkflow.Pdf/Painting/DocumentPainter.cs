using System.Globalization;
using PdfSharp.Drawing;
using PdfSharp.Pdf;
using RegWorkflow.Pdf.Layout;
using RegWorkflow.Pdf.Text;

namespace RegWorkflow.Pdf.Painting;

internal static class DocumentPainter
{
    public static byte[] Paint(Printable document, List<Page> pages)
    {
        using var pdf = Create(document);
        var places = pages
            .SelectMany(
                (page, index) => DocumentLayout.Targets(page).Select(found => new Place(found.Target, index, found.Top))
            )
            .ToList();
        var pageOf = places.ToDictionary(place => place.Target, place => place.PageIndex + 1);
        var furniture = new PageFurniture(document, pages.Count);
        foreach (var (index, page) in pages.Index())
        {
            if (page is BoundPage bound)
            {
                furniture.Stamp(pdf.AddPage(bound.Source), bound.Label, index + 1);
            }
            else if (page is FlowPage flow)
            {
                var sheet = pdf.AddPage();
                (sheet.Width, sheet.Height) = (XUnit.FromPoint(flow.Width), XUnit.FromPoint(flow.Height));
                using (var graphics = XGraphics.FromPdfPage(sheet))
                {
                    PaintFlow(graphics, sheet, flow, pageOf);
                    furniture.Dress(graphics, flow, index + 1);
                }

                Compression.Pack(sheet);
            }
        }

        AddBookmarks(pdf, places);
        using var output = new MemoryStream();
        pdf.Save(output);
        return output.ToArray();
    }

    private static PdfDocument Create(Printable document)
    {
        var pdf = new PdfDocument { Language = "en-US" };
        pdf.Options.NoCompression = true;
        pdf.Options.CompressContentStreams = false;
        pdf.Info.Title = document.Title;
        pdf.Info.Author = document.Letterhead.Name;
        pdf.Info.Creator = "RegWorkflow";
        pdf.Info.CreationDate = pdf.Info.ModificationDate = document.Date.UtcDateTime;
        pdf.ViewerPreferences.DisplayDocTitle = true;
        return pdf;
    }

    private static void PaintFlow(XGraphics graphics, PdfPage sheet, FlowPage page, Dictionary<Target, int> pageOf)
    {
        foreach (var (top, slice) in page.Slices)
        {
            foreach (var mark in slice.Marks)
            {
                if (mark is PageNumberMark reference)
                {
                    var number = pageOf[reference.Target];
                    var area = XRect.Offset(reference.Area, Theme.Margin, top);
                    var line = LineBreaker.Single(number.ToString(CultureInfo.InvariantCulture), reference.Style);
                    graphics.Paint(line.EndingAt(area.Right, area.Top));
                    sheet.AddDocumentLink(new(graphics.Transformer.WorldToDefaultPage(area)), number);
                }
                else
                {
                    graphics.Paint(mark, Theme.Margin, top);
                }
            }
        }
    }

    private static void AddBookmarks(PdfDocument pdf, List<Place> places)
    {
        PdfOutline? section = null;
        foreach (var (target, pageIndex, top) in places)
        {
            var page = pdf.Pages[pageIndex];
            var siblings = target.Level > 1 && section is not null ? section.Outlines : pdf.Outlines;
            var bookmark = siblings.Add(target.Title, page);
            bookmark.Top = page.MediaBox.Y2 - top + Theme.BlockGap;
            section = target.Level <= 1 ? bookmark : section;
        }
    }

    private sealed record Place(Target Target, int PageIndex, double Top);
}
