namespace RegWorkflow.Calculations.Audits;

public sealed record AlternativeAccuracyInput(
    [Field("Span", "", Allowed.Positive, Help = "In ppm, or percent for O2 and CO2.")] double Span,
    [Field("Cylinder gases or calibration cells", MinCount = 2, MaxCount = 2)] IReadOnlyList<AuditGas> Points,
    [Field("The monitor measures O2 or CO2")] bool Diluent = false,
    [Field("Edition", Rare = true)] SpecificationEdition Edition = SpecificationEdition.InForce
);

/// <summary>Cylinder gases in place of the relative accuracy test, where 40 CFR 60.13(j) waives that.</summary>
public static class AlternativeAccuracy
{
    internal const string Citation = $"{Cfr.Ps2} §16 (1991: §10)";

    public static Worked<GasAuditResult> Calculate(AlternativeAccuracyInput input)
    {
        var old = input.Edition is SpecificationEdition.Of1991;
        var work = Working.Begin(input, $"{Cfr.Ps2} §{(old ? "10.1" : "16")}", input.Edition.Name());
        work.Confirm(
            input.Diluent
                ? "Gases at 4 to 6% and 8 to 12% O2, or 5 to 8% and 10 to 14% CO2"
                : "Gases at 20 to 30% and 50 to 60% of the span",
            input.Diluent
                ? input.Points.LieIn(AuditGases.Oxygen) || input.Points.LieIn(AuditGases.CarbonDioxide)
                : input.Points.LieIn(AuditGases.PollutantPercentOfSpan, input.Span)
        );
        return AuditGases.Assess(work, input.Points, input.Diluent ? "%" : "ppm", (accuracy, difference) =>
            [
                input.Diluent
                    ? Criterion.AtMost(difference, 0.7, "% O2 or CO2")
                    : new(accuracy, old ? Inequality.Below : Inequality.AtMost, 15, "%"),
            ]
        );
    }
}
