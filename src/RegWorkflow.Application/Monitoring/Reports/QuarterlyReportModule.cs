using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Submissions;
using RegWorkflow.Pdf;

namespace RegWorkflow.Application.Monitoring;

/// <summary>Holds the quarterly report back until it is complete, encloses its data, and locks the quarter once it is filed.</summary>
internal sealed class QuarterlyReportModule(QuarterReducer reducer) : QuarterModule(reducer)
{
    public const string Document = "report";
    private const string Tab = "monitoring-data";

    public override string Name => QuarterCases.Report;

    public override async Task<IReadOnlyList<Finding>> ReviewAsync(RegWorkflowDb db, CaseRecord record)
    {
        if (await ReduceAsync(db, record) is not { } quarter)
        {
            return [];
        }

        List<Finding> findings =
        [
            .. quarter
                .Gaps()
                .Where(gap => gap.HoldsBack || record.Status == CaseStatus.Open)
                .Select(gap => new Finding(gap.Text, gap.HoldsBack ? Document : null) { Link = gap.Link }),
        ];

        // A later daily check can reach back into a locked quarter, and a standard or a setting can be corrected.
        if (
            record.Status == CaseStatus.Complete
            && await ReportRevisions.SinceFilingAsync(db, record.Case.Id, quarter)
                is (var revision, { Count: > 0 } changes)
        )
        {
            findings.Add(
                new(
                    $"The records now differ from revision {revision} in {Plural.Of(changes.Count, "row")}. Reopen the quarter if the report needs revising.",
                    Tab: Tab
                )
            );
        }

        return findings;
    }

    public override async Task<IReadOnlyList<Block>?> SectionAsync(DocumentDraft draft, string name) =>
        name != "changes" ? await base.SectionAsync(draft, name)
        : await ReduceAsync(draft.Db, draft.Record) is { } quarter ? await ReportRevisions.SectionAsync(draft, quarter)
        : [];

    public override async Task<IReadOnlyList<Enclosure>> EnclosuresAsync(DocumentDraft draft) =>
        await ReduceAsync(draft.Db, draft.Record) is { } quarter
            ? [DataFiles.Hours(quarter), DataFiles.Averages(quarter)]
            : [];

    /// <summary>A report that was written elsewhere locks nothing: its quarter's data may still have to be imported.</summary>
    public override async Task ChangedAsync(Work work, CaseRecord record, CaseEvent? cause)
    {
        var caseId = record.Case.Id;
        work.Db.RemoveRange(await work.Db.Set<QuarterLock>().Where(locked => locked.CaseId == caseId).ToListAsync());
        await work.Db.SaveChangesAsync();
        var sent = record.Taken("send-report").LastOrDefault()?.SubmissionId;
        if (
            record is { Status: CaseStatus.Complete, Device: { } device }
            && QuarterCases.QuarterOf(record.Facts) is { } quarter
            && await work.Db.Set<CertifiedFigures>().AnyAsync(figures => figures.SubmissionId == sent)
        )
        {
            work.Db.Add(
                new QuarterLock
                {
                    CaseId = caseId,
                    DeviceId = device.Id,
                    Start = quarter.Period.Start,
                    End = quarter.Period.End,
                }
            );
        }
    }
}
