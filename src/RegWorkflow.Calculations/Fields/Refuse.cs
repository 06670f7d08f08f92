namespace RegWorkflow.Calculations;

/// <summary>Refusals that depend on more than one field.</summary>
internal static class Refuse
{
    public static void If(bool condition, string field, string problem)
    {
        if (condition)
        {
            throw new CalculationInputException(field, problem);
        }
    }

    public static T IfMissing<T>(T? value, string field, string when)
        where T : struct => value ?? throw new CalculationInputException(field, $"is required {when}.");
}
