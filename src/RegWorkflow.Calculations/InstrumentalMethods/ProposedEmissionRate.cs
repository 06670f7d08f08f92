namespace RegWorkflow.Calculations.InstrumentalMethods;

/// <summary>The 2003 proposal has the same equations for rates as Methods 19 and 20, under numbers of its own.</summary>
internal static class ProposedEmissionRate
{
    public static Worked<EmissionRateResult> Recite(Worked<EmissionRateResult> worked) =>
        worked with
        {
            Citation = $"{Cfr.Proposed7E}, §12.7",
            Edition = Editions.Proposed2003,
            Steps =
            [
                .. worked.Steps.Select(step =>
                    Number(step) is { } number ? step with { Citation = $"{Cfr.Proposed7E}, Eq. 7E-{number}" } : step
                ),
            ],
        };

    private static int? Number(WorkedStep step) =>
        (step.Equation.Split(' '), step.Citation.Split(' ')[^1]) switch
        {
            (["Cd", ..], _) => 7,
            (["Fo", ..], _) => 8,
            (["X", ..], _) => 9,
            (["Cadj", _, "C", _, "X", ..], _) => 10,
            (["Cadj", _, "Cd", ..], _) => 11,
            (_, "19-1") => 13,
            (_, "19-6") => 14,
            (_, "19-7") => 15,
            (["E", "×", ..], _) => 16,
            _ => null,
        };
}
