using RegWorkflow.Application.Data;
using RegWorkflow.Application.Files;

namespace RegWorkflow.Application.Mail;

public enum MailKind
{
    Account,
    Alert,
    Notice,
    Correspondence,
    Test,
}

public enum MailStatus
{
    Queued,

    /// <summary>A mail server took responsibility for it.</summary>
    Accepted,

    /// <summary>No mail server was set, so it was written to the outbox folder and reached nobody.</summary>
    SavedToFolder,

    /// <summary>The server refused it for good.</summary>
    Refused,

    /// <summary>Taken back before it went, by a person or because it had stopped being true.</summary>
    Withdrawn,
}

/// <summary>A message in the outbox. Its content and its Message-ID never change, however often it is tried.</summary>
internal sealed class OutgoingMail : Entity
{
    public required MailKind Kind { get; init; }

    /// <summary>Names what the message tells, where that must be told only once.</summary>
    public string? Key { get; set; }

    public required List<string> To { get; init; }

    public List<string> Cc { get; init; } = [];

    public string SenderName { get; init; } = "RegWorkflow";

    public string ReplyTo { get; init; } = "";

    public required string Subject { get; init; }

    public required string Text { get; set; }

    public string Html { get; set; } = "";

    /// <summary>The body holds a link that opens an account: it is encrypted while it waits, and erased afterwards.</summary>
    public bool IsSecret { get; init; }

    public List<StoredFile> Attachments { get; init; } = [];

    /// <summary>The Message-IDs of the conversation that it continues, oldest first.</summary>
    public List<string> References { get; init; } = [];

    public string MessageId { get; set; } = "";

    public DateTimeOffset QueuedAt { get; set; }

    public MailStatus Status { get; set; }

    public int Attempts { get; set; }

    public DateTimeOffset NextAttemptAt { get; set; }

    /// <summary>Until then one process is sending it. Should that process die, another takes over.</summary>
    public DateTimeOffset ClaimedUntil { get; set; }

    /// <summary>The sender's address and the Date header of the latest attempt.</summary>
    public string From { get; set; } = "";

    public DateTimeOffset AttemptedAt { get; set; }

    public DateTimeOffset? FinishedAt { get; set; }

    /// <summary>What came of the latest attempt, in the server's words where it answered.</summary>
    public string Outcome { get; set; } = "";
}

/// <summary>One line of the delivery log.</summary>
internal sealed class MailAttempt : Entity
{
    public required Guid MailId { get; init; }

    public required DateTimeOffset At { get; init; }

    /// <summary>The state in which the attempt left the message.</summary>
    public required MailStatus Status { get; init; }

    public required string Outcome { get; init; }
}
