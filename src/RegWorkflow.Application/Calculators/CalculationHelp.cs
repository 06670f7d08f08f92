using System.Text.Json.Nodes;
using RegWorkflow.Calculations;

namespace RegWorkflow.Application.Calculators;

/// <summary>A calculation as the command and the API list it.</summary>
public sealed record CalculationListing(string Name, string Title, string Group, string Citation)
{
    public static IEnumerable<CalculationListing> All =>
        CalculationCatalog.All.Select(c => new CalculationListing(c.Name, c.Title, c.Group, c.Citation));
}

/// <summary>What a calculation takes, as the command and the API describe it.</summary>
public sealed record CalculationHelp(
    string Name,
    string Title,
    string Citation,
    IEnumerable<InputHelp> Inputs,
    JsonObject Example
)
{
    public static CalculationHelp Of(Calculation calculation) =>
        new(
            calculation.Name,
            calculation.Title,
            calculation.Citation,
            calculation.Inputs.Select(InputHelp.Of),
            calculation.Example
        );
}

public sealed record InputHelp(
    string Name,
    string Label,
    CalculationFieldKind Kind,
    bool Required,
    string? Unit,
    IReadOnlyList<string>? MetricUnits,
    JsonNode? Default,
    string? Help,
    IEnumerable<string>? Choices,
    IEnumerable<InputHelp>? Fields
)
{
    internal static InputHelp Of(CalculationField input) =>
        new(
            input.Name,
            input.Label,
            input.Kind,
            input.Required,
            input.Unit is "" ? null : input.Unit,
            input.MetricUnits is [] ? null : input.MetricUnits,
            input.Default,
            input.Help is "" ? null : input.Help,
            input.Choices is [] ? null : input.Choices.Select(choice => choice.Name),
            input.Fields is [] ? null : input.Fields.Select(Of)
        );
}
