using RegWorkflow.Pdf.Text;

namespace RegWorkflow.Pdf.Layout;

internal static class ProseLayout
{
    private const double BulletIndent = 18;
    private const double LabelGap = 14;
    private const double WidestLabel = 180;

    public static IEnumerable<Slice> Heading(Heading heading)
    {
        var style = heading.Level switch
        {
            <= 1 => Theme.Title(13.5),
            2 => Theme.Title(11),
            _ => Theme.Strong,
        };
        var slices = Slices.Lines(heading.Text, style);
        if (heading.Level <= 2)
        {
            slices[0] = slices[0] with { Target = new(heading.Text, heading.Level) };
        }

        if (heading.Level <= 1)
        {
            slices.Add(Slices.Rule(Theme.Accent, 0.75, above: 1));
        }

        return slices.KeptWithNext();
    }

    public static IEnumerable<Slice> Paragraph(Paragraph paragraph)
    {
        var glyphs = paragraph.Runs.SelectMany(run => Glyphs.Of(run.Text, FaceOf(run))).ToList();
        var lines = LineBreaker.Wrap(glyphs, paragraph.IsNote ? Theme.Note : Theme.Body, Theme.Width);
        return Slices.Lines(lines).Select(slice => slice with { Orientation = Orientation.Either });
    }

    public static IEnumerable<Slice> Bullets(BulletList list) =>
        list.Items.SelectMany(item =>
            Slices.Beside(Slices.Lines("•", Theme.Body, left: 6), Slices.Lines(item, Theme.Body, BulletIndent)).After(3)
        );

    public static IEnumerable<Slice> Labels(IReadOnlyList<Labelled> items, double left = 0)
    {
        var widest = items.Select(item => LineBreaker.Extent(item.Label, Face.Regular).Line).DefaultIfEmpty().Max();
        var edge = left + Math.Min(widest * Theme.Label.Size, WidestLabel);
        return items.SelectMany(item =>
            Slices
                .Beside(
                    Slices.Lines(item.Label, Theme.Label, left, edge),
                    Slices.Lines(item.Value, Theme.Body, edge + LabelGap)
                )
                .After(3)
        );
    }

    private static Face FaceOf(TextRun run) =>
        (run.Bold, run.Italic) switch
        {
            (true, true) => Face.BoldItalic,
            (true, false) => Face.Bold,
            (false, true) => Face.Italic,
            _ => Face.Regular,
        };
}
