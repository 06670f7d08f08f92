using RegWorkflow.Application.Data;
using RegWorkflow.Application.Submissions;
using RegWorkflow.Pdf;
using Figures = System.Collections.Generic.Dictionary<string, System.Collections.Generic.Dictionary<string, string>>;

namespace RegWorkflow.Application.Monitoring;

/// <summary>A row of one of the report's tables that is new, gone or different.</summary>
public sealed record ReportChange(string Where, string Was, string Now);

/// <summary>Compares a quarter's tables with those of a certified report, cell by cell.</summary>
internal static class ReportRevisions
{
    private const int MostPrinted = 500;

    /// <summary>A row is known by its table and first cell, and in tables that list several monitors also by its second.</summary>
    public static Figures FiguresOf(DeviceQuarter quarter)
    {
        Figures figures = [];
        foreach (var table in QuarterReport.Sections.Values.SelectMany(section => section(quarter)).OfType<Table>())
        {
            var named = table.Headings is ["Monitor" or "Of", "Began" or "Completed" or "Changed" or "Level", ..]
                ? 2
                : 1;
            foreach (var row in table.Rows)
            {
                var name = $"{table.Caption}, {string.Join(", ", row.Cells.Take(named))}";
                var cells = table.Headings.Zip(row.Cells).Skip(named).DistinctBy(cell => cell.First).ToDictionary();
                for (var repeat = 1; !figures.TryAdd(repeat == 1 ? name : $"{name} ({repeat})", cells); repeat++) { }
            }
        }

        return figures;
    }

    /// <summary>Against the last revision before the given one that was sent. Null if there is none, or it was written elsewhere.</summary>
    public static async Task<(int Revision, List<ReportChange> Changes)?> SinceFilingAsync(
        RegWorkflowDb db,
        Guid caseId,
        DeviceQuarter quarter,
        int before = int.MaxValue
    )
    {
        var filed = await db.Set<Submission>()
            .AsNoTracking()
            .Where(each =>
                each.CaseId == caseId
                && each.DocumentId == QuarterlyReportModule.Document
                && each.Status == SubmissionStatus.Sent
                && each.Revision < before
            )
            .OrderByDescending(each => each.Revision)
            .FirstOrDefaultAsync();
        return filed is not null && await db.Set<CertifiedFigures>().FindAsync(filed.Id) is { } figures
            ? (filed.Revision, [.. Between(figures.Rows, FiguresOf(quarter))])
            : null;
    }

    public static async Task<IReadOnlyList<Block>> SectionAsync(DocumentDraft draft, DeviceQuarter quarter)
    {
        if (
            await SinceFilingAsync(draft.Db, draft.Record.Case.Id, quarter, draft.Revision)
            is not var (revision, changes)
        )
        {
            return
            [
                new Paragraph(
                    "No earlier revision of this report was filed from these records, so there are no figures to compare."
                ),
            ];
        }

        return
        [
            Tables.Of(
                $"Changes since revision {revision}",
                ["Where", "Was", "Now"],
                changes.Take(MostPrinted).Select(change => Tables.Row(change.Where, change.Was, change.Now)),
                $"No figure has changed since revision {revision}."
            ),
            .. changes.Count > MostPrinted
                ? [Tables.Note($"Another {Plural.Of(changes.Count - MostPrinted, "row")} changed.")]
                : Array.Empty<Block>(),
        ];
    }

    private static IEnumerable<ReportChange> Between(Figures was, Figures now) =>
        from name in now.Keys.Union(was.Keys)
        let before = was.GetValueOrDefault(name)
        let after = now.GetValueOrDefault(name)
        let change = new ReportChange(name, Differing(before, after), Differing(after, before))
        where change.Was != change.Now
        select change;

    private static string Differing(Dictionary<string, string>? cells, Dictionary<string, string>? others) =>
        cells is null
            ? "Not listed"
            : string.Join(
                "; ",
                cells
                    .Where(cell => cell.Value != (others?.GetValueOrDefault(cell.Key) ?? ""))
                    .Select(cell => $"{cell.Key}: {cell.Value}")
            );
}
