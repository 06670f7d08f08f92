using System.Buffers.Binary;
using PdfSharp.Drawing;
using PdfSharp.Pdf;
using PdfSharp.Pdf.IO;

namespace RegWorkflow.Pdf.Painting;

internal abstract record ReadAttachment(PdfAttachment Source);

internal sealed record AttachedPdf(PdfAttachment Source, IReadOnlyList<PdfPage> Pages) : ReadAttachment(Source);

internal sealed record AttachedPicture(PdfAttachment Source, Picture Picture) : ReadAttachment(Source);

internal sealed record UnboundFile(PdfAttachment Source, string Cause) : ReadAttachment(Source);

/// <summary>Opens an attachment and tries it in a scratch document, so that a bad one is named before layout.</summary>
internal static class AttachmentReader
{
    // A PNG is unpacked in memory, at four bytes a pixel. A letter page scanned at 600 dpi has 34 million.
    private const long MostPngPixels = 40_000_000;

    public static ReadAttachment Read(PdfAttachment attachment)
    {
        var read = Open(attachment);
        return read is UnboundFile file && !attachment.PlaceholderIfUnreadable
            ? throw new UnreadableAttachmentException(
                $"The attachment \"{attachment.Title}\" cannot be bound into the PDF, because {file.Cause}."
            )
            : read;
    }

    private static ReadAttachment Open(PdfAttachment attachment)
    {
        var bytes = attachment.Content.Span;
        try
        {
            return bytes switch
            {
                [] => new UnboundFile(attachment, "it is empty"),
                [0x89, (byte)'P', (byte)'N', (byte)'G', ..] when PngPixels(bytes) > MostPngPixels => new UnboundFile(
                    attachment,
                    $"it has more than {MostPngPixels / 1_000_000} million pixels"
                ),
                [0x89, (byte)'P', (byte)'N', (byte)'G', ..] => OpenPicture(attachment, 0),
                [0xFF, 0xD8, ..] => OpenPicture(attachment, Picture.TurnOf(bytes)),
                _ when bytes[..Math.Min(bytes.Length, 1024)].IndexOf("%PDF-"u8) >= 0 => OpenPdf(attachment),
                _ => new UnboundFile(attachment, "it is not a PDF, PNG or JPEG file"),
            };
        }
        // PDFsharp reports damage with every kind of exception, the bare one included.
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            var locked =
                error is PdfReaderException && error.Message.Contains("password", StringComparison.OrdinalIgnoreCase);
            return new UnboundFile(
                attachment,
                locked ? "it is protected by a password" : "it is damaged or incomplete"
            );
        }
    }

    private static double PngPixels(ReadOnlySpan<byte> png) =>
        (double)BinaryPrimitives.ReadUInt32BigEndian(png[16..]) * BinaryPrimitives.ReadUInt32BigEndian(png[20..]);

    private static ReadAttachment OpenPdf(PdfAttachment attachment)
    {
        var source = PdfReader.Open(StreamOf(attachment), PdfDocumentOpenMode.Import);
        var pages = source.Pages.Cast<PdfPage>().ToList();
        if (pages.Count == 0)
        {
            return new UnboundFile(attachment, "it has no pages");
        }

        using var scratch = new PdfDocument();
        pages.ForEach(page => scratch.AddPage(page));
        return new AttachedPdf(attachment, pages);
    }

    private static AttachedPicture OpenPicture(PdfAttachment attachment, int turn)
    {
        var image = XImage.FromStream(StreamOf(attachment));
        using var scratch = new PdfDocument();
        using var graphics = XGraphics.FromPdfPage(scratch.AddPage());
        graphics.DrawImage(image, 0, 0, 1, 1);
        return new(attachment, new(image, turn));
    }

    private static MemoryStream StreamOf(PdfAttachment attachment) =>
        new(attachment.Content.ToArray(), 0, attachment.Content.Length, writable: false, publiclyVisible: true);
}
