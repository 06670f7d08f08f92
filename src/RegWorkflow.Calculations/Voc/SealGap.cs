namespace RegWorkflow.Calculations.Voc;

public sealed record Gap([Field("Length", "in")] double LengthInches, [Field("Width", "in")] double WidthInches);

public sealed record SealGapInput(
    [Field("Gaps in the secondary seal", Help = "Enter one of 0 by 0 if there is none.")] IReadOnlyList<Gap> Gaps,
    [Field("Tank diameter", "ft", Allowed.Positive)] double? TankDiameterFeet = null,
    [Field("Limit", "in² per ft of diameter")] double? Limit = null
);

public sealed record SealGapResult(
    [Field("Gaps counted")] int GapsCounted,
    [Field("Gap area", "in²")] double SquareInches,
    [Field("Gap area", "in² per ft of diameter")] double? PerFoot,
    [Field("Passed")] bool? Passed
);

public static class SealGap
{
    internal const string Citation = "Env-A 804.21(b)";

    private const double ProbeInches = 0.125;

    public static Worked<SealGapResult> Calculate(SealGapInput input)
    {
        const string Unit = "in² per ft of diameter";
        var work = Working.Begin(input, Citation);
        Refuse.If(
            input is { Limit: not null, TankDiameterFeet: null },
            "tankDiameterFeet",
            "is required with a limit."
        );
        List<(double, double)> counted =
        [
            .. input
                .Gaps.Where(gap => Limit.AtLeast(gap.WidthInches, ProbeInches))
                .Select(gap => (gap.LengthInches, gap.WidthInches)),
        ];
        work.NoteIf(counted.Count < input.Gaps.Count, "Gaps narrower than the 0.125 in probe are not counted.");
        var area = work.SumOfProducts("Gap area", "Σ length × width", counted.DefaultIfEmpty(), "in²");
        double? perFoot = input.TankDiameterFeet is { } diameter
            ? work.Step(
                "Gap area for the tank's size",
                "area / diameter",
                $"{area} / {diameter}",
                area / diameter,
                Unit
            )
            : null;
        var passed = work.AtMost("Gap area against the limit", perFoot, input.Limit, Unit);
        return work.Finish(
            new SealGapResult(counted.Count, area, perFoot, passed),
            $"The gaps add up to {area} in².",
            passed
        );
    }
}
