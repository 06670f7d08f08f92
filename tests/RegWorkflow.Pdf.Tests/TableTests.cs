using System.Text.RegularExpressions;

namespace RegWorkflow.Pdf.Tests;

public partial class TableTests
{
    [Fact]
    public void A_long_table_repeats_its_headings_and_keeps_every_row_in_order()
    {
        var pages = Sample.Pages(Sample.Letter(Sample.Table(300, 1)));

        Assert.True(pages.Count > 5);
        Assert.All(pages, page => Assert.Contains("Head0", page, StringComparison.Ordinal));
        Assert.Equal(Sample.Table(300, 1).Rows.Select(row => row.Cells[0]), Cells(pages));
    }

    [Theory]
    [InlineData(8, false)]
    [InlineData(20, true)]
    public void A_wide_table_turns_its_page_and_takes_its_heading_along(int columns, bool landscape)
    {
        using var pdf = Sample.Open(Sample.Letter(new Heading("Wide"), Sample.Table(2, columns)));

        var page = pdf.GetPages().Last();
        Assert.Equal(landscape, page.Width > page.Height);
        Assert.Contains("Wide", page.Text, StringComparison.Ordinal);
    }

    [Fact]
    public void A_table_too_wide_for_any_page_loses_no_cell()
    {
        var table = Sample.Table(3, 70);

        Assert.Equal(
            table.Rows.SelectMany(row => row.Cells).ToHashSet(),
            [.. Cells(Sample.Pages(Sample.Letter(table)))]
        );
    }

    [Fact]
    public void Numbers_end_at_the_same_edge()
    {
        using var pdf = Sample.Open(
            Sample.Letter(new Table(["Run", "Value"], [new(["a", "7.5"]), new(["b", "-1,207.5"])]))
        );

        var ends = pdf.GetPage(1)
            .GetWords()
            .Where(word => word.Text.EndsWith("7.5", StringComparison.Ordinal))
            .Select(word => word.Letters[^1].EndBaseLine.X)
            .ToList();
        Assert.Equal(ends[0], ends[1], tolerance: 0.1);
    }

    private static IEnumerable<string> Cells(List<string> pages) =>
        pages.SelectMany(page => Cell().Matches(page)).Select(match => match.Value);

    [GeneratedRegex(@"r\d+c\d+;")]
    private static partial Regex Cell();
}
