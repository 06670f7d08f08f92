using RegWorkflow.Pdf.Layout;
using RegWorkflow.Pdf.Painting;

namespace RegWorkflow.Pdf;

public static class PdfWriter
{
    // PDFsharp shares its font tables between all documents of the process.
    private static readonly Lock OneAtATime = new();

    /// <summary>Sets the document. Two calls give the same pages but not the same bytes.</summary>
    /// <exception cref="UnreadableAttachmentException">An attachment cannot be bound in.</exception>
    public static byte[] Write(Printable document)
    {
        lock (OneAtATime)
        {
            var attachments = document.Attachments.Select(AttachmentReader.Read).ToList();
            return DocumentPainter.Paint(document, DocumentLayout.Paginate(document, attachments));
        }
    }
}
