using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Data;

namespace RegWorkflow.Application.Submissions;

internal static class SubmissionLookup
{
    /// <summary>A copy in review exists for its signer alone.</summary>
    public static async Task<(Submission Submission, Case Owner)> RequireSubmissionAsync(
        this RegWorkflowDb db,
        Actor actor,
        Guid id,
        Permission permission
    )
    {
        var submission = await db.Set<Submission>()
            .SingleOrDefaultAsync(s =>
                s.Id == id && (s.Status != SubmissionStatus.InReview || s.SignerId == actor.UserId)
            )
            ?? throw new NotAllowedException();
        return (submission, await db.RequireCaseAsync(actor, submission.CaseId, permission));
    }

    public static async Task<int> NextRevisionAsync(this RegWorkflowDb db, Guid caseId, string documentId) =>
        1
        + (
            await db.Set<Submission>()
                .Where(s => s.CaseId == caseId && s.DocumentId == documentId && s.Status != SubmissionStatus.InReview)
                .MaxAsync(s => (int?)s.Revision)
            ?? 0
        );
}
