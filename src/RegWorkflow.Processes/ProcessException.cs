namespace RegWorkflow.Processes;

/// <summary>A fact, a step or a definition that is wrong. The message is written for the user and names it.</summary>
public sealed class ProcessException(string message, string? field = null) : Exception(message)
{
    public string? Field { get; } = field;
}
