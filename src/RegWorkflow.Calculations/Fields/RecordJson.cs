using System.Collections;
using System.Globalization;
using System.Text.Json.Nodes;

namespace RegWorkflow.Calculations;

/// <summary>Writes an input or result record as JSON, leaving out what it does not hold.</summary>
internal static class RecordJson
{
    public const string DateFormat = "yyyy-MM-dd";

    public static JsonObject Write(object record)
    {
        var json = new JsonObject();
        foreach (var field in CalculationField.Of(record.GetType()))
        {
            if (Write(field, field.Property.GetValue(record)) is { } node)
            {
                json[field.Name] = node;
            }
        }

        return json;
    }

    public static JsonNode? Write(CalculationField field, object? value) =>
        value switch
        {
            null => null,
            double number => number + 0.0, // turns -0 into 0
            int number => number,
            bool yes => yes,
            string text => text,
            DateOnly date => date.ToString(DateFormat, CultureInfo.InvariantCulture),
            Enum choice => field.Choices.Single(c => c.Value.Equals(choice)).Name,
            IEnumerable items => new JsonArray([.. items.Cast<object>().Select(item => Write(field, item))]),
            _ => Write(value),
        };
}
