using RegWorkflow.Calculations;
using RegWorkflow.Pdf;

namespace RegWorkflow.Application.Calculators;

/// <summary>A calculation's outcome as parts of a PDF. Its headings are of level 3, so it fits under any other.</summary>
public static class WorkedBlocks
{
    public static IReadOnlyList<Block> Full(Worked worked) => [Verdict(worked), .. Figures(worked), .. Working(worked)];

    public static string Words(this Verdict verdict) =>
        verdict switch
        {
            Calculations.Verdict.Passed => "Passed",
            Calculations.Verdict.Failed => "Failed",
            _ => "Result",
        };

    public static CallOut Verdict(Worked worked) =>
        new(
            worked.Verdict.Words(),
            string.Join('\n', [worked.Summary, .. worked.Notes]),
            worked.Verdict switch
            {
                Calculations.Verdict.Passed => Tone.Good,
                Calculations.Verdict.Failed => Tone.Bad,
                _ => Tone.Neutral,
            }
        );

    /// <summary>The source and edition, the data, the results, and the limits that they were held to.</summary>
    public static IReadOnlyList<Block> Figures(Worked worked) =>
        [
            new Paragraph($"{worked.Citation}. Edition: {worked.Edition}.") { IsNote = true },
            .. Of("Data", SheetLayout.OfInputs(worked)),
            .. Of("Results", SheetLayout.OfResults(worked)),
            .. worked.Checks is [] ? (Block[])[] : [new Heading("Limits", 3), Limits(worked)],
        ];

    public static Table Limits(Worked worked) =>
        new(
            ["Requirement", "Value", "Limit", "Outcome", "Source"],
            [
                .. worked.Checks.Select(check => new TableRow(
                    [
                        check.Label,
                        string.Join('\n', check.AnyOf.Select(criterion => criterion.ValueText)),
                        string.Join("\nor ", check.AnyOf.Select(criterion => criterion.LimitText)),
                        check.Met ? "Met" : "Not met",
                        check.Citation,
                    ],
                    check.Met ? RowStyle.Plain : RowStyle.Marked
                )),
            ]
        );

    public static EquationList Steps(Worked worked) =>
        new([
            .. worked.Steps.Select(step => new EquationStep(
                step.Label,
                step.Equation,
                step.Numbers,
                step.ValueText,
                step.Citation
            )),
        ]);

    internal static Block[] Working(Worked worked) =>
        worked.Steps is [] ? [] : [new Heading("Calculations", 3), Steps(worked)];

    private static Block[] Of(string heading, SheetLayout sheet) =>
        [new Heading(heading, 3), .. sheet.Values is [] ? (Block[])[] : [new LabelList(sheet.Values)], .. sheet.Tables];
}
