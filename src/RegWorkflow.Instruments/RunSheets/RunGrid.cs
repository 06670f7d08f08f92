using System.Globalization;
using System.Text.RegularExpressions;
using RegWorkflow.Instruments.Tables;

namespace RegWorkflow.Instruments.RunSheets;

/// <summary>A heading, and its cell of every run.</summary>
internal sealed record GridField(string Heading, IReadOnlyList<Cell> Cells)
{
    public RunField Field { get; } = new HeadingWords(Heading).Field;
}

/// <summary>A table of runs as found, whether its runs go down the page or across it.</summary>
internal sealed partial record RunGrid(
    IReadOnlyList<TableRow> Above,
    IReadOnlyList<int> Numbers,
    IReadOnlyList<GridField> Fields
)
{
    public const int MostRuns = 100;

    /// <summary>Reads "3", "3.0", "Run 3", "R-3", "Test #3" and "3*".</summary>
    public static int? RunNumber(Cell cell) =>
        Number().Match(Cells.Headings.Normalize(cell.Text)) is { Success: true } match
            ? int.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture)
            : null;

    /// <summary>The 3 of a tester's own name for a run, such as "U1-M5-3".</summary>
    public static int? NumberEnding(Cell cell) =>
        Identifier().Match(cell.Text) is { Success: true } match
            ? int.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture)
            : null;

    public static IEnumerable<Cell> CellsOf(TableRow row) =>
        Enumerable.Range(0, row.Count).Select(column => row[column]);

    public static bool HasNumbers(TableRow row) => CellsOf(row).Any(cell => cell.TryNumber(out _));

    [GeneratedRegex(
        @"^(?:(?:run|test|r)[ -]*(?:no\.?|\#)?[ -]*|\#)?([0-9]{1,3})(?:[.,]0*)?[ *†]*$",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Number();

    [GeneratedRegex(@"^(?=\S*\p{L})(?:\w+[-_])+(?:[Rr](?:un)?)?([0-9]{1,2})$")]
    private static partial Regex Identifier();
}
