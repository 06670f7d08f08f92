using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Application.Files;
using RegWorkflow.Application.Submissions;
using RegWorkflow.Processes;

namespace RegWorkflow.Application.Correspondence;

public enum LetterDirection
{
    Incoming,
    Outgoing,
}

public enum LetterChannel
{
    Letter,
    Email,
    Call,
    Fax,
    Meeting,
    Online,
}

public enum LetterStatus
{
    /// <summary>In the log.</summary>
    Filed,

    /// <summary>It arrived with no sign of where it belongs, and waits for a person.</summary>
    Inbox,

    /// <summary>In the outbox: no mail server has accepted it yet.</summary>
    Sending,
    NotSent,

    /// <summary>A mistake, or mail that does not belong here. It is kept, so that it is not imported again.</summary>
    Void,
}

/// <summary>One item of correspondence, by whatever channel: a call and a meeting count too.</summary>
public sealed class Letter : EditedEntity
{
    internal Letter() => ThreadId = Id;

    /// <summary>Null only for mail from the mailbox that nobody has filed.</summary>
    public Guid? FacilityId { get; internal set; }

    public Guid? CaseId { get; internal set; }

    /// <summary>The first item of its thread.</summary>
    public Guid ThreadId { get; internal set; }

    /// <summary>The item that it answers.</summary>
    public Guid? ParentId { get; internal set; }

    public LetterStatus Status { get; internal set; }

    /// <summary>Why it is void or was not sent; for a message that could not be read in full, what is missing.</summary>
    public string Remark { get; internal set; } = "";

    public LetterDirection Direction { get; internal set; }

    public LetterChannel Channel { get; internal set; }

    public DateOnly? SentOn { get; internal set; }

    public DateOnly? ReceivedOn { get; internal set; }

    /// <summary>Its day at the facility: when it came in, or when it went out.</summary>
    public DateOnly On { get; internal set; }

    public DateTimeOffset LoggedAt { get; internal set; }

    /// <summary>Whom it came from or went to.</summary>
    public string Party { get; internal set; } = "";

    public string Subject { get; internal set; } = "";

    public string Text { get; internal set; } = "";

    /// <summary>The agency's own reference.</summary>
    public string Reference { get; internal set; } = "";

    /// <summary>A tracking or receipt number, or the mail server's answer.</summary>
    public string Receipt { get; internal set; } = "";

    public List<StoredFile> Attachments { get; internal set; } = [];

    public StoredFile? Proof { get; internal set; }

    /// <summary>An e-mail as it was sent or received.</summary>
    public StoredFile? Original { get; internal set; }

    /// <summary>Null for an item that was typed in.</summary>
    public Envelope? Envelope { get; internal set; }

    /// <summary>The submission that it delivers.</summary>
    public Guid? SubmissionId { get; internal set; }

    public DateOnly? ReplyBy { get; internal set; }

    /// <summary>Set by a person for an answer that is not in the log.</summary>
    public DateOnly? AnsweredOn { get; internal set; }

    /// <summary>It answers its parent without meeting that one's reply-by date: an acknowledgement, say.</summary>
    public bool IsInterim { get; internal set; }

    public AgencyOutcome? Outcome { get; internal set; }

    /// <summary>The step of its case that a person recorded from it.</summary>
    public Guid? EventId { get; internal set; }

    /// <summary>It was filed by itself, and no manager has dealt with it yet.</summary>
    public bool IsNew { get; internal set; }

    /// <summary>An out-of-office reply or a mail system's report: no answer of the agency's.</summary>
    public bool IsAutomatic { get; internal set; }

    /// <summary>A mail system's report that the item it answers did not arrive.</summary>
    public bool IsBounce { get; internal set; }

    public string Link => $"correspondence/{Id}";

    internal string SubjectOfAnswer =>
        Subject.StartsWith("Re:", StringComparison.OrdinalIgnoreCase) ? Subject : $"Re: {Subject}";

    internal string? MessageId { get; set; }

    /// <summary>The Message-ID that it answers, by which a reply imported first finds its thread later.</summary>
    internal string? InReplyTo { get; set; }

    /// <summary>The same for every copy of one message.</summary>
    internal string? Fingerprint { get; set; }

    /// <summary>Its message in the outbox, where it was written here.</summary>
    internal Guid? MailId { get; set; }

    internal Guid? WriterId { get; set; }

    /// <summary>All that belongs to it, each once.</summary>
    public IEnumerable<StoredFile> Files => Attachments.Append(Original).Append(Proof).OfType<StoredFile>().Distinct();

    /// <summary>What a message or a submission says is a record, and only its filing can be changed.</summary>
    public bool IsTyped => Original is null && Envelope is null && SubmissionId is null;

    /// <summary>It was sent from here or delivers a submission, so its direction and day are on record.</summary>
    public bool IsRecordOfSending => MailId is not null || SubmissionId is not null;

    /// <summary>False for what never went out, and for a delivery that was voided in its case.</summary>
    public bool CanBeFiled =>
        this is not ({ MailId: not null, SentOn: null } or { Status: LetterStatus.Void, SubmissionId: not null });
}

/// <param name="References">The Message-IDs of the conversation before it, oldest first.</param>
public sealed record Envelope(
    string From,
    string ReplyTo,
    IReadOnlyList<string> To,
    IReadOnlyList<string> Cc,
    IReadOnlyList<string> References,
    bool HasHtml = false
);

internal sealed class LetterStorage : IEntityTypeConfiguration<Letter>
{
    public void Configure(EntityTypeBuilder<Letter> builder)
    {
        builder.BelongsToFacility().Refers<Case>(nameof(Letter.CaseId)).Refers<Submission>(nameof(Letter.SubmissionId));
        builder.Ignore(letter => letter.Files);
        builder.Property(letter => letter.Attachments).AsJson();
        builder.Property(letter => letter.Proof).AsJson();
        builder.Property(letter => letter.Original).AsJson();
        builder.Property(letter => letter.Envelope).AsJson();
        builder.Property(letter => letter.MailId);
        builder.Property(letter => letter.WriterId);
        builder.HasIndex(letter => new { letter.FacilityId, letter.On });
        builder.HasIndex(letter => letter.Status);
        builder.HasIndex(letter => letter.ThreadId);
        builder.HasIndex(letter => letter.ParentId);
        builder.HasIndex(letter => letter.MessageId);
        builder.HasIndex(letter => letter.InReplyTo);
        builder.HasIndex(letter => letter.Fingerprint);
    }
}
