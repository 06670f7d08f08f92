namespace RegWorkflow.Application.Tests;

public sealed class PastedCellsTests
{
    [Theory]
    [InlineData("0.5\t1,200\r\n\r\n\t−3\r\n")]
    [InlineData("0,5\t1.200\n\t\n\t-3e0")]
    public void Numbers_keep_their_places_around_empty_cells(string cells) =>
        Assert.Equal(
            [
                [0.5, 1200],
                [null, null],
                [null, -3],
            ],
            PastedCells.Numbers(cells)
        );

    [Theory]
    [InlineData("NOx\n51.2")]
    [InlineData("51.2 ppm\n52 ppm")]
    [InlineData("51.2 50.1\n52 50.6")]
    [InlineData("8:00\t51.2")]
    [InlineData(" \n")]
    public void Anything_but_bare_numbers_is_left_to_the_importer(string cells) =>
        Assert.Null(PastedCells.Numbers(cells));
}
