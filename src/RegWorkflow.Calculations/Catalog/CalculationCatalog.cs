using System.Text.Json.Nodes;

namespace RegWorkflow.Calculations;

/// <summary>Every calculation by its lasting name, in the order they are listed to users.</summary>
public static class CalculationCatalog
{
    public static IReadOnlyList<Calculation> All { get; } =
    [.. MonitorCalculations.All, .. StackTestCalculations.All, .. VocCalculations.All, .. RecordCalculations.All];

    public static Calculation? Find(string name) =>
        All.FirstOrDefault(calculation => calculation.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    internal static JsonObject ExampleOf(string name) =>
        typeof(CalculationCatalog)
            .Assembly.GetManifestResourceNames()
            .Select(file => Read(file)[name])
            .First(example => example is not null)!
            .DeepClone()
            .AsObject();

    private static JsonNode Read(string file)
    {
        using var examples = typeof(CalculationCatalog).Assembly.GetManifestResourceStream(file)!;
        return JsonNode.Parse(examples)!;
    }
}
