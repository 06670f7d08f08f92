using RegWorkflow.Application.Files;

namespace RegWorkflow.Application.Correspondence;

/// <summary>An e-mail that is being written. Nothing of it is stored until it is sent.</summary>
public sealed record MailDraft
{
    /// <summary>Becomes the id of its item in the log, so that sending it twice sends it once.</summary>
    public Guid Id { get; init; } = Guid.CreateVersion7();

    public required Guid FacilityId { get; init; }

    public Guid? CaseId { get; set; }

    /// <summary>The item that it answers or follows up.</summary>
    public Guid? ParentId { get; init; }

    /// <summary>The submission that it delivers. Its files are attached from the record, never from an upload.</summary>
    public Guid? SubmissionId { get; init; }

    /// <inheritdoc cref="Letter.IsInterim"/>
    public bool IsInterim { get; set; }

    public string To { get; set; } = "";

    public string Cc { get; set; } = "";

    public string Subject { get; set; } = "";

    public string Text { get; set; } = "";

    public List<StoredFile> Attachments { get; init; } = [];
}

/// <summary>A message exactly as it would go.</summary>
/// <param name="Submission">Which revision is attached, and who signed it.</param>
/// <param name="Warnings">What deserves a second look, and does not hold the message back.</param>
/// <param name="Obstacle">Why it cannot be sent from here; null where it can.</param>
public sealed record MailPreview(
    Envelope Envelope,
    string Subject,
    string Text,
    IReadOnlyList<StoredFile> Attachments,
    string? Submission,
    IReadOnlyList<string> Warnings,
    string? Obstacle
);
