using System.Globalization;
using System.Text.RegularExpressions;
using RegWorkflow.Instruments;
using RegWorkflow.Instruments.Tables;
using RegWorkflow.Processes;

namespace RegWorkflow.Application;

/// <summary>Cells copied from a spreadsheet. Every table that takes a paste reads them as the file importers do.</summary>
public static partial class PastedCells
{
    private const int MostRowsOfNumbers = 100;

    /// <summary>A block of bare numbers by row, with null for an empty cell. Null as a whole when it holds anything else.</summary>
    public static List<List<double?>>? Numbers(string text)
    {
        try
        {
            var rows = Rows(text);
            var width = rows.Max(row => row.Count);
            var byLine = rows.ToDictionary(
                row => row.Line,
                row => Enumerable.Range(0, width).Select(column => row[column]).ToList()
            );
            return
                rows[^1].Line > MostRowsOfNumbers
                || byLine.Values.SelectMany(cells => cells).Any(cell => !cell.IsBlank && cell.BareNumber() is null)
                ? null
                :
                [
                    .. Enumerable
                        .Range(1, rows[^1].Line)
                        .Select(line =>
                            byLine.GetValueOrDefault(line)?.ConvertAll(BareNumber) ?? [.. new double?[width]]
                        ),
                ];
        }
        catch (UnreadableFileException)
        {
            return null;
        }
    }

    /// <summary>The rows that are not blank. Only a tab separates cells, so "5 kg" and "Red, gloss" stay whole.</summary>
    internal static IReadOnlyList<TableRow> Rows(string text) =>
        TableFile.FromText(text.Contains('\t') ? text : text.TrimEnd() + '\t').Tables[0].Rows;

    /// <summary>The unit written after a number, as in "15 ppm".</summary>
    internal static string? Unit(this Cell cell) =>
        cell.TryNumber(out _) && Trailing().Match(cell.Text) is { Success: true } unit ? unit.Value : null;

    /// <summary>Null for a number with a unit too, which may not be the unit that is wanted.</summary>
    internal static double? BareNumber(this Cell cell) =>
        cell.Unit() is null && cell.TryNumber(out var number) ? number : null;

    /// <summary>
    /// The cell as it would be typed into a field of the type. A number keeps its unit, and what cannot be read stays
    /// as it is, for the field to convert or refuse.
    /// </summary>
    internal static string AsTyped(this Cell cell, string type)
    {
        try
        {
            return type switch
            {
                FieldTypes.Number or FieldTypes.WholeNumber when cell.TryNumber(out var number) => Respelled(
                    cell,
                    number
                ),
                FieldTypes.Date when cell.Date() is { } day => Show.ShortDate(day),
                FieldTypes.YesNo when cell.YesNo() is { } yes => yes ? "yes" : "no",
                _ => cell.Text,
            };
        }
        catch (UnreadableFileException)
        {
            return cell.Text;
        }
    }

    // A number that is already plain keeps its digits: 51.20 says more than 51.2.
    private static string Respelled(Cell cell, double number)
    {
        var digits = cell.Text[..^(cell.Unit()?.Length ?? 0)];
        return
            double.TryParse(digits, NumberStyles.Float, CultureInfo.InvariantCulture, out var plain) && plain == number
            ? cell.Text
            : $"{number.ToString(CultureInfo.InvariantCulture)} {cell.Unit()}".TrimEnd();
    }

    [GeneratedRegex(@"(?![eE][-+]?[0-9])[\p{L}%°#].*")]
    private static partial Regex Trailing();
}
