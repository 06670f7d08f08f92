using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Correspondence;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Files;
using RegWorkflow.Application.Submissions;

namespace RegWorkflow.Application.Binders;

/// <summary>What the agency said, from the cases' steps and from the log. A letter that led to a step is told once.</summary>
internal sealed class AgencyAnswers(
    RegWorkflowDb db,
    IReadOnlyDictionary<Guid, Case> cases,
    List<AgencyStep> steps,
    List<Letter> letters,
    BinderPaths paths
)
{
    private readonly ILookup<Guid?, AgencyStep> _steps = steps.ToLookup(step => step.Answers);
    private readonly HashSet<Guid?> _events = [.. steps.Select(step => step.Event.Id)];
    private readonly ILookup<Guid?, Letter> _byEvent = letters.ToLookup(letter => letter.EventId);
    private readonly ILookup<Guid?, Letter> _bySubmission = letters.ToLookup(letter => letter.SubmissionId);

    public static async Task<AgencyAnswers> LoadAsync(
        RegWorkflowDb db,
        ProcessCatalog catalog,
        Guid facilityId,
        IReadOnlyDictionary<Guid, Case> cases,
        BinderPaths paths
    ) =>
        new(
            db,
            cases,
            await AgencyStep.AllAsync(db, catalog, facilityId, cases),
            await db.FiledLetters()
                .Where(l => l.FacilityId == facilityId && (l.EventId != null || l.SubmissionId != null))
                .ToListAsync(),
            paths
        );

    /// <summary>A return receipt comes days later, and is added to the submission's item in the log.</summary>
    public IEnumerable<StoredFile?> ProofsOf(Submission submission) =>
        _bySubmission[submission.Id].Select(letter => letter.Proof).Prepend(submission.Delivery!.Proof);

    public async Task<List<AgencyAnswer>> ToAsync(Submission submission, string folder)
    {
        var logged = (await db.AnswersTo(submission.Id).ToListAsync())
            .Where(letter => !_events.Contains(letter.EventId))
            .Select(letter => new AgencyAnswer(
                letter.On,
                cases[submission.CaseId].Number,
                Describe(letter),
                paths.Place(folder, letter.Files)
            ));
        return [.. _steps[submission.Id].Select(step => Of(step, folder)).Concat(logged).OrderBy(answer => answer.On)];
    }

    /// <summary>The steps of the period that answer none of the binder's submissions.</summary>
    public List<AgencyAnswer> Others(Func<Guid, bool> isBound, Func<DateOnly, bool> isInPeriod, string folder) =>
        [
            .. steps
                .Where(step => !isBound(step.Answers ?? Guid.Empty) && isInPeriod(step.Event.On))
                .OrderBy(step => step.Event.On)
                .Select(step => Of(step, folder)),
        ];

    private static string Describe(Letter letter) =>
        letter.Reference.Length > 0 ? $"“{letter.Subject}”, reference {letter.Reference}" : $"“{letter.Subject}”";

    private AgencyAnswer Of(AgencyStep step, string folder)
    {
        var sources = _byEvent[step.Event.Id];
        return new(
            step.Event.On,
            cases[step.Event.CaseId].Number,
            string.Join(": ", sources.Select(Describe).Prepend(step.Event.Title)),
            paths.Place(folder, step.Files.Concat(sources.SelectMany(letter => letter.Files)))
        );
    }
}
