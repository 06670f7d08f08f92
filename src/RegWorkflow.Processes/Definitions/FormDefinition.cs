namespace RegWorkflow.Processes;

/// <summary>Content that is written over time and printed in documents.</summary>
public sealed record FormDefinition(
    string Id,
    string Title,
    string? Citation,
    string? Help,
    Condition When,
    IReadOnlyList<FieldDefinition> Fields
)
{
    /// <summary>True where a new case starts with what the last one of its kind holds.</summary>
    public bool CarriesOver { get; init; }

    public FieldDefinition Field(string id) =>
        Fields.FirstOrDefault(candidate => candidate.Id == id)
        ?? throw new ProcessException($"The form “{Title}” has no field “{id}”.", id);
}
