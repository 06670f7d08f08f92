namespace RegWorkflow.Calculations.InstrumentalMethods;

/// <summary>A concentration on the basis it was measured on, and on the other one too if the moisture is known.</summary>
internal sealed record GasReading(double? Dry, double? Wet)
{
    public static GasReading? Of(
        Working work,
        string field,
        string label,
        string unit,
        (double? Dry, double? Wet) given,
        double? moisture
    )
    {
        Refuse.If(given is (not null, not null), $"{field}Wet", "give the dry value or the wet one, not both.");
        return (given, moisture) switch
        {
            ((null, null), _) => null,
            ((_, { } wet), { } b) => new(
                work.Step(
                    $"{label}, dry",
                    "Cd = Cw / (1 − Bws)",
                    $"{wet} / (1 − {b})",
                    wet / (1 - b),
                    unit,
                    $"{Cfr.Method7E} §12"
                ),
                wet
            ),
            _ => new(given.Dry, given.Wet ?? given.Dry * (1 - moisture)),
        };
    }

    /// <summary>The two values on one basis, dry if possible.</summary>
    public (double First, double Second) SameBasisAs(GasReading other) =>
        (this, other) switch
        {
            ({ Dry: { } first }, { Dry: { } second }) => (first, second),
            ({ Wet: { } first }, { Wet: { } second }) => (first, second),
            _ => throw new CalculationInputException("moistureFraction", "is required to combine wet and dry values."),
        };
}
