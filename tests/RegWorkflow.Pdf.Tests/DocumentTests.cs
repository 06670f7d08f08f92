using System.ComponentModel;
using System.Diagnostics;

namespace RegWorkflow.Pdf.Tests;

public class DocumentTests
{
    [Fact]
    public void A_letter_carries_its_head_in_the_callers_time_zone()
    {
        var page = Assert.Single(Sample.Pages(Sample.Letter(new Paragraph("We will test."))));

        Assert.All(
            [
                "Example Mill",
                "April 8, 2027",
                "Example Agency",
                "Notice of testing",
                "TV-0000",
                "We will test.",
                "Page 1 of 1",
            ],
            text => Assert.Contains(text, page, StringComparison.Ordinal)
        );
    }

    [Fact]
    public void The_metadata_holds_the_callers_date()
    {
        using var pdf = Sample.Open(Sample.Letter());

        Assert.Equal(Sample.Date, pdf.Information.GetCreatedDateTimeOffset());
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Only_a_draft_has_the_watermark_and_on_every_page(bool draft)
    {
        using var pdf = Sample.Open(
            Sample.Report(new Paragraph("Text")) with
            {
                Draft = draft,
                Attachments = [new("Gas", Sample.ForeignPdf())],
            }
        );

        Assert.All(pdf.GetPages(), page => Assert.Equal(draft, page.Text.Contains("DRAFT", StringComparison.Ordinal)));
    }

    [Fact]
    public void Contents_and_bookmarks_lead_to_the_pages_of_the_headings()
    {
        var report = Sample.Report(
            new Heading("Data"),
            new Paragraph("A"),
            new PageBreak(),
            new Heading("Runs", 2),
            new Paragraph("B")
        );

        using var pdf = Sample.Open(report with { Attachments = [new("Gas", Sample.ForeignPdf())] });

        Assert.Contains("Summary2Data3Runs4Attachment 1: Gas5", pdf.GetPage(2).Text, StringComparison.Ordinal);
        Assert.StartsWith("Runs", pdf.GetPage(4).Text, StringComparison.Ordinal);
        Assert.True(pdf.TryGetBookmarks(out var bookmarks));
        Assert.Equal(["Summary", "Data", "Attachment 1: Gas"], bookmarks.Roots.Select(root => root.Title));
        Assert.Equal("Runs", Assert.Single(bookmarks.Roots[1].Children).Title);
    }

    [Fact]
    public void A_heading_is_never_the_last_thing_on_a_page()
    {
        for (var lines = 34; lines < 44; lines++)
        {
            var filler = new Paragraph(string.Join('\n', Enumerable.Repeat("line", lines)));

            var pages = Sample.Pages(Sample.Letter(filler, new Heading("Next"), new Paragraph("Body")));

            Assert.Contains(
                "Body",
                pages.Single(page => page.Contains("Next", StringComparison.Ordinal)),
                StringComparison.Ordinal
            );
        }
    }

    [Fact]
    public void Charts_without_usable_values_still_print()
    {
        var page = Sample.Pages(
            Sample.Letter(
                new LineChart("Empty", "ppm", [new("NOx", [new(1, null), new(2, double.NaN)])]),
                new BarChart("Flat", "lb", ["Only"], [new("CO", [0])])
            )
        )[0];

        Assert.Contains("No data", page, StringComparison.Ordinal);
        Assert.Contains("Only", page, StringComparison.Ordinal);
    }

    [Fact]
    public void Qpdf_finds_nothing_wrong_with_a_report_that_has_every_block()
    {
        var path = Path.Combine(AppContext.BaseDirectory, "every-block.pdf");
        File.WriteAllBytes(path, Sample.EveryBlock());
        try
        {
            using var qpdf = Process.Start(
                new ProcessStartInfo("qpdf", ["--check", path]) { RedirectStandardOutput = true }
            )!;
            var output = qpdf.StandardOutput.ReadToEnd();
            qpdf.WaitForExit();
            Assert.True(qpdf.ExitCode == 0, output);
        }
        catch (Win32Exception)
        {
            Assert.Skip("qpdf is not installed.");
        }
    }
}
