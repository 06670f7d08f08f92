using System.Globalization;
using System.Text.Json;

namespace RegWorkflow.Calculations;

/// <summary>Builds an input record from JSON, refusing by name whatever is unknown, missing or of the wrong kind.</summary>
internal static class InputReader
{
    public static T Read<T>(JsonElement json) => (T)ReadRecord(typeof(T), json, "");

    private static object ReadRecord(Type type, JsonElement json, string path)
    {
        var fields = CalculationField.Of(type);
        var names = string.Join(", ", fields.Select(field => field.Name));
        if (json.ValueKind is not JsonValueKind.Object)
        {
            throw new CalculationInputException(path is "" ? "input" : path, $"must be an object with {names}.");
        }

        var given = new Dictionary<CalculationField, JsonElement>();
        foreach (var property in json.EnumerateObject())
        {
            var at = Join(path, Shorten(property.Name));
            var field = fields.FirstOrDefault(f => f.Name.Equals(property.Name, StringComparison.OrdinalIgnoreCase))
                ?? throw new CalculationInputException(at, $"is not a field here. The fields are {names}.");
            if (!given.TryAdd(field, property.Value))
            {
                throw new CalculationInputException(at, "is given twice.");
            }
        }

        var values = fields.Select(field => ReadField(field, given.GetValueOrDefault(field), Join(path, field.Name)));
        return type.GetConstructors().Single().Invoke([.. values]);
    }

    private static object? ReadField(CalculationField field, JsonElement json, string path)
    {
        if (json.ValueKind is JsonValueKind.Undefined or JsonValueKind.Null)
        {
            return field.Required ? throw new CalculationInputException(path, "is required.") : field.DefaultValue;
        }

        return field.Kind switch
        {
            CalculationFieldKind.Number when field.ItemType == typeof(int) => ReadWhole(field, json, path),
            CalculationFieldKind.Number => ReadNumber(field, json, path),
            CalculationFieldKind.Text => TextOf(json) ?? throw Mistyped(path, "text", json),
            CalculationFieldKind.YesNo => json.ValueKind is JsonValueKind.True or JsonValueKind.False
                ? json.GetBoolean()
                : throw Mistyped(path, "true or false", json),
            CalculationFieldKind.Date => ReadDate(json, path),
            CalculationFieldKind.Choice => field.Choices.FirstOrDefault(c => c.Matches(TextOf(json) ?? ""))?.Value
                ?? throw Mistyped(path, $"one of {string.Join(", ", field.Choices.Select(c => c.Name))}", json),
            CalculationFieldKind.Group => ReadRecord(field.ItemType, json, path),
            _ => ReadItems(field, json, path),
        };
    }

    private static Array ReadItems(CalculationField field, JsonElement json, string path)
    {
        if (json.ValueKind is not JsonValueKind.Array)
        {
            throw Mistyped(path, "a list", json);
        }

        InputCheck.Count(field, json.GetArrayLength(), path);
        var items = Array.CreateInstance(field.ItemType, json.GetArrayLength());
        foreach (var (index, item) in json.EnumerateArray().Index())
        {
            var at = $"{path}[{index}]";
            var isNumber = field.Kind is CalculationFieldKind.List;
            items.SetValue(isNumber ? ReadNumber(field, item, at) : ReadRecord(field.ItemType, item, at), index);
        }

        return items;
    }

    private static double ReadNumber(CalculationField field, JsonElement json, string path) =>
        json.ValueKind switch
        {
            JsonValueKind.Number => json.GetDouble(),
            JsonValueKind.String when Metric.Read(json.GetString()!, field.Unit) is { } converted => converted,
            _ => throw Mistyped(path, "a number", json),
        };

    private static int ReadWhole(CalculationField field, JsonElement json, string path) =>
        ReadNumber(field, json, path) is var number && double.IsInteger(number) && Math.Abs(number) <= int.MaxValue
            ? (int)number
            : throw Mistyped(path, "a whole number", json);

    private static DateOnly ReadDate(JsonElement json, string path) =>
        DateOnly.TryParseExact(
            TextOf(json),
            RecordJson.DateFormat,
            CultureInfo.InvariantCulture,
            DateTimeStyles.AllowWhiteSpaces,
            out var date
        )
            ? date
            : throw Mistyped(path, "a date such as 2026-07-31", json);

    private static string? TextOf(JsonElement json) =>
        json.ValueKind is JsonValueKind.String or JsonValueKind.Number ? json.ToString() : null;

    private static CalculationInputException Mistyped(string path, string expected, JsonElement json) =>
        new(path, $"must be {expected}, not {Shorten(TextOf(json) is { } text ? $"\"{text}\"" : json.GetRawText())}.");

    private static string Shorten(string text) => text.Length > 60 ? text[..60] + "…" : text;

    private static string Join(string path, string name) => path is "" ? name : $"{path}.{name}";
}
