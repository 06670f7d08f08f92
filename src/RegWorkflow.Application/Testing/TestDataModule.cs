using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Submissions;
using RegWorkflow.Application.Testing.Logs;
using RegWorkflow.Application.Testing.Reports;
using RegWorkflow.Pdf;

namespace RegWorkflow.Application.Testing;

/// <summary>A test's data and results in its case and its report.</summary>
internal sealed class TestDataModule(LogCache logs, CaseExtensions extensions) : CaseModule
{
    public override string Name => TestRecords.Module;

    public override async Task<IReadOnlyList<Finding>> ReviewAsync(RegWorkflowDb db, CaseRecord record) =>
        [.. new ReportReview(record, await LoadedTest.OfAsync(db, record), logs).Findings()];

    public override async Task<IReadOnlyList<Block>?> SectionAsync(DocumentDraft draft, string name)
    {
        if (!name.StartsWith("test-", StringComparison.Ordinal))
        {
            return null;
        }

        var test = await LoadedTest.OfAsync(draft.Db, draft.Record);
        var blocks = name switch
        {
            "test-summary" => ResultSections.Summary(test.Results),
            "test-results" => ResultSections.Results(test.Results),
            "test-runs" => RunSections.Runs(test, draft.Record.Setting.Monitors),
            "test-process-data" => RunSections.ProcessData(test),
            "test-site-checks" => RunSections.SiteChecks(test),
            "test-sources" => RunSections.Sources(test),
            "test-calibration" => CalibrationSection.Of(test.Results),
            "test-minute-data" => MinuteSection.Of(test.Data, logs.Of(test.Data)),
            "test-problems" => Problems().Described(),
            "test-treatment" => Problems().Treated(),
            "test-calculations" => CalculationSection.Of(test.Results, test.Data.Kind == TestKind.Rata),
            _ => null,
        };
        return blocks?.ToList();

        ProblemSections Problems() => new(draft, test, logs.Of(test.Data), new(draft, extensions));
    }
}
