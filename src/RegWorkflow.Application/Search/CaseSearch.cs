using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Submissions;
using RegWorkflow.Processes;

namespace RegWorkflow.Application.Search;

/// <summary>Feeds cases, and submissions once they are frozen, to the index.</summary>
internal sealed class CaseSearch(ProcessCatalog catalog) : ICaseObserver, ISearchSource
{
    // A date, a switch or a reference says nothing without its label.
    private static readonly string[] InWords =
    [
        FieldTypes.Text,
        FieldTypes.Paragraph,
        FieldTypes.Choice,
        FieldTypes.Choices,
        FieldTypes.Quarter,
    ];

    public async Task ChangedAsync(Work work, Case changed) =>
        await SearchIndex.PutAsync(work, ItemOf(changed, await catalog.OfAsync(work.Db, changed)));

    public Task FrozenAsync(Work work, Case changed, Submission submission) =>
        SearchIndex.PutAsync(work, ItemOf(changed, submission));

    public Task SentAsync(Work work, Case changed, Submission submission) =>
        SearchIndex.PutAsync(work, ItemOf(changed, submission));

    public async IAsyncEnumerable<SearchItem> AllAsync(RegWorkflowDb db)
    {
        foreach (var found in await db.Set<Case>().OrderBy(c => c.OpenedOn).ToListAsync())
        {
            yield return ItemOf(found, await catalog.OfAsync(db, found));
            var frozen = db.Set<Submission>().Where(s => s.CaseId == found.Id && s.Status != SubmissionStatus.InReview);
            foreach (var submission in await frozen.ToListAsync())
            {
                yield return ItemOf(found, submission);
            }
        }
    }

    private static SearchItem ItemOf(Case found, ProcessDefinition process) =>
        new(
            found.Id,
            SearchKind.Case,
            found.FacilityId,
            $"{found.Number} {found.Title}",
            string.Join(
                " · ",
                process
                    .Facts.Where(fact =>
                        InWords.Contains(fact.Type)
                        && found.Facts.GetValueOrDefault(fact.Id) is not (null or "" or "none")
                    )
                    .Select(fact => FieldValues.Show(fact, found.Facts[fact.Id]))
                    .Prepend(found.Stage)
            ),
            $"cases/{found.Id}",
            found.OpenedOn
        )
        {
            CaseId = found.Id,
            Audience = SearchAudience.Case,
        };

    private static SearchItem ItemOf(Case found, Submission submission) =>
        new(
            submission.Id,
            SearchKind.Submission,
            found.FacilityId,
            $"{found.Number} {submission.Title}, revision {submission.Revision}",
            $"{found.Title} {submission.SignerName} {submission.Delivery?.Reference}",
            $"cases/{found.Id}",
            submission.Delivery?.On ?? DateOnly.FromDateTime(submission.PreparedAt.UtcDateTime)
        )
        {
            CaseId = found.Id,
            Audience = SearchAudience.Case,
            Files = [submission.File, .. submission.Enclosures],
        };
}
