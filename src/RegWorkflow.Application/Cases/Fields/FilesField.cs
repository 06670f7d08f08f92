using System.Text.Json;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Files;
using RegWorkflow.Application.Submissions;
using RegWorkflow.Pdf;
using RegWorkflow.Processes;

namespace RegWorkflow.Application.Cases;

/// <summary>A field that holds uploaded files, which documents bind in as attachments.</summary>
public sealed class FilesField : IFieldType
{
    public const string Type = "files";

    string IFieldType.Name => Type;

    public static IReadOnlyList<StoredFile> Read(string value)
    {
        try
        {
            var files = value.Length == 0 ? null : JsonColumns.Read<List<StoredFile?>?>(value);
            return [.. (files ?? []).OfType<StoredFile>().Where(file => file is { Hash: not null, Name: not null })];
        }
        catch (JsonException)
        {
            return [];
        }
    }

    public static string Write(IReadOnlyList<StoredFile> files) => files.Count == 0 ? "" : JsonColumns.Write(files);

    string? IFieldType.Problem(FieldDefinition field, string value) =>
        Read(value).Count == 0 ? "It holds no file." : null;

    string IFieldType.Show(FieldDefinition field, string value) => string.Join(", ", Read(value).Select(f => f.Name));

    IReadOnlyList<Block> IFieldType.Print(FieldDefinition field, string value, DocumentDraft draft) =>
        [
            new LabelList([
                new(field.Label, string.Join('\n', Read(value).Select(file => $"{draft.Attach(file)}: {file.Name}"))),
            ]),
        ];
}
