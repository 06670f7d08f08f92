namespace RegWorkflow.Calculations;

/// <summary>Input that a calculation cannot use. The message starts with the field's name.</summary>
public sealed class CalculationInputException(string field, string problem) : Exception($"{field}: {problem}")
{
    public string Field { get; } = field;

    public string Problem { get; } = problem;
}
