using RegWorkflow.Pdf;

namespace RegWorkflow.Application.Calculators;

/// <summary>A case's calculations as parts of a report.</summary>
internal static class CalculationSections
{
    public static string Moment(DateTime? time) => time is null ? "" : Show.Time(time);

    public static IReadOnlyList<Block> Summary(IReadOnlyList<CaseCalculation> entries) =>
        entries is []
            ? []
            :
            [
                new Table(
                    ["Test", "Outcome", "Result"],
                    [
                        .. entries.Select(one => new TableRow(
                            [
                                $"{one.Title}\n{Moment(one.Entry.Completed)}".TrimEnd(),
                                one.Worked is null ? "Not complete"
                                : one.Worked.Verdict is Calculations.Verdict.NotAssessed ? "No limit"
                                : one.Worked.Verdict.Words(),
                                one.Worked?.Summary ?? "",
                            ],
                            one.Failed ? RowStyle.Marked : RowStyle.Plain
                        )),
                    ]
                ),
            ];

    /// <summary>The verdict, data, results and limits, without the arithmetic.</summary>
    public static IReadOnlyList<Block> Result(CaseCalculation one) =>
        [
            new Heading(one.Title, 2),
            .. one.Entry.Completed is null
                ? (Block[])[]
                : [new Paragraph($"Completed {Moment(one.Entry.Completed)}, local standard time.")],
            .. one.Worked is { } worked
                ? [WorkedBlocks.Verdict(worked), .. WorkedBlocks.Figures(worked)]
                : (Block[])[new Paragraph($"Not complete. {one.Outcome.Problem}")],
        ];

    public static IReadOnlyList<Block> Results(string heading, IEnumerable<CaseCalculation> entries) =>
        Under(heading, [.. entries.SelectMany(Result)]);

    public static IReadOnlyList<Block> Appendix(IEnumerable<CaseCalculation> entries) =>
        Under(
            "Calculations",
            [
                .. entries
                    .Where(one => one.Worked?.Steps is [_, ..])
                    .SelectMany(one => (Block[])[new Heading(one.Title, 2), WorkedBlocks.Steps(one.Worked!)]),
            ]
        );

    public static IReadOnlyList<Block> Under(string heading, IReadOnlyList<Block> blocks) =>
        blocks is [] ? [] : [new Heading(heading), .. blocks];
}
