using RegWorkflow.Application.Facilities;
using RegWorkflow.Processes;

namespace RegWorkflow.Application.Cases;

/// <summary>The types of field whose value is the id of something else at the same facility.</summary>
public static class ReferenceFields
{
    public const string Contact = "contact";
    public const string Case = "case";
    public const string Monitor = "monitor";

    public static IReadOnlyList<string> Types { get; } = [Contact, Case, Monitor];

    internal static ContactKind? KindOf(FieldDefinition field) =>
        Enum.TryParse<ContactKind>(field.Of, ignoreCase: true, out var kind) ? kind : null;
}
