using System.Text;
using RegWorkflow.Instruments.Tables;

namespace RegWorkflow.Instruments.Tests.Tables;

public sealed class TableFileTests
{
    private static readonly Heading Day = new("Date");
    private static readonly Heading Gallons = new("Gallons", "Fuel used");

    [Theory]
    [InlineData("Date,Gallons\n3/14/2026,\"1,234.5\"\n")]
    [InlineData("Fuel log;\n;\nFUEL USED (gal);date\n1.234,5;14.03.2026\nTotal;1.234,5\n")]
    [InlineData("Date\tGallons\r\n\tgal\r\n46095\t1234.5 gal\r\n")]
    [InlineData("\"Date,Gallons\"\n\"2026-03-14,1234.5\"\n\"\"\n")]
    public void A_record_is_found_under_its_headings_however_it_was_saved(string text)
    {
        var row = TableFile.Read(new MemoryStream(Encoding.Unicode.GetBytes(text))).Under(Day, Gallons).Rows[0];

        Assert.Equal((new DateOnly(2026, 3, 14), 1234.5), (row[Day].Date(), row[Gallons].Number()));
    }

    [Fact]
    public void A_pasted_column_keeps_its_decimal_commas() =>
        Assert.Equal([1.5, 2.25], TableFile.FromText("1,5\n2,25\n").Tables[0].Rows.Select(row => row[0].Number()));

    [Fact]
    public void A_blank_is_no_number_and_a_word_is_refused_by_line_and_column()
    {
        var rows = TableFile.FromText("Date,Gallons\n3/14/2026,\n\n3/15/2026,lots\n").Under(Day, Gallons).Rows;

        Assert.Null(rows[0][Gallons].Number());
        Assert.Equal(
            "Line 4, column \"Gallons\": \"lots\" is not a number.",
            Assert.Throws<UnreadableFileException>(() => rows[1][Gallons].Number()).Message
        );
    }

    [Fact]
    public void A_missing_heading_is_named() =>
        Assert.Contains(
            "no column headed \"Gallons\"",
            Assert
                .Throws<UnreadableFileException>(() =>
                    TableFile.FromText("Date,Tons\n3/14/2026,1\n").Under(Day, Gallons)
                )
                .Message
        );
}
