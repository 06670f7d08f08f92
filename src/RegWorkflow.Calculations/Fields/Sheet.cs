using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace RegWorkflow.Calculations;

/// <summary>The inputs or results of a calculation with their descriptions, for showing them without knowing their type.</summary>
public sealed record Sheet(IReadOnlyList<CalculationField> Fields, JsonObject Values)
{
    /// <summary>A value as a reader sees it. Inputs keep every digit; results are rounded.</summary>
    public static string Show(CalculationField field, JsonNode? value, bool rounded) =>
        value switch
        {
            null => "",
            JsonArray items => string.Join(", ", items.Select(item => Show(field, item, rounded))),
            _ => field.Kind switch
            {
                CalculationFieldKind.YesNo => value.GetValueKind() is JsonValueKind.True ? "Yes" : "No",
                CalculationFieldKind.Choice => field.Choices.Single(c => c.Name == value.ToString()).Label,
                CalculationFieldKind.Date => DateOnly
                    .Parse(value.ToString(), CultureInfo.InvariantCulture)
                    .ToString("M/d/yyyy", CultureInfo.InvariantCulture),
                CalculationFieldKind.Number or CalculationFieldKind.List => ShowNumber(field, value, rounded),
                _ => value.ToString(),
            },
        };

    internal static Sheet Of(object record) => new(CalculationField.Of(record.GetType()), RecordJson.Write(record));

    private static string ShowNumber(CalculationField field, JsonNode value, bool rounded)
    {
        var number = double.Parse(value.ToJsonString(), CultureInfo.InvariantCulture);
        return !rounded ? Figures.Significant(number, 10)
            : field.Decimals < 0 ? Figures.Significant(number)
            : Figures.Fixed(number, field.Decimals);
    }
}
