using RegWorkflow.Application.Files;
using UglyToad.PdfPig;

namespace RegWorkflow.Application.Tests;

/// <summary>The words of a PDF, with one space between each two.</summary>
internal static class PdfText
{
    public static string Of(byte[] file)
    {
        using var pdf = PdfDocument.Open(file);
        return string.Join(' ', pdf.GetPages().SelectMany(page => page.GetWords()).Select(word => word.Text));
    }

    public static string Of(Download download)
    {
        using var content = download.Content;
        using var bytes = new MemoryStream();
        content.CopyTo(bytes);
        return Of(bytes.ToArray());
    }
}
