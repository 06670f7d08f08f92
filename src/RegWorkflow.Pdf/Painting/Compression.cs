using System.IO.Compression;
using PdfSharp.Pdf;
using PdfSharp.Pdf.Advanced;

namespace RegWorkflow.Pdf.Painting;

/// <summary>PDFsharp leaves the checksum off the streams it compresses, which strict readers report as damage.</summary>
internal static class Compression
{
    private const string Filter = "/Filter";
    private const string Flate = "/FlateDecode";
    private const int ZlibHeaderLength = 2;

    /// <summary>Compresses a finished page, and mends its images, which PDFsharp compresses whatever it is told.</summary>
    public static void Pack(PdfPage page)
    {
        foreach (PdfContent content in page.Contents)
        {
            using var plain = new MemoryStream(content.Stream.Value);
            Store(content, plain);
        }

        var images = page.Resources.Elements.GetDictionary("/XObject");
        foreach (var name in images?.Elements.Keys ?? [])
        {
            Mend(images!.Elements.GetDictionary(name));
        }
    }

    private static void Mend(PdfDictionary? image)
    {
        if (image?.Elements[Filter] is not PdfName { Value: Flate })
        {
            return;
        }

        var packed = image.Stream.Value;
        using var plain = new DeflateStream(
            new MemoryStream(packed, ZlibHeaderLength, packed.Length - ZlibHeaderLength),
            CompressionMode.Decompress
        );
        Store(image, plain);
        Mend(image.Elements.GetDictionary("/SMask"));
        Mend(image.Elements.GetDictionary("/Mask"));
    }

    private static void Store(PdfDictionary owner, Stream plain)
    {
        using var packed = new MemoryStream();
        using (var zlib = new ZLibStream(packed, CompressionLevel.Optimal, leaveOpen: true))
        {
            plain.CopyTo(zlib);
        }

        owner.Stream.Value = packed.ToArray();
        owner.Elements.SetName(Filter, Flate);
    }
}
