using System.Globalization;
using RegWorkflow.Pdf.Text;

namespace RegWorkflow.Pdf.Layout;

/// <summary>What comes before the blocks: a letter's head, a report's cover and contents.</summary>
internal static class FrontMatter
{
    public static IEnumerable<Slice> LetterHead(PdfLetter letter)
    {
        const double subjectIndent = 26;
        return
        [
            .. Letterhead(letter.Letterhead),
            .. Slices.Lines(DateOf(letter), Theme.Body).After(18),
            .. letter.Addressee.SelectMany(line => Slices.Lines(line, Theme.Body)).After(12),
            .. Slices
                .Beside(Slices.Lines("Re:", Theme.Strong), Slices.Lines(letter.Title, Theme.Strong, subjectIndent))
                .After(14),
            .. ProseLayout.Labels(letter.References, subjectIndent),
            Slices.Gap(5),
        ];
    }

    public static IEnumerable<Slice> Cover(PdfReport report)
    {
        List<Labelled> facts = [.. report.References];
        if (report.Addressee.Count > 0)
        {
            facts.Add(new("Submitted to", string.Join('\n', report.Addressee)));
        }

        facts.Add(new("Date", DateOf(report)));
        return
        [
            .. Letterhead(report.Letterhead),
            .. Slices.Lines(report.Title, Theme.Title(24)).After(120),
            .. Slices.Lines(report.Subtitle ?? "", Theme.Label with { Size = 14 }).After(6),
            Slices.Rule(Theme.Rule, 0.75, above: 22),
            .. ProseLayout.Labels(facts).Select(line => line with { SpaceBefore = line.SpaceBefore * 2 }).After(22),
        ];
    }

    public static IEnumerable<Slice> Contents(IEnumerable<Target> targets) =>
        [
            .. ProseLayout.Heading(new("Contents")).Select(slice => slice with { Target = null }),
            .. targets.SelectMany(Entry),
        ];

    private static IEnumerable<Slice> Entry(Target target)
    {
        const double leaderEnd = Theme.Width - 28;
        var (style, left, space) = target.Level <= 1 ? (Theme.Strong, 0, 6) : (Theme.Body with { Size = 9.5 }, 14, 1.5);
        var lines = LineBreaker.Wrap(target.Title, style, leaderEnd - left - 12);
        var slices = Slices.Lines(lines, left);
        slices[^1] = slices[^1] with
        {
            Marks =
            [
                .. slices[^1].Marks,
                LineMark.Across(left + lines[^1].Width + 6, leaderEnd, style.Size, Theme.Rule, 0.4),
                new PageNumberMark(target, new(0, 0, Theme.Width, style.LineHeight), style),
            ],
        };
        return slices.After(space);
    }

    private static IEnumerable<Slice> Letterhead(Letterhead letterhead) =>
        [
            .. Slices.Lines(letterhead.Name, Theme.Title(16)),
            .. Slices.Lines(
                string.Join("  ·  ", letterhead.Lines.Where(line => line.Length > 0)).ReplaceLineEndings(", "),
                Theme.Note
            ),
            Slices.Rule(Theme.Accent, 1.25, above: 6),
        ];

    private static string DateOf(Printable document) =>
        document.Date.ToString("MMMM d, yyyy", CultureInfo.InvariantCulture);
}
