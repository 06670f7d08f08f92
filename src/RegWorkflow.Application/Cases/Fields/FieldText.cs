using System.Text.Json.Nodes;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Processes;

namespace RegWorkflow.Application.Cases;

/// <summary>Checks and shows the values of one case's fields, whichever feature their type comes from.</summary>
/// <param name="cases">The facility's cases that its values refer to.</param>
internal sealed class FieldText(CaseExtensions extensions, CaseSetting setting, IReadOnlyList<Case> cases)
{
    public const int LongestValue = 1_000_000;

    /// <summary>What is missing or wrong, in a sentence; null when nothing is.</summary>
    public string? Problem(FieldDefinition field, string value) =>
        value.Length > LongestValue ? $"It is longer than {LongestValue:N0} characters."
        : FieldValues.IsEmpty(field, value) ? (field.Required ? "It is empty." : null)
        : ReferenceFields.Types.Contains(field.Type)
            ? (Referred(field, value) is null ? "Choose one from the list." : null)
        : extensions.TypeOf(field) is { } type ? type.Problem(field, value)
        : FieldReader.Read(field, value).Problem;

    public string Show(FieldDefinition field, string value) =>
        FieldValues.IsEmpty(field, value) ? ""
        : ReferenceFields.Types.Contains(field.Type)
            ? Referred(field, value)?["text"]?.ToString() ?? "(no longer listed)"
        : field.Type == FieldTypes.Table
            ? string.Join('\n', FieldValues.ReadRows(value).Select(row => ShowRow(field, row)))
        : extensions.TypeOf(field)?.Show(field, value) ?? FieldValues.Show(field, value);

    /// <summary>The fields that apply, as templates see them.</summary>
    public JsonObject ToTemplate(IEnumerable<FieldDefinition> fields, IReadOnlyDictionary<string, string> values) =>
        new(
            fields.Select(field =>
                KeyValuePair.Create(field.Id, ToTemplate(field, values.GetValueOrDefault(field.Id, "")))
            )
        );

    private JsonNode? ToTemplate(FieldDefinition field, string value) =>
        FieldValues.IsEmpty(field, value) ? null
        : ReferenceFields.Types.Contains(field.Type) ? Referred(field, value)
        : field.Type == FieldTypes.YesNo ? FieldReader.Read(field, value).Value == "true"
        : field.Type == FieldTypes.Table
            ? new JsonArray([.. FieldValues.ReadRows(value).Select(row => ToTemplate(field.Columns, row))])
        : Show(field, value);

    private string ShowRow(FieldDefinition table, IReadOnlyDictionary<string, string> row) =>
        string.Join("; ", table.Columns.Where(c => row.ContainsKey(c.Id)).Select(c => Show(c, row[c.Id])));

    private JsonObject? Referred(FieldDefinition field, string value) =>
        !Guid.TryParse(value, out var id)
            ? null
            : field.Type switch
            {
                ReferenceFields.Contact => TemplateValues.Of(setting.Contacts.FirstOrDefault(c => c.Id == id)),
                ReferenceFields.Device => TemplateValues.Of(setting.Devices.FirstOrDefault(d => d.Id == id), []),
                ReferenceFields.Monitor => TemplateValues.Of(setting.Monitors.FirstOrDefault(m => m.Id == id)),
                _ => TemplateValues.Of(cases.FirstOrDefault(c => c.Id == id)),
            };
}
