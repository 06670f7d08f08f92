namespace RegWorkflow.Calculations.Audits;

public sealed record LinearityInput(
    [Field("Span", "", Allowed.Positive, Help = "In ppm, or percent for O2 and CO2.")] double Span,
    [Field("Low, mid and high gases", MinCount = 3, MaxCount = 3)] IReadOnlyList<AuditGas> Points,
    [Field("The monitor measures O2 or CO2")] bool Diluent = false
);

public static class Linearity
{
    internal const string Citation = $"{Cfr.Part75A} §3.2";

    public static Worked<GasAuditResult> Calculate(LinearityInput input)
    {
        var work = Working.Begin(input, Citation);
        work.NoteIf(
            !input.Points.LieIn([(20, 30), (50, 60), (80, 100)], input.Span),
            "The gases are not at 20 to 30%, 50 to 60% and 80 to 100% of the span."
        );
        var (absolute, unit) = input.Diluent ? (0.5, "% O2 or CO2") : (5, "ppm");
        return AuditGases.Assess(work, input.Points, unit, (error, difference) =>
            [Criterion.AtMost(error, 5.0, "%"), Criterion.AtMost(difference, absolute, unit)]
        );
    }
}
