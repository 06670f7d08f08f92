using RegWorkflow.Application.Facilities;
using RegWorkflow.Processes;

namespace RegWorkflow.Application.Cases;

/// <summary>The types of field whose value is the id of something else at the same facility.</summary>
public static class ReferenceFields
{
    public const string Contact = "contact";
    public const string Case = "case";
    public const string Device = "device";
    public const string Monitor = "monitor";

    public static IReadOnlyList<string> Types { get; } = [Contact, Case, Device, Monitor];

    /// <summary>The primary contact of the kind asked for, or the only monitor.</summary>
    internal static Guid? Obvious(FieldDefinition field, CaseSetting setting) =>
        field.Type switch
        {
            Contact when KindOf(field) is { } kind => setting.Primary(kind)?.Id,
            Monitor when setting is { Device: not null, Monitors: [var only] } => only.Id,
            _ => null,
        };

    public static ContactKind? KindOf(FieldDefinition field) =>
        Enum.TryParse<ContactKind>(field.Of, ignoreCase: true, out var kind) ? kind : null;
}
