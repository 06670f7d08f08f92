namespace RegWorkflow.Instruments;

/// <summary>A file that cannot be read. The message is written for the user and names the cause.</summary>
public sealed class UnreadableFileException(string message, Exception? cause = null) : Exception(message, cause);
