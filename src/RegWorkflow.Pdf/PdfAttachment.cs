namespace RegWorkflow.Pdf;

/// <summary>A PDF, PNG or JPEG file bound in after the last block. Its kind is read from its bytes.</summary>
public sealed record PdfAttachment(string Title, ReadOnlyMemory<byte> Content)
{
    /// <summary>
    /// Whether a file that cannot be bound gets a page with its size, its hash and the cause, in place of an
    /// <see cref="UnreadableAttachmentException"/>.
    /// </summary>
    public bool PlaceholderIfUnreadable { get; init; }
}
