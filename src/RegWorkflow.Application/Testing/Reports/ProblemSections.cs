using RegWorkflow.Application.Submissions;
using RegWorkflow.Application.Testing.Logs;
using RegWorkflow.Pdf;

namespace RegWorkflow.Application.Testing.Reports;

/// <summary>What the writer says went wrong, with what the record and the data show, so that "none" is never said against them.</summary>
internal sealed class ProblemSections(DocumentDraft draft, LoadedTest test, RunLogs logs, FieldBlocks fields)
{
    private static readonly string[] Steps =
    [
        TestFacts.TrialFailed,
        TestFacts.Maintained,
        TestFacts.Deviation,
        TestFacts.TwoRunsApproved,
    ];

    public IEnumerable<Block> Described() => Problems().DefaultIfEmpty(new Paragraph("None occurred."));

    public IEnumerable<Block> Treated()
    {
        var leftOut = test.Results.Measurements.Any(result => result.Runs.Any(run => !run.Valid || !run.Run.Used));
        List<Block> blocks =
        [
            .. Written("treatment"),
            .. leftOut
                ?
                [
                    new Paragraph(
                        "Runs that are void or not used are reported with their data, and are left out of the results."
                    ),
                ]
                : (Block[])[],
        ];
        return blocks.DefaultIfEmpty(
            new Paragraph(
                Problems().Any() ? "No value was adjusted or left out on account of them." : "There were none to treat."
            )
        );
    }

    private IEnumerable<Block> Problems()
    {
        var rejected =
            from result in test.Results.Measurements
            from run in result.Runs
            where run is { Valid: true, Run.Used: false }
            select $"{result.Measurement.Title}: run {run.Run.Number} was not used.{(run.Run.Note.Length > 0 ? $" {run.Run.Note}" : "")}";
        List<string> found = [.. test.Results.Cautions, .. rejected, .. logs.Remarks(test.Data)];
        return
        [
            .. Written("discrepancies"),
            .. found.Count > 0 ? [new BulletList(found)] : (Block[])[],
            .. Steps.Where(draft.Record.State.HasHappened).SelectMany(step => fields.Events(step, ifNone: null)),
        ];
    }

    private Block[] Written(string field) =>
        draft.Record.Form(TestFacts.Report)?[field] is { Length: > 0 } text ? [new Paragraph(text)] : [];
}
