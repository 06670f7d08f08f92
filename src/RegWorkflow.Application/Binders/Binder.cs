using RegWorkflow.Application.Facilities;
using RegWorkflow.Application.Files;
using RegWorkflow.Application.Obligations;
using RegWorkflow.Application.Submissions;

namespace RegWorkflow.Application.Binders;

/// <summary>What a facility owed, sent and heard back in a period, both days included.</summary>
/// <param name="Decisions">What the agency said in the period that answers no submission, such as approving a new date.</param>
public sealed record Binder(
    Facility Facility,
    DateOnly From,
    DateOnly To,
    DateTimeOffset MadeAt,
    IReadOnlyList<BinderObligation> Obligations,
    IReadOnlyList<BinderSubmission> Submissions,
    IReadOnlyList<AgencyAnswer> Decisions
)
{
    /// <summary>Each file under its path in the ZIP file.</summary>
    public IEnumerable<BoundFile> Files =>
        Submissions
            .SelectMany(sent => sent.Files.Concat(sent.Proofs).Concat(sent.Answers.SelectMany(answer => answer.Files)))
            .Concat(Decisions.SelectMany(decision => decision.Files))
            .DistinctBy(file => file.Path);
}

public enum Timeliness
{
    MetInTime,
    MetLate,
    Overdue,
    NotYetDue,
}

/// <param name="Sent">The submission that met it, where one did.</param>
public sealed record BinderObligation(Obligation Obligation, string? CaseNumber, BinderSubmission? Sent, DateOnly Today)
{
    public int DaysLate => Math.Max(0, (Obligation.MetOn ?? Today).DayNumber - Obligation.Due.DayNumber);

    public Timeliness Timeliness =>
        (Obligation.MetOn, DaysLate) switch
        {
            (null, 0) => Timeliness.NotYetDue,
            (null, _) => Timeliness.Overdue,
            (_, 0) => Timeliness.MetInTime,
            _ => Timeliness.MetLate,
        };

    public string Outcome =>
        Timeliness switch
        {
            Timeliness.MetInTime => "In time",
            Timeliness.MetLate => $"{Days} late",
            Timeliness.Overdue => $"Open, {Days} overdue",
            _ => "Not yet due",
        };

    private string Days => DaysLate == 1 ? "1 day" : $"{DaysLate} days";
}

/// <param name="Number">Its place in the binder, from 1.</param>
public sealed record BinderSubmission(
    int Number,
    string CaseNumber,
    Submission Submission,
    IReadOnlyList<BoundFile> Files,
    IReadOnlyList<BoundFile> Proofs,
    IReadOnlyList<AgencyAnswer> Answers
)
{
    public Delivery Delivery => Submission.Delivery!;
}

public sealed record AgencyAnswer(DateOnly On, string CaseNumber, string Text, IReadOnlyList<BoundFile> Files);

public sealed record BoundFile(string Path, StoredFile File);
