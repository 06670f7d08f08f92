using RegWorkflow.Pdf.Text;

namespace RegWorkflow.Pdf.Layout;

/// <summary>The small steps from which every block is made.</summary>
internal static class Slices
{
    public static Slice Gap(double height) => new(height, []);

    public static Slice Rule(PdfSharp.Drawing.XColor color, double weight, double above = 3) =>
        new(above + weight, [LineMark.Across(0, Theme.Width, above, color, weight)]);

    public static List<Slice> Lines(string text, TextStyle style, double left = 0, double right = Theme.Width) =>
        Lines(LineBreaker.Wrap(text, style, right - left), left);

    /// <summary>Neither the first line nor the last is left alone on a page.</summary>
    public static List<Slice> Lines(List<TextLine> lines, double left = 0) =>
        [
            .. lines.Select(
                (line, i) =>
                    new Slice(line.Style.LineHeight, [line.At(left, 0)])
                    {
                        KeepWithNext = i < lines.Count - 1 && (i == 0 || i == lines.Count - 2),
                    }
            ),
        ];

    /// <summary>Two columns of equally high lines, side by side.</summary>
    public static List<Slice> Beside(List<Slice> left, List<Slice> right)
    {
        var (longer, shorter) = left.Count > right.Count ? (left, right) : (right, left);
        return
        [
            .. longer.Select(
                (slice, i) => i < shorter.Count ? slice with { Marks = [.. left[i].Marks, .. right[i].Marks] } : slice
            ),
        ];
    }

    public static IEnumerable<Slice> After(this IEnumerable<Slice> slices, double space) =>
        slices.Select((slice, i) => i == 0 ? slice with { SpaceBefore = space } : slice);

    public static IEnumerable<Slice> OnNewPage(this IEnumerable<Slice> slices) =>
        slices.Select((slice, i) => i == 0 ? slice with { StartsPage = true } : slice);

    public static IEnumerable<Slice> KeptWithNext(this IEnumerable<Slice> slices) =>
        slices.Select(slice => slice with { KeepWithNext = true });

    public static IEnumerable<Slice> KeptTogether(this IReadOnlyList<Slice> slices) =>
        slices.Select((slice, i) => slice with { KeepWithNext = i < slices.Count - 1 });
}
