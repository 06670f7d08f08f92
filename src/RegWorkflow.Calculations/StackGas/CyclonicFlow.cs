namespace RegWorkflow.Calculations.StackGas;

public sealed record CyclonicFlowInput(
    [Field(
        "Null angle at each traverse point",
        "°",
        Allowed.Any,
        Max = 90,
        Help = "Enter 0 where no rotation was needed."
    )]
        IReadOnlyList<double> Angles
);

public sealed record CyclonicFlowResult(
    [Field("Mean absolute angle", "°", Decimals = 1)] double MeanAngle,
    [Field("Passed")] bool Passed
);

public static class CyclonicFlow
{
    internal const string Citation = $"Env-A 802.02(d); {Cfr.Method} 1 §11.4";

    public static Worked<CyclonicFlowResult> Calculate(CyclonicFlowInput input)
    {
        var work = Working.Begin(input, Citation);
        Refuse.If(input.Angles.Min() < -90, "angles", "must lie from -90 to 90 degrees.");
        var mean = work.Mean("Mean absolute angle", [.. input.Angles.Select(Math.Abs)], "°");
        var limit = Criterion.AtMost(mean, 20, "°");
        var passed = work.Check("Mean absolute angle", limit);
        return work.Finish(
            new CyclonicFlowResult(mean, passed),
            $"The mean absolute angle is {limit.ValueText}; the limit is {limit.Limit}°.",
            passed
        );
    }
}
