using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Application.Files;

namespace RegWorkflow.Application.Submissions;

public enum SubmissionStatus
{
    /// <summary>Rendered for its signer to read. Nobody else can open it, and it cannot be sent.</summary>
    InReview,

    /// <summary>Certified or signed: these bytes never change.</summary>
    Frozen,
    Sent,
}

public enum DeliveryMethod
{
    Email,
    Mail,
    Courier,
    Hand,
    Fax,
    Online,
}

/// <summary>How a submission reached the agency.</summary>
/// <param name="Reference">A tracking number, a receipt number, or the e-mail's Message-ID.</param>
public sealed record Delivery(DeliveryMethod Method, DateOnly On, string To, string Reference, StoredFile? Proof)
{
    public static string Name(DeliveryMethod method) =>
        method switch
        {
            DeliveryMethod.Email => "e-mail",
            DeliveryMethod.Mail => "U.S. mail",
            DeliveryMethod.Courier => "courier",
            DeliveryMethod.Hand => "hand",
            DeliveryMethod.Fax => "fax",
            _ => "online upload",
        };

    public override string ToString() =>
        $"sent by {Name(Method)} to {To}{(Reference.Length > 0 ? $" ({Reference})" : "")}";
}

/// <summary>One numbered revision of one of a case's documents.</summary>
public sealed class Submission : Entity
{
    public required Guid FacilityId { get; init; }

    public required Guid CaseId { get; init; }

    /// <summary>The document's id in the process definition.</summary>
    public required string DocumentId { get; init; }

    public required string Title { get; init; }

    /// <summary>1 for the first; each correction takes the next number.</summary>
    public required int Revision { get; init; }

    /// <summary>Whether it is addressed to the department or to EPA.</summary>
    public required ContactKind Addressee { get; init; }

    public required StoredFile File { get; init; }

    /// <summary>Files that are frozen and sent with the PDF, such as a data file.</summary>
    public List<StoredFile> Enclosures { get; init; } = [];

    public SubmissionStatus Status { get; internal set; }

    /// <summary>True where a responsible official certifies it; a manager signs the others.</summary>
    public bool IsCertification { get; init; }

    /// <summary>True for a copy of something that was written, signed and sent outside RegWorkflow.</summary>
    public bool PreparedElsewhere { get; init; }

    public Guid? SignerId { get; init; }

    public string SignerName { get; init; } = "";

    public required DateTimeOffset PreparedAt { get; init; }

    /// <summary>A hash of what the PDF says, by which a later change to the case is noticed.</summary>
    public string Fingerprint { get; init; } = "";

    public DateTimeOffset? FrozenAt { get; internal set; }

    /// <summary>It counts only while the status is <see cref="SubmissionStatus.Sent"/>: it may have been voided.</summary>
    public Delivery? Delivery { get; internal set; }

    public override string ToString() => Revision > 1 ? $"{Title}, revision {Revision}" : Title;
}

internal sealed class SubmissionTable : IEntityTypeConfiguration<Submission>
{
    public void Configure(EntityTypeBuilder<Submission> builder)
    {
        builder.BelongsToFacility().Refers<Case>(nameof(Submission.CaseId));
        builder.Property(submission => submission.File).AsJson();
        builder.Property(submission => submission.Enclosures).AsJson();
        builder.Property(submission => submission.Delivery).AsJson();
    }
}
