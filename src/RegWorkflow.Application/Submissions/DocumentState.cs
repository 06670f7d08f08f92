using RegWorkflow.Application.Cases;
using RegWorkflow.Processes;

namespace RegWorkflow.Application.Submissions;

/// <summary>Where one of a case's documents stands.</summary>
public sealed class DocumentState(CaseView view, DocumentDefinition definition)
{
    public DocumentDefinition Definition => definition;

    /// <summary>What keeps a new revision from being signed.</summary>
    public IReadOnlyList<Finding> Missing { get; } =
    [.. view.Findings.Where(finding => finding.HoldsBack == definition.Id)];

    /// <summary>The signed revisions, the first first.</summary>
    public IReadOnlyList<Submission> Revisions { get; } =
    [.. view.Submissions.Where(s => s.DocumentId == definition.Id)];

    public Submission? Latest => Revisions.Count > 0 ? Revisions[^1] : null;

    /// <summary>The revision that is signed and has not gone yet.</summary>
    public Submission? Unsent =>
        Latest is { Status: SubmissionStatus.Frozen } && view.Record.Cancellation is null ? Latest : null;

    public bool IsKeptOnSite => !view.Record.Sends(definition);

    /// <summary>False while other steps must come first.</summary>
    public bool IsItsTurn => CaseReview.Waits(view.Record, definition).Count == 0;

    /// <summary>True where the process cannot go on to it from here, as with a letter for an event that has not happened.</summary>
    public bool IsOutOfReach => !IsItsTurn && !view.Record.Offers.Any(offer => offer.Step.Sends == definition.Id);

    /// <summary>True where the case calls for a revision that has not been signed yet.</summary>
    public bool IsWanted =>
        Unsent is null && (Latest is null || view.Record.StepThatSends(definition.Id) is { Optional: false });

    public bool MaySign => view.May(SubmissionSigning.PermissionFor(definition));

    public CertificationRequest? Request =>
        view.Requests.FirstOrDefault(request => request.DocumentId == definition.Id);
}
