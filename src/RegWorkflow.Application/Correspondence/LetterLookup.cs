using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Data;

namespace RegWorkflow.Application.Correspondence;

internal static class LetterLookup
{
    /// <summary>A contractor has none. The inbox is its managers', and mail of no facility the administrators'.</summary>
    public static IQueryable<Letter> LettersOf(this RegWorkflowDb db, Actor actor, Permission permission)
    {
        var permitted = db.FacilitiesOf(actor, permission);
        var managed = db.FacilitiesOf(actor, Permission.Manage);
        var administrator = db.Users.Where(user => user.Id == actor.UserId && user.IsAdministrator && !user.IsRemoved);
        return db.Set<Letter>()
            .Where(letter =>
                letter.FacilityId == null ? actor.UserId == null || administrator.Any()
                : letter.Status == LetterStatus.Inbox || letter.Status == LetterStatus.Void
                    ? managed.Contains(letter.FacilityId.Value)
                : permitted.Contains(letter.FacilityId.Value)
            );
    }

    public static async Task<Letter> RequireLetterAsync(
        this RegWorkflowDb db,
        Actor actor,
        Guid id,
        Permission permission
    ) =>
        await db.LettersOf(actor, permission).SingleOrDefaultAsync(letter => letter.Id == id)
        ?? throw new NotAllowedException();

    public static IQueryable<Letter> FiledLetters(this RegWorkflowDb db) =>
        db.Set<Letter>().Where(letter => letter.Status == LetterStatus.Filed);

    /// <summary>
    /// What came from the agency after a submission and before the next: in its thread or, where no submission
    /// began an item's thread, on its case.
    /// </summary>
    public static IQueryable<Letter> AnswersTo(this RegWorkflowDb db, Guid submissionId)
    {
        var deliveries = db.FiledLetters().Where(letter => letter.SubmissionId != null);
        return from sent in deliveries
            where sent.SubmissionId == submissionId
            from answer in db.FiledLetters()
            where
                answer.CaseId == sent.CaseId
                && answer.Direction == LetterDirection.Incoming
                && !answer.IsAutomatic
                && answer.On >= sent.On
            let isLoose = !deliveries.Any(first => first.Id == answer.ThreadId)
            let isAnothers = deliveries.Any(next =>
                next.CaseId == sent.CaseId
                && next.Id != sent.Id
                && (
                    next.Id == answer.ParentId
                    || ((isLoose || next.ThreadId == sent.ThreadId) && next.On > sent.On && next.On < answer.On)
                )
            )
            where answer.ParentId == sent.Id || ((isLoose || answer.ThreadId == sent.ThreadId) && !isAnothers)
            orderby answer.On, answer.LoggedAt
            select answer;
    }
}
