namespace RegWorkflow.Calculations.Opacity;

public sealed record ZeroAlignmentInput(
    [Field("Response to the clear path", "% opacity", Allowed.Any, Max = 100)] double ClearPath,
    [Field("Response to the simulated zero", "% opacity", Allowed.Any, Max = 100)] double SimulatedZero
);

public sealed record ZeroAlignmentResult(
    [Field("Zero alignment error", "% opacity", Decimals = 2)] double Error,
    [Field("Passed")] bool Passed
);

public static class ZeroAlignment
{
    internal const string Citation = $"{Cfr.Procedure3} §10.3, §10.4(2)";

    public static Worked<ZeroAlignmentResult> Calculate(ZeroAlignmentInput input)
    {
        var work = Working.Begin(input, Citation);
        var (clear, simulated) = input;
        var error = work.Step(
            "Zero alignment error",
            "|clear path − simulated zero|",
            $"|{clear} − {simulated}|",
            Math.Abs(clear - simulated),
            OpacityCalibration.Unit
        );
        var limit = Criterion.AtMost(error, 2, OpacityCalibration.Unit);
        var passed = work.Check("Zero alignment error", limit);
        return work.Finish(
            new ZeroAlignmentResult(error, passed),
            $"The zero alignment error is {limit.ValueText}; the limit is {limit.Limit}%.",
            passed
        );
    }
}
