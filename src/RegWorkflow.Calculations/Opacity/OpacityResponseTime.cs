using RegWorkflow.Calculations.GasMonitors;

namespace RegWorkflow.Calculations.Opacity;

public sealed record OpacityResponseTimeInput(
    [Field("Five upscale response times", "s", Allowed.Positive, MinCount = 5, MaxCount = 5)]
        IReadOnlyList<double> Upscale,
    [Field("Five downscale response times", "s", Allowed.Positive, MinCount = 5, MaxCount = 5)]
        IReadOnlyList<double> Downscale,
    [Field("Edition", Rare = true)] SpecificationEdition Edition = SpecificationEdition.InForce
);

public static class OpacityResponseTime
{
    internal const string Citation = $"{Cfr.Ps1} §8.1(3)(iii), §13.3(3)";

    public static Worked<ResponseTimeResult> Calculate(OpacityResponseTimeInput input)
    {
        const string Label = "System response time";
        var old = input.Edition is SpecificationEdition.Of1991;
        var work = Working.Begin(input, old ? $"{Cfr.Ps1} §7.1.5, Table 1-1" : Citation, input.Edition.Name());
        var (up, down) = (
            work.Mean("Mean upscale time", input.Upscale, "s"),
            work.Mean("Mean downscale time", input.Downscale, "s")
        );
        var time = old
            ? work.Mean(Label, [.. input.Upscale, .. input.Downscale], "s")
            : work.Step(Label, "the longer mean", $"max({up}, {down})", Math.Max(up, down), "s");
        var passed = work.Check(Label, Criterion.AtMost(time, 10, "s"));
        return work.FinishOnLimit(
            new ResponseTimeResult(up, down, time, passed),
            $"The system response time is {time} s.",
            passed
        );
    }
}
