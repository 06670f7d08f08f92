using RegWorkflow.Calculations;
using RegWorkflow.Instruments;
using RegWorkflow.Pdf;
using RegWorkflow.Processes;

namespace RegWorkflow.Application;

/// <summary>Input or an action that cannot be taken. The message is written for the user and names the cause.</summary>
public class RefusedException(string message, string? field = null) : Exception(message)
{
    public string? Field { get; } = field;
}

/// <summary>The actor may not do this, or the thing does not exist; the two are not told apart.</summary>
/// <param name="missingRole">Says which role is needed. Only for someone who can see the thing.</param>
public sealed class NotAllowedException(string? missingRole = null)
    : RefusedException(missingRole ?? "This does not exist, or you do not have access to it.")
{
    public bool NamesRole { get; } = missingRole is not null;
}

/// <summary>Someone else changed the same thing since the actor read it.</summary>
public sealed class ConflictException(string message, string? field = null) : RefusedException(message, field);

public static class Refusal
{
    /// <summary>True for the exceptions whose message is meant for the user, as against faults of the program.</summary>
    public static bool IsRefusal(this Exception exception) =>
        exception
            is RefusedException
                or CalculationInputException
                or UnreadableFileException
                or UnreadableAttachmentException
                or ProcessException;
}
