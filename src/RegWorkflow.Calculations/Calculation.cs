using System.Text.Json;
using System.Text.Json.Nodes;

namespace RegWorkflow.Calculations;

/// <summary>A calculation as the catalog offers it: described, and run on JSON.</summary>
public sealed class Calculation
{
    private readonly Type _input;
    private readonly Func<JsonElement, Worked> _run;

    private Calculation(Type input, Func<JsonElement, Worked> run) => (_input, _run) = (input, run);

    public required string Name { get; init; }

    public required string Title { get; init; }

    public required string Citation { get; init; }

    public string Group { get; private set; } = "";

    public IReadOnlyList<CalculationField> Inputs => CalculationField.Of(_input);

    /// <summary>A fresh copy of made-up input that the calculation accepts.</summary>
    public JsonObject Example => CalculationCatalog.ExampleOf(Name);

    /// <exception cref="CalculationInputException">A field is missing, unknown, of the wrong kind or out of range.</exception>
    public Worked Run(JsonObject input) => Run(input.ToJsonString());

    /// <inheritdoc cref="Run(JsonObject)"/>
    public Worked Run(string json)
    {
        using var document = Parse(json);
        return _run(document.RootElement);
    }

    internal static Calculation Of<TInput>(
        string name,
        string title,
        string citation,
        Func<TInput, Worked> calculate
    ) =>
        new(typeof(TInput), json => calculate(InputReader.Read<TInput>(json)))
        {
            Name = name,
            Title = title,
            Citation = citation,
        };

    internal static Calculation[] InGroup(string group, params Calculation[] calculations)
    {
        Array.ForEach(calculations, calculation => calculation.Group = group);
        return calculations;
    }

    private static JsonDocument Parse(string json)
    {
        Refuse.If(string.IsNullOrWhiteSpace(json), "input", "is empty.");
        try
        {
            return JsonDocument.Parse(
                json,
                new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip }
            );
        }
        catch (JsonException fault)
        {
            var line = json.Split('\n').ElementAtOrDefault((int)(fault.LineNumber ?? 0)) ?? "";
            var at = Math.Min((int)(fault.BytePositionInLine ?? 0), line.Length);
            var near = line[Math.Max(0, at - 30)..Math.Min(line.Length, at + 10)].Trim();
            throw new CalculationInputException(
                "input",
                $"is not valid JSON at line {fault.LineNumber + 1}, position {at + 1}, near: {near}"
            );
        }
    }
}
