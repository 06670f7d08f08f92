using System.Diagnostics;
using System.Globalization;
using System.Security.Cryptography;
using RegWorkflow.Pdf.Painting;

namespace RegWorkflow.Pdf.Layout;

internal static class DocumentLayout
{
    private const double SharedPageHeight = 580;

    public static List<Page> Paginate(Printable document, IReadOnlyList<ReadAttachment> attachments)
    {
        var titles = attachments.Select((attachment, i) => $"Attachment {i + 1}: {attachment.Source.Title}").ToList();
        var bound = attachments.Zip(titles, Pages).SelectMany(pages => pages).ToList();
        var flow = document switch
        {
            PdfLetter letter => Letter(letter, titles),
            PdfReport report => Report(report, bound),
            _ => throw new UnreachableException(),
        };
        return [.. Paginator.Paginate(flow), .. bound];
    }

    public static IEnumerable<(Target Target, double Top)> Targets(Page page) =>
        page switch
        {
            FlowPage flow => flow
                .Slices.Where(placed => placed.Slice.Target is not null)
                .Select(placed => (placed.Slice.Target!, placed.Top)),
            BoundPage { Target: { } target } => [(target, 0)],
            _ => [],
        };

    private static IEnumerable<Slice> Letter(PdfLetter letter, List<string> titles) =>
        [
            .. FrontMatter.LetterHead(letter),
            .. BlockLayout.Slice(letter.Blocks),
            .. titles.SelectMany(title => Slices.Lines(title, Theme.Note)).After(14),
        ];

    private static IEnumerable<Slice> Report(PdfReport report, List<Page> bound)
    {
        var summary = BlockLayout.Slice(report.Summary);
        var body = BlockLayout.Slice(report.Blocks);
        var targets = summary
            .Concat(body)
            .Select(slice => slice.Target)
            .OfType<Target>()
            .Concat(bound.SelectMany(Targets).Select(found => found.Target))
            .ToList();
        var contents = targets.Count > 0 ? FrontMatter.Contents(targets).ToList() : [];
        // A short summary and a short list of contents share a page, rather than leave two nearly empty.
        var share =
            summary.Count > 0
            && summary.Concat(contents).Sum(slice => slice.Height + slice.SpaceBefore) < SharedPageHeight;
        return
        [
            .. FrontMatter.Cover(report),
            .. summary.OnNewPage(),
            .. share ? contents.After(24) : contents.OnNewPage(),
            .. body.OnNewPage(),
        ];
    }

    private static IEnumerable<Page> Pages(ReadAttachment attachment, string title) =>
        attachment switch
        {
            AttachedPdf pdf => pdf.Pages.Select((page, i) => new BoundPage(page, title, i == 0 ? new(title, 1) : null)),
            AttachedPicture picture => Paginator.Paginate([
                .. ProseLayout.Heading(new(title)),
                Fitted(picture.Picture),
            ]),
            UnboundFile file => Paginator.Paginate(Placeholder(file, title)),
            _ => throw new UnreachableException(),
        };

    private static Slice Fitted(Picture picture)
    {
        const double tallest = 590;
        var scale = Math.Min(1, Math.Min(Theme.Width / picture.Width, tallest / picture.Height));
        var (width, height) = (picture.Width * scale, picture.Height * scale);
        return new(height, [new PictureMark(picture, new((Theme.Width - width) / 2, 0, width, height))])
        {
            SpaceBefore = 12,
        };
    }

    private static List<Slice> Placeholder(UnboundFile file, string title) =>
        BlockLayout.Slice([
            new Heading(title),
            new Paragraph($"This file is not reproduced here, because {file.Cause}. Its size and hash identify it."),
            new LabelList([
                new("Size", string.Create(CultureInfo.InvariantCulture, $"{file.Source.Content.Length:N0} bytes")),
                new("SHA-256", Convert.ToHexStringLower(SHA256.HashData(file.Source.Content.Span))),
            ]),
        ]);
}
