namespace RegWorkflow.Calculations.Audits;

public sealed record AuditGas(
    [Field("Certified value", "", Allowed.Positive)] double Certified,
    [Field("Three responses", "", Allowed.Any, MinCount = 3, MaxCount = 3)] IReadOnlyList<double> Responses,
    [Field("Cylinder")] string? Cylinder = null,
    [Field("Certified on")] DateOnly? CertifiedOn = null,
    [Field("Expires")] DateOnly? Expires = null
);

public sealed record AuditGasResult(
    [Field("Mean response")] double MeanResponse,
    [Field("Difference (CEMS − gas)")] double Difference,
    [Field("Accuracy", "%", Decimals = 2)] double Accuracy,
    [Field("Passed")] bool Passed
);

public sealed record GasAuditResult(
    [Field("Audit points")] IReadOnlyList<AuditGasResult> Points,
    [Field("Passed")] bool Passed
);

/// <summary>What the audits with cylinder gases share.</summary>
internal static class AuditGases
{
    // PS-2 §10.1.2 of 1991; Procedure 1 §5.1.2 has the same table.
    public static readonly (double Least, double Most)[] PollutantPercentOfSpan = [(20, 30), (50, 60)];
    public static readonly (double Least, double Most)[] CarbonDioxide = [(5, 8), (10, 14)];
    public static readonly (double Least, double Most)[] Oxygen = [(4, 6), (8, 12)];

    /// <param name="limits">Any of these passes a point, given its accuracy and difference without their signs.</param>
    public static Worked<GasAuditResult> Assess(
        Working work,
        IReadOnlyList<AuditGas> gases,
        string unit,
        Func<double, double, Criterion?[]> limits
    )
    {
        List<AuditGasResult> points = [.. gases.Select(Point)];
        var accuracies = string.Join(", ", points.Select(point => Figures.Text($"{point.Accuracy:2}%")));
        var failures = work.AllMet ? "" : $" Not met: {work.Failures}.";
        return work.Finish(
            new GasAuditResult(points, work.AllMet),
            $"Accuracy by point: {accuracies}.{failures}",
            work.AllMet
        );

        AuditGasResult Point(AuditGas gas, int index)
        {
            var (label, ca) = ($"Point {index + 1}", gas.Certified);
            var cm = work.Mean($"{label}: mean response", gas.Responses, unit);
            var accuracy = work.Step(
                $"{label}: accuracy",
                "A = (Cm − Ca) / Ca × 100",
                $"({cm} − {ca}) / {ca} × 100",
                (cm - ca) / ca * 100,
                "%"
            );
            return new(
                cm,
                cm - ca,
                accuracy,
                work.Check($"{label}: accuracy", limits(Math.Abs(accuracy), Math.Abs(cm - ca)))
            );
        }
    }

    /// <param name="scale">What the ranges are a percentage of; 100 where they are concentrations.</param>
    public static bool LieIn(
        this IReadOnlyList<AuditGas> gases,
        (double Least, double Most)[] ranges,
        double scale = 100
    ) =>
        gases
            .Select(gas => gas.Certified / scale * 100)
            .Order()
            .Zip(ranges)
            .All(pair => Criterion.Between(pair.First, pair.Second.Least, pair.Second.Most, "").Met);
}
