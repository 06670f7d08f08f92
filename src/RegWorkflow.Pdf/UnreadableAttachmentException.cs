namespace RegWorkflow.Pdf;

/// <summary>An attachment that cannot be bound into a document. The message names it and the cause.</summary>
public sealed class UnreadableAttachmentException(string message, Exception? cause = null) : Exception(message, cause);
