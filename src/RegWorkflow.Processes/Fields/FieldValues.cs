using System.Globalization;
using System.Text.Json;

namespace RegWorkflow.Processes;

/// <summary>The stored text of a field: JSON for lists and tables, and how any value is shown.</summary>
public static class FieldValues
{
    public static IReadOnlyList<string> ReadList(string value) =>
        value.StartsWith('[')
            ? Read<List<string?>>(value).OfType<string>().ToList()
            : value.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);

    public static string WriteList(IEnumerable<string> items) => Write(items.ToList());

    /// <summary>A table's rows, by column id. Rows with nothing in them are left out.</summary>
    public static IReadOnlyList<IReadOnlyDictionary<string, string>> ReadRows(string value) =>
        value.Length == 0
            ? []
            : Read<List<Dictionary<string, string?>?>>(value)
                .Select(row => (row ?? []).Where(cell => !string.IsNullOrWhiteSpace(cell.Value)))
                .Select(cells => cells.ToDictionary(cell => cell.Key, cell => cell.Value!))
                .Where(row => row.Count > 0)
                .ToList();

    public static string WriteRows(IEnumerable<IReadOnlyDictionary<string, string>> rows) => Write(rows.ToList());

    public static bool IsEmpty(FieldDefinition field, string value) =>
        string.IsNullOrWhiteSpace(value)
        || (field.Type == FieldTypes.Table ? ReadRows(value).Count == 0 : value == "[]");

    /// <summary>A value as a person reads it. One that is not valid is shown as it was typed.</summary>
    public static string Show(FieldDefinition field, string value)
    {
        if (field.Type == FieldTypes.Table || FieldReader.Read(field, value) is not { Value: { Length: > 0 } read })
        {
            return value;
        }

        return field.Type switch
        {
            FieldTypes.Date => DateOnly.Parse(read, CultureInfo.InvariantCulture).InWords(),
            FieldTypes.YesNo => read == "true" ? "Yes" : "No",
            FieldTypes.Choice => LabelOf(field, read),
            FieldTypes.Choices => string.Join(", ", ReadList(read).Select(item => LabelOf(field, item))),
            FieldTypes.Quarter => $"{read[4..]} {read[..4]}",
            _ => field.Unit is null ? read : $"{read} {field.Unit}",
        };
    }

    internal static string LabelOf(FieldDefinition field, string value) =>
        field.Options.FirstOrDefault(option => option.Value == value)?.Label ?? value;

    private static string Write<T>(List<T> items) => items.Count == 0 ? "" : JsonSerializer.Serialize(items);

    private static T Read<T>(string json)
        where T : new()
    {
        try
        {
            return JsonSerializer.Deserialize<T>(json) ?? new();
        }
        catch (JsonException)
        {
            throw new ProcessException("A list or table must be a JSON array, with every value as text.");
        }
    }
}
