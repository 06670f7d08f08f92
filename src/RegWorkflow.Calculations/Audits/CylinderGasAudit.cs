namespace RegWorkflow.Calculations.Audits;

public sealed record CylinderGasAuditInput(
    [Field("Span", "", Allowed.Positive, Help = "In ppm, or percent for O2 and CO2.")] double Span,
    [Field("Audit gases", MinCount = 2, MaxCount = 2)] IReadOnlyList<AuditGas> Points,
    [Field("The monitor measures O2 or CO2")] bool Diluent = false,
    [Field(
        "Difference that passes",
        "ppm",
        Rare = true,
        Help = "Otherwise 5 ppm for a span of 50 or more, 3 above 20, and 2 up to 20."
    )]
        double? AlternativePpm = null
);

public static class CylinderGasAudit
{
    internal const string Citation = $"{Cfr.Procedure1} §5.1.2, §5.2.3(2)";

    public static Worked<GasAuditResult> Calculate(CylinderGasAuditInput input)
    {
        var work = Working.Begin(input, Citation);
        var bySpan =
            Limit.AtLeast(input.Span, 50) ? 5
            : Limit.Above(input.Span, 20) ? 3
            : 2;
        work.NoteIf(
            input is { Diluent: false, AlternativePpm: null } && bySpan < 5,
            $"The alternative of {bySpan} ppm for this span follows the 2023 amendment and is not checked against its published text. Before it, the alternative was 5 ppm."
        );
        work.NoteIf(
            input.Diluent && !input.Points.LieIn(AuditGases.Oxygen) && !input.Points.LieIn(AuditGases.CarbonDioxide),
            "The gases are not at 4 to 6% and 8 to 12% O2, or at 5 to 8% and 10 to 14% CO2."
        );
        work.NoteIf(
            !input.Diluent && !input.Points.LieIn(AuditGases.PollutantPercentOfSpan, input.Span),
            "The gases are not at 20 to 30% and 50 to 60% of the span."
        );
        return AuditGases.Assess(work, input.Points, input.Diluent ? "%" : "ppm", (accuracy, difference) =>
            [
                Criterion.AtMost(accuracy, 15, "%"),
                input.Diluent ? null : Criterion.AtMost(difference, input.AlternativePpm ?? bySpan, "ppm"),
            ]
        );
    }
}
