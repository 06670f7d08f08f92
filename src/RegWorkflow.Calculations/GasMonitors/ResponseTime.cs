namespace RegWorkflow.Calculations.GasMonitors;

public sealed record ResponseTimeInput(
    [Field("Specification")] Specification Specification,
    [Field("Upscale response times", "s", Allowed.Positive, MaxCount = 20)] IReadOnlyList<double> Upscale,
    [Field("Downscale response times", "s", Allowed.Positive, MaxCount = 20)] IReadOnlyList<double> Downscale,
    [Field("Edition", Rare = true)] SpecificationEdition Edition = SpecificationEdition.InForce,
    [Field("Limit set by the permit or subpart", "s", Allowed.Positive, Rare = true)] double? LimitSeconds = null
);

public sealed record ResponseTimeResult(
    [Field("Mean upscale time", "s", Decimals = 1)] double Upscale,
    [Field("Mean downscale time", "s", Decimals = 1)] double Downscale,
    [Field("System response time", "s", Decimals = 1)] double ResponseTime,
    [Field("Passed")] bool? Passed
);

public static class ResponseTime
{
    internal const string Citation = $"{Cfr.AppendixB}, PS-4A; {Cfr.Part75A} §3.5";

    public static Worked<ResponseTimeResult> Calculate(ResponseTimeInput input)
    {
        var (section, limit) = (input.Specification, input.Edition) switch
        {
            (Specification.Ps4A, SpecificationEdition.Of1991) => (" §2.3", 90),
            (Specification.Ps4A, _) => (" §13.3", 240),
            (Specification.Part75, _) => (" §3.5", 900),
            _ => ("", (double?)null),
        };
        var work = Working.Begin(input, input.Specification.Citation() + section, input.Edition.Name());
        var threeSets = input.Specification is Specification.Ps4A;
        Refuse.If(threeSets && input.Upscale.Count < 3, "upscale", "needs at least 3 values under PS-4A.");
        Refuse.If(threeSets && input.Downscale.Count < 3, "downscale", "needs at least 3 values under PS-4A.");
        var (up, down) = (
            work.Mean("Mean upscale time", input.Upscale, "s"),
            work.Mean("Mean downscale time", input.Downscale, "s")
        );
        var slower = work.Step(
            "System response time",
            "the longer mean",
            $"max({up}, {down})",
            Math.Max(up, down),
            "s"
        );
        var passed = work.AtMost("System response time", slower, input.LimitSeconds ?? limit, "s");
        work.NoteIf(passed is null, "This specification sets no response time.");
        return work.FinishOnLimit(
            new ResponseTimeResult(up, down, slower, passed),
            $"The system response time is {slower} s.",
            passed
        );
    }
}
