using System.Text.Json.Nodes;
using RegWorkflow.Calculations;

namespace RegWorkflow.Application.Calculators;

/// <summary>A calculation's outcome as the command and the API write it, unrounded.</summary>
public sealed record CalculationAnswer(
    JsonObject Result,
    Verdict Verdict,
    string Summary,
    string Citation,
    string Edition,
    IReadOnlyList<LimitCheck> Checks,
    IReadOnlyList<WorkedStep> Steps,
    IReadOnlyList<string> Notes
)
{
    public static CalculationAnswer Of(Worked worked) =>
        new(
            worked.Results.Values,
            worked.Verdict,
            worked.Summary,
            worked.Citation,
            worked.Edition,
            worked.Checks,
            worked.Steps,
            worked.Notes
        );
}
