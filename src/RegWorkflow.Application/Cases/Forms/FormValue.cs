using RegWorkflow.Application.Data;

namespace RegWorkflow.Application.Cases;

/// <summary>What was typed into one field of a form, valid or not. Two people conflict only over the same field.</summary>
public sealed class FormValue : Entity
{
    public required Guid CaseId { get; init; }

    public required string FormId { get; init; }

    public required string FieldId { get; init; }

    public string Value { get; internal set; } = "";

    /// <summary>Counts the saves; a field that was never saved has version 0.</summary>
    public int Version { get; internal set; }

    public string ChangedBy { get; internal set; } = "";
}
