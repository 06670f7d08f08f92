using System.Diagnostics;

namespace RegWorkflow.Pdf.Layout;

internal static class BlockLayout
{
    private const int LongestLeadIn = 3;

    public static List<Slice> Slice(IReadOnlyList<Block> blocks)
    {
        var all = new List<Slice>();
        for (var i = 0; i < blocks.Count; i++)
        {
            var previous = i > 0 ? blocks[i - 1] : null;
            var next = i + 1 < blocks.Count ? blocks[i + 1] : null;
            var own = Slice(blocks[i]).ToList();

            // A signature never stands alone on its page.
            if (next is SignatureBlock && own is [.., { Orientation: not Orientation.Landscape } last])
            {
                own[^1] = last with { KeepWithNext = true };
            }

            var slices = own.After(SpaceBetween(previous, blocks[i]));
            if (LeadsInto(blocks[i], own.Count, next))
            {
                slices = slices.KeptWithNext();
            }

            all.AddRange(previous is PageBreak ? slices.OnNewPage() : slices);
        }

        return all;
    }

    private static bool LeadsInto(Block block, int lines, Block? next) =>
        block is Paragraph { IsNote: false }
        && lines <= LongestLeadIn
        && next is Table or BulletList or LabelList or CallOut or SignatureBlock;

    private static double SpaceBetween(Block? previous, Block block) =>
        (previous, block) switch
        {
            (Heading, _) => 6,
            (_, Heading { Level: <= 1 }) => 22,
            (_, Heading) => 13,
            (_, Paragraph { IsNote: true }) => 5,
            (_, SignatureBlock or LineChart or BarChart or Table { Caption: not null }) => 14,
            _ => Theme.BlockGap,
        };

    private static IEnumerable<Slice> Slice(Block block) =>
        block switch
        {
            Heading heading => ProseLayout.Heading(heading),
            Paragraph paragraph => ProseLayout.Paragraph(paragraph),
            BulletList list => ProseLayout.Bullets(list),
            LabelList list => ProseLayout.Labels(list.Items),
            Table table => TableLayout.Slice(table),
            CallOut callOut => PanelLayout.CallOut(callOut),
            EquationList equations => equations.Steps.SelectMany(PanelLayout.Equation),
            SignatureBlock signature => PanelLayout.Signature(signature),
            LineChart chart => LineChartLayout.Slice(chart),
            BarChart chart => BarChartLayout.Slice(chart),
            PageBreak => [],
            _ => throw new UnreachableException(),
        };
}
