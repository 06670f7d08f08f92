using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Application.Obligations;
using RegWorkflow.Application.Submissions;

namespace RegWorkflow.Application.Cases;

public sealed record CaseFilter(
    Guid? FacilityId = null,
    CaseStatus? Status = null,
    string? ProcessId = null,
    Guid? DeviceId = null
);

/// <param name="NextDue">The earliest open deadline, the agency's included.</param>
public sealed record CaseRow(Case Case, string Facility, string? Assignee, DateOnly? NextDue);

/// <summary>All that a case's page shows.</summary>
/// <param name="Related">The case that caused it and those it caused, as far as the actor may see them.</param>
/// <param name="IsOutdated">True when the process has another definition now.</param>
public sealed record CaseView(
    CaseRecord Record,
    IReadOnlyList<Finding> Findings,
    IReadOnlyList<Submission> Submissions,
    IReadOnlyList<CertificationRequest> Requests,
    IReadOnlyList<Case> Related,
    IReadOnlyList<Assignee> People,
    IReadOnlySet<Permission> Permissions,
    bool IsOutdated
)
{
    public IEnumerable<DocumentState> Documents =>
        Record.Documents.Select(document => new DocumentState(this, document));

    /// <summary>The case that this one caused and now waits for, where the work goes on.</summary>
    public Case? Awaited =>
        Related.FirstOrDefault(other =>
            other.ParentId == Record.Case.Id
            && other.Status == CaseStatus.Open
            && other.ProcessId == Record.NextStep?.Follows?.Process
        );

    public bool May(Permission permission) => Permissions.Contains(permission);
}

public sealed class CaseQueries(Database database, ProcessCatalog catalog, CaseLoader loader, CaseReview review)
{
    /// <summary>Open cases by their next deadline, and then the others, the latest first.</summary>
    public async Task<Slice<CaseRow>> ListAsync(Actor actor, CaseFilter filter, Paging paging)
    {
        await using var db = database.Read();
        var cases = db.CasesOf(actor, Permission.View);
        cases = filter.FacilityId is { } facilityId ? cases.Where(c => c.FacilityId == facilityId) : cases;
        cases = filter.Status is { } status ? cases.Where(c => c.Status == status) : cases;
        cases = filter.ProcessId is { } processId ? cases.Where(c => c.ProcessId == processId) : cases;
        cases = filter.DeviceId is { } deviceId ? cases.Where(c => c.DeviceId == deviceId) : cases;
        var rows =
            from c in cases
            let due = db.Set<Obligation>()
                .Where(o => o.SourceId == c.Id && o.Status == ObligationStatus.Open)
                .Min(o => (DateOnly?)o.Due)
            orderby c.Status != CaseStatus.Open, due == null, due, c.Number descending
            select new CaseRow(
                c,
                db.Set<Facility>().Where(f => f.Id == c.FacilityId).Select(f => f.Name).First(),
                db.Users.Where(user => user.Id == c.AssigneeId).Select(user => user.Name).FirstOrDefault(),
                due
            );
        return await rows.SliceAsync(paging);
    }

    public async Task<CaseRecord> GetAsync(Actor actor, Guid caseId)
    {
        await using var db = database.Read();
        return await loader.LoadAsync(db, await db.RequireCaseAsync(actor, caseId, Permission.View));
    }

    public async Task<CaseView> ViewAsync(Actor actor, Guid caseId)
    {
        await using var db = database.Read();
        var stored = await db.RequireCaseAsync(actor, caseId, Permission.View);
        var record = await loader.LoadAsync(db, stored);
        HashSet<Permission> permissions = [];
        foreach (var permission in Enum.GetValues<Permission>())
        {
            if (await db.CasesOf(actor, permission).AnyAsync(c => c.Id == caseId))
            {
                permissions.Add(permission);
            }
        }

        var manages = permissions.Contains(Permission.Manage);
        var people = Assignees.At(db, stored.FacilityId).Where(user => manages || user.Id == stored.AssigneeId);
        return new(
            record,
            [.. await review.OfAsync(db, record), .. await WarningsOfCauseAsync(db, actor, record)],
            await db.Set<Submission>()
                .Where(s => s.CaseId == caseId && s.Status != SubmissionStatus.InReview)
                .OrderBy(s => s.Revision)
                .ToListAsync(),
            await db.Set<CertificationRequest>().Where(request => request.CaseId == caseId).ToListAsync(),
            await db.CasesOf(actor, Permission.View)
                .Where(c => c.ParentId == caseId || c.Id == stored.ParentId)
                .OrderBy(c => c.Number)
                .ToListAsync(),
            await people.OrderBy(user => user.Name).Select(user => new Assignee(user.Id, user.Name)).ToListAsync(),
            permissions,
            catalog.HashOf(stored.ProcessId) is { } current && current != stored.DefinitionHash
        );
    }

    /// <summary>A date that is moved in this case can be too late for the case that waits for it.</summary>
    private async Task<IEnumerable<Finding>> WarningsOfCauseAsync(RegWorkflowDb db, Actor actor, CaseRecord record)
    {
        var cause = await db.CasesOf(actor, Permission.View)
            .SingleOrDefaultAsync(c => c.Id == record.Case.ParentId && c.Status == CaseStatus.Open);
        if (cause is null || record.Status != CaseStatus.Open)
        {
            return [];
        }

        var findings = await review.OfAsync(db, await loader.LoadAsync(db, cause));
        return findings
            .Where(finding => finding.IsLateness)
            .Select(finding => new Finding(finding.Text) { Link = cause.Link });
    }
}
