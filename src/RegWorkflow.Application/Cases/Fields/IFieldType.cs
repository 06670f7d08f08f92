using RegWorkflow.Application.Submissions;
using RegWorkflow.Pdf;
using RegWorkflow.Processes;

namespace RegWorkflow.Application.Cases;

/// <summary>A type of field that a feature adds to those of <see cref="FieldTypes"/>. Values given to it are not empty.</summary>
internal interface IFieldType
{
    string Name { get; }

    /// <summary>What is wrong with the field's own definition, such as an unknown "of"; null when nothing is.</summary>
    string? MistakeIn(FieldDefinition field) => null;

    /// <summary>What is wrong with a value, in a sentence; null when nothing is.</summary>
    string? Problem(FieldDefinition field, string value);

    /// <summary>The value in one line, for lists and letters.</summary>
    string Show(FieldDefinition field, string value);

    /// <summary>The value in full, in a document.</summary>
    IReadOnlyList<Block> Print(FieldDefinition field, string value, DocumentDraft draft);
}
