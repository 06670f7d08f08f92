using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Submissions;
using RegWorkflow.Pdf;
using RegWorkflow.Processes;

namespace RegWorkflow.Application.Requirements;

/// <summary>Cites the alternate methods (Env-A 809) that a case requested or names, once they are approved.</summary>
internal sealed class AlternatesModule(CaseLoader loader) : CaseModule
{
    public const string Process = "alternate-method";
    public const string Approved = "approved";
    private const string Cite = "cite-alternate";

    public override string Name => "alternates";

    public override async Task<IReadOnlyList<Finding>> ReviewAsync(RegWorkflowDb db, CaseRecord record) =>
        [
            .. (await AlternatesAsync(db, record))
                .Where(alternate => !IsApproved(alternate) && alternate.Status != CaseStatus.Cancelled)
                .Select(alternate => new Finding(
                    $"{alternate} is not approved, so the alternate may not be used yet."
                )),
        ];

    public override async Task ChangedAsync(Work work, CaseRecord record, CaseEvent? cause)
    {
        if (
            cause is { Key: Cite, Voided: null }
            && await work.Db.FindAsync<Case>(CitedIn(cause)) is { } cited
            && !IsApproved(cited)
        )
        {
            throw new RefusedException($"{cited} has not been approved, so it cannot be cited.", "cited");
        }
    }

    public override async Task<IReadOnlyList<Block>?> SectionAsync(DocumentDraft draft, string name)
    {
        if (name != "approved-alternates")
        {
            return null;
        }

        List<Block> blocks = [];
        foreach (var stored in (await AlternatesAsync(draft.Db, draft.Record)).Where(IsApproved))
        {
            var alternate = await loader.LoadAsync(draft.Db, stored);
            var details = alternate.Taken(Approved).LastOrDefault()?.Details ?? [];
            Labelled[] lines =
            [
                new("In place of", alternate.Form("request")?["specified"] ?? ""),
                new(
                    "Approved",
                    $"{alternate.Facts.Show(Approved)}, by {(alternate.Facts.IsYes("federalStandard") ? "EPA" : "the department")}"
                ),
                new("Agency's reference", details.GetValueOrDefault("reference", "")),
                new("Conditions", details.GetValueOrDefault("conditions", "")),
                new("Our request", stored.Number),
            ];
            blocks.Add(new Heading(alternate.Facts.Text("subject"), 3));
            blocks.Add(new LabelList([.. lines.Where(line => line.Value.Length > 0)]));
        }

        return blocks.Count == 0
            ? []
            :
            [
                new Heading(
                    "Alternate methods approved under Env-A 809",
                    draft.Document.Layout == DocumentLayout.Report ? 1 : 2
                ),
                .. blocks,
            ];
    }

    public static bool IsApproved(Case alternate) =>
        alternate is { ProcessId: Process, Status: not CaseStatus.Cancelled } && alternate.Facts.ContainsKey(Approved);

    private static Guid CitedIn(CaseEvent citation) => Guid.Parse(citation.Details["cited"]);

    private static Task<List<Case>> AlternatesAsync(RegWorkflowDb db, CaseRecord record)
    {
        List<Guid> cited = [.. record.Taken(Cite).Select(CitedIn)];
        return db.Set<Case>()
            .AsNoTracking()
            .Where(c =>
                c.FacilityId == record.Case.FacilityId
                && c.ProcessId == Process
                && (c.ParentId == record.Case.Id || cited.Contains(c.Id))
            )
            .OrderBy(c => c.Number)
            .ToListAsync();
    }
}
