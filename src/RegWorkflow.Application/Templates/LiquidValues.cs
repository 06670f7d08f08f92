using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using Fluid;
using Fluid.Values;

namespace RegWorkflow.Application.Templates;

/// <summary>Templates see plain data only, never an object of the program.</summary>
internal static class LiquidValues
{
    public static FluidValue From(JsonNode? node, TemplateOptions options) =>
        node switch
        {
            null => NilValue.Instance,
            JsonArray items => FluidValue.Create(items.Select(item => From(item, options)).ToArray(), options),
            JsonObject members => FluidValue.Create(
                members.ToDictionary(m => m.Key, m => From(m.Value, options)),
                options
            ),
            _ => node.GetValueKind() switch
            {
                JsonValueKind.True or JsonValueKind.False => BooleanValue.Create(node.GetValue<bool>()),
                JsonValueKind.Number => NumberValue.Create(
                    decimal.Parse(node.ToJsonString(), NumberStyles.Float, CultureInfo.InvariantCulture)
                ),
                // Liquid counts empty text as true; "if" is more useful when it does not.
                _ => node.ToString() is { Length: > 0 } text ? StringValue.Create(text) : NilValue.Instance,
            },
        };
}
