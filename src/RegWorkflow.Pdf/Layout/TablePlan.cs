using System.Text.RegularExpressions;
using RegWorkflow.Pdf.Text;

namespace RegWorkflow.Pdf.Layout;

internal sealed record PlacedColumn(int Index, double Left, double Width, bool AlignRight);

/// <summary>The type size, orientation and column widths with which a table, or a band of its columns, fits.</summary>
internal sealed partial record TablePlan(double Size, Orientation Orientation, IReadOnlyList<PlacedColumn> Columns)
{
    // Widths in ems, so that they hold at every type size.
    private const double PaddingEms = 0.5;
    private const double GutterEms = 1;
    private const double NeverWrapped = 10;
    private const double LongestWholeWord = 14;
    private const double WidestWish = 40;

    private static readonly (double Size, Orientation Orientation)[] Choices =
    [
        (9, Orientation.Portrait),
        (8, Orientation.Portrait),
        (7.25, Orientation.Portrait),
        (8, Orientation.Landscape),
        (7, Orientation.Landscape),
        (6.5, Orientation.Landscape),
    ];

    public double Padding => PaddingEms * Size;

    public double Width => WidthOf(Orientation);

    /// <summary>One plan; or, for a table too wide for any page, several that each repeat the first column.</summary>
    public static IEnumerable<TablePlan> For(Table table)
    {
        var count = table.Rows.Select(row => row.Cells.Count).Append(table.Headings.Count).Max();
        var needs = Enumerable.Range(0, count).Select(index => Measure(table, index)).ToList();
        for (var i = 1; i < count; i++)
        {
            // Numbers set to the right would run into the words that the next column sets to the left.
            if (needs[i - 1].Numeric && needs[i] is { Numeric: false } words)
            {
                needs[i] = words with
                {
                    Least = words.Least + GutterEms,
                    Wished = words.Wished + GutterEms,
                    Gutter = GutterEms,
                };
            }
        }

        var band = needs.Take(1).ToList();
        foreach (var need in needs.Skip(1))
        {
            if (!Fits([.. band, need], Choices[^1]))
            {
                yield return Fit(band);
                band = [needs[0]];
            }

            band.Add(need);
        }

        if (band.Count > 0)
        {
            yield return Fit(band);
        }
    }

    private static double WidthOf(Orientation orientation) =>
        orientation == Orientation.Landscape ? Theme.LandscapeWidth : Theme.Width;

    private static bool Fits(List<Need> needs, (double Size, Orientation Orientation) choice) =>
        needs.Sum(need => need.Least) * choice.Size <= WidthOf(choice.Orientation);

    private static TablePlan Fit(List<Need> needs)
    {
        var (size, orientation) = Choices.First(choice => Fits(needs, choice));
        var room = WidthOf(orientation) / size;
        var least = needs.Sum(need => need.Least);
        var wished = needs.Sum(need => need.Wished);
        var columns = new List<PlacedColumn>();
        double left = 0;
        foreach (var need in needs)
        {
            var ems =
                wished <= room
                    ? need.Wished * room / wished
                    : need.Least + (need.Wished - need.Least) * (room - least) / (wished - least);
            columns.Add(new(need.Index, left + need.Gutter * size, (ems - need.Gutter) * size, need.Numeric));
            left += ems * size;
        }

        return new(size, orientation, columns);
    }

    private static Need Measure(Table table, int index)
    {
        var heading = LineBreaker.Extent(table.Headings.ElementAtOrDefault(index) ?? "", Face.Bold);
        double least = Math.Max(heading.Word, 1),
            wished = Math.Min(heading.Line, NeverWrapped);
        int numbers = 0,
            words = 0;
        foreach (var row in table.Rows.Where(row => index < row.Cells.Count))
        {
            var cell = row.Cells[index];
            var (word, line) = LineBreaker.Extent(cell, row.Style == RowStyle.Total ? Face.Bold : Face.Regular);
            least = Math.Max(least, Math.Max(word, Math.Min(line, NeverWrapped)));
            wished = Math.Max(wished, line);
            if (Number().IsMatch(cell))
            {
                numbers++;
            }
            else if (cell.Any(char.IsLetterOrDigit))
            {
                words++;
            }
        }

        least = Math.Min(least, LongestWholeWord);
        wished = Math.Clamp(wished, least, WidestWish);
        return new(index, least + 2 * PaddingEms, wished + 2 * PaddingEms, index > 0 && numbers > words);
    }

    [GeneratedRegex(@"^[<>≤≥±$ ]*[-−+]?(\d[\d,]*\.?\d*|\.\d+)([eE][-−+]?\d+)? ?[%*]?$")]
    private static partial Regex Number();

    private sealed record Need(int Index, double Least, double Wished, bool Numeric, double Gutter = 0);
}
