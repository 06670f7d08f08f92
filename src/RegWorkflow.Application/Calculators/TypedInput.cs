using System.Text.Json.Nodes;
using RegWorkflow.Calculations;

namespace RegWorkflow.Application.Calculators;

/// <summary>What typed input comes to: a result, or the first thing to mend.</summary>
/// <param name="Path">Where it is to be mended, such as <c>runs[2].monitor</c>.</param>
public sealed record Outcome(Worked? Worked, string? Problem = null, string? Path = null)
{
    /// <summary>True where the problem is only that something has not been entered yet.</summary>
    public bool IsIncomplete { get; init; }
}

/// <summary>
/// A calculation's input as a person typed it: JSON of the input's shape in which every value is text, so that what
/// cannot be read yet is kept too. A list of numbers is one text.
/// </summary>
public static class TypedInput
{
    /// <summary>Runs the calculation. A problem names its field by label and row, as the editor shows them.</summary>
    public static Outcome Run(Calculation calculation, JsonObject typed)
    {
        var reader = new TypedReader();
        try
        {
            return new(calculation.Run(reader.Read(calculation.Inputs, typed)));
        }
        catch (CalculationInputException refusal)
        {
            return reader.Explain(refusal, calculation.Inputs);
        }
    }

    /// <summary>Input in the command's JSON, as if it had been typed.</summary>
    public static JsonObject From(JsonObject input) =>
        new(input.Select(pair => KeyValuePair.Create(pair.Key, AsTyped(pair.Value))));

    public static string TextOf(this JsonObject typed, string name) => (typed[name] as JsonValue)?.ToString() ?? "";

    public static bool IsBlank(JsonNode? typed) =>
        typed switch
        {
            JsonObject members => members.All(member => IsBlank(member.Value)),
            JsonArray rows => rows.All(IsBlank),
            _ => string.IsNullOrWhiteSpace(typed?.ToString()),
        };

    private static JsonNode? AsTyped(JsonNode? value) =>
        value switch
        {
            JsonObject members => From(members),
            JsonArray rows when rows.All(row => row is JsonObject) => new JsonArray([.. rows.Select(AsTyped)]),
            JsonArray numbers => string.Join(' ', numbers),
            _ => value?.ToString(),
        };
}
