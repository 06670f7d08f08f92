using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Submissions;

namespace RegWorkflow.Application.Cases;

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
    /// <summary>The open deadlines of the case that caused this one, which a step of this one will meet on a day that it does not show itself.</summary>
    public IReadOnlyList<CaseDeadline> DueForCause { get; init; } = [];

    public Case? Cause => Related.FirstOrDefault(other => other.Id == Record.Case.ParentId);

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
