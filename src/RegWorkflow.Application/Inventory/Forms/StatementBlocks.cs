using RegWorkflow.Pdf;

namespace RegWorkflow.Application.Inventory;

/// <summary>The statement in its PDF.</summary>
internal static class StatementBlocks
{
    public static IReadOnlyList<Block> Summary(EmissionStatement statement) =>
        [
            ToBlock(StatementForms.Totals(statement.Comparison)),
            new Table(
                ["Form", "Included", "Why"],
                [
                    .. statement
                        .Needs()
                        .Select(need => new TableRow([need.Form, need.Applies ? "Yes" : "No", need.Because])),
                ]
            )
            {
                Caption = "Forms",
            },
        ];

    public static IReadOnlyList<Block> Charts(YearComparison comparison) =>
        comparison.Years.Count == 1
            ? []
            :
            [
                new Heading("Comparison of the years"),
                .. comparison
                    .Rows.GroupBy(row => row.Pollutant)
                    .Select(rows => new BarChart(
                        $"{rows.Key} by device",
                        "tons",
                        [.. rows.Select(row => row.Device)],
                        [
                            .. comparison.Years.Select(
                                (year, index) => new BarSeries($"{year}", [.. rows.Select(row => row.Tons[index])])
                            ),
                        ]
                    )),
            ];

    public static IReadOnlyList<Block> Forms(IEnumerable<StatementForm> forms) =>
        [
            .. forms.SelectMany(form =>
                form.Parts.Select(ToBlock)
                    .Prepend(new Heading($"{form.Title}, {form.Subject}"))
                    .Prepend(new PageBreak())
            ),
        ];

    private static Block ToBlock(FormPart part) =>
        part switch
        {
            FormItems items => new LabelList([
                .. items.Items.Select(item => new Labelled(item.Label, item.Value.Text)),
            ]),
            FormTable table => new Table(
                table.Headings,
                [
                    .. table.Rows.Select(row => Row(row, RowStyle.Plain)),
                    .. table.Total is { } total ? [Row(total, RowStyle.Total)] : Array.Empty<TableRow>(),
                ]
            )
            {
                Caption = table.Caption,
            },
            _ => new Paragraph(((FormNote)part).Text) { IsNote = true },
        };

    private static TableRow Row(IEnumerable<Figure> figures, RowStyle style) =>
        new([.. figures.Select(figure => figure.Text)], style);
}
