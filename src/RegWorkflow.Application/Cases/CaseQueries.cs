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
        var permissions = await db.PermissionsOnCaseAsync(actor, caseId);
        var related = await db.CasesOf(actor, Permission.View)
            .Where(c => c.ParentId == caseId || c.Id == stored.ParentId)
            .OrderBy(c => c.Number)
            .ToListAsync();
        var waiting =
            record.Status == CaseStatus.Open
            && related.Find(other => other.Id == stored.ParentId) is { Status: CaseStatus.Open } cause
                ? await loader.ReplayAsync(db, cause)
                : null;
        var manages = permissions.Contains(Permission.Manage);
        var people = Assignees.At(db, stored.FacilityId).Where(user => manages || user.Id == stored.AssigneeId);
        return new(
            record,
            [.. await review.OfAsync(db, record), .. await WarningsOfAsync(db, waiting)],
            await db.Set<Submission>()
                .Where(s => s.CaseId == caseId && s.Status != SubmissionStatus.InReview)
                .OrderBy(s => s.Revision)
                .ToListAsync(),
            await db.Set<CertificationRequest>().Where(request => request.CaseId == caseId).ToListAsync(),
            related,
            await people.OrderBy(user => user.Name).Select(user => new Assignee(user.Id, user.Name)).ToListAsync(),
            permissions,
            catalog.HashOf(stored.ProcessId) is { } current && current != stored.DefinitionHash
        )
        {
            DueForCause =
            [
                .. waiting
                    ?.DeadlinesLeftTo(stored.ProcessId)
                    .Where(theirs => record.Deadlines.All(own => own.Deadline.Due != theirs.Deadline.Due))
                    ?? [],
            ],
        };
    }

    /// <summary>A date that is moved in this case can be too late for the case that waits for it.</summary>
    private async Task<IEnumerable<Finding>> WarningsOfAsync(RegWorkflowDb db, CaseRecord? waiting) =>
        waiting is null
            ? []
            : (await review.LatenessAsync(db, waiting)).Select(finding => new Finding(finding.Text)
            {
                Link = waiting.Case.Link,
            });
}
