using System.Security.Cryptography;
using PdfSharp.Pdf.IO;

namespace RegWorkflow.Pdf.Tests;

public class AttachmentTests
{
    [Theory]
    [InlineData(0)]
    [InlineData(90)]
    [InlineData(270)]
    public void An_attached_page_keeps_its_text_and_turn_and_is_numbered_at_its_foot(int turn)
    {
        using var pdf = Sample.Open(With(Sample.ForeignPdf(turn)));

        var page = pdf.GetPage(2);
        Assert.Equal(turn, page.Rotation.Value);
        Assert.Equal(turn == 0 ? 595 : 842, page.Width);
        Assert.Contains("Cylinder certificate", page.Text, StringComparison.Ordinal);
        Assert.EndsWith("Page 2 of 2", page.Text, StringComparison.Ordinal);
        Assert.InRange(page.Letters[^1].EndBaseLine.Y, 10, 20);
        Assert.InRange(page.Width - page.Letters[^1].EndBaseLine.X, 20, 30);
    }

    [Fact]
    public void A_picture_is_bound_in_under_its_title()
    {
        using var pdf = Sample.Open(With(Sample.Png));

        Assert.Single(pdf.GetPage(2).GetImages());
        Assert.StartsWith("Attachment 1: Gas", pdf.GetPage(2).Text, StringComparison.Ordinal);
    }

    [Fact]
    public void A_file_that_cannot_be_bound_is_named_with_the_cause()
    {
        (byte[] Content, string Cause)[] files =
        [
            ([], "it is empty"),
            ("run,value"u8.ToArray(), "it is not a PDF, PNG or JPEG file"),
            (Sample.ForeignPdf()[..200], "it is damaged or incomplete"),
            (Sample.Png[..40], "it is damaged or incomplete"),
            (Protected(toOpen: true), "it is protected by a password"),
        ];

        Assert.All(files, file =>
            Assert.Equal(
                $"The attachment \"Gas\" cannot be bound into the PDF, because {file.Cause}.",
                Assert.Throws<UnreadableAttachmentException>(() => PdfWriter.Write(With(file.Content))).Message
            )
        );
    }

    [Fact]
    public void A_pdf_locked_only_against_editing_is_bound_in() =>
        Assert.Contains(
            "Cylinder certificate",
            Sample.Pages(With(Protected(toOpen: false)))[1],
            StringComparison.Ordinal
        );

    [Fact]
    public void A_placeholder_identifies_the_file_by_its_hash()
    {
        var content = "run,value"u8.ToArray();

        var pages = Sample.Pages(
            Sample.Letter() with
            {
                Attachments = [new("Runs", content) { PlaceholderIfUnreadable = true }],
            }
        );

        Assert.Contains(Convert.ToHexStringLower(SHA256.HashData(content)), pages[1], StringComparison.Ordinal);
    }

    private static PdfLetter With(byte[] content) => Sample.Letter() with { Attachments = [new("Gas", content)] };

    private static byte[] Protected(bool toOpen)
    {
        using var pdf = PdfReader.Open(new MemoryStream(Sample.ForeignPdf()), PdfDocumentOpenMode.Modify);
        pdf.SecuritySettings.OwnerPassword = "owner";
        if (toOpen)
        {
            pdf.SecuritySettings.UserPassword = "user";
        }

        using var output = new MemoryStream();
        pdf.Save(output);
        return output.ToArray();
    }
}
