namespace RegWorkflow.Calculations.StackGas;

public sealed record TraversePointsInput(
    [Field("Inside diameter, or depth of a rectangular duct", "in", Allowed.Positive)] double DiameterInches,
    [Field("Distance after the last flow disturbance", "in")] double AfterDisturbanceInches,
    [Field("Distance before the next flow disturbance", "in")] double BeforeDisturbanceInches,
    [Field("Sampling for particulate", Help = "No for velocity or gases alone.")] bool Particulate,
    [Field("Width of a rectangular duct", "in", Allowed.Positive, Help = "The side with the ports.")]
        double? WidthInches = null,
    [Field("Nozzle inside diameter", "in", Allowed.Positive, Max = 3)] double? NozzleInches = null,
    [Field("Port length", "in", Help = "Added to give the marks on the probe.")] double? PortInches = null
);

public sealed record TraversePoint(
    [Field("Share of the diameter or depth", "%", Decimals = 1)] double Percent,
    [Field("From the inside wall", "in", Decimals = 2)] double FromWall,
    [Field("Moved away from the wall")] bool Moved,
    [Field("Mark on the probe", "in", Decimals = 2)] double? ProbeMark
);

/// <summary>A site too near a disturbance has no points.</summary>
public sealed record TraversePointsResult(
    [Field("Diameters after a disturbance", Decimals = 2)] double DiametersAfter,
    [Field("Diameters before a disturbance", Decimals = 2)] double DiametersBefore,
    [Field("Site acceptable")] bool Passed,
    [Field("Traverse points")] int? PointsRequired = null,
    [Field("Traverses")] int? Traverses = null,
    [Field("Ports, from the side wall", "in", Decimals = 2)] IReadOnlyList<double>? Ports = null,
    [Field("Points on each traverse")] IReadOnlyList<TraversePoint>? Points = null
);

public static class TraversePoints
{
    internal const string Citation = $"{Cfr.Method} 1 §11";

    public static Worked<TraversePointsResult> Calculate(TraversePointsInput input)
    {
        var work = Working.Begin(input, Citation);
        var diameter = input.WidthInches is { } side
            ? work.EquivalentDiameter(input.DiameterInches, side, "in")
            : input.DiameterInches;
        Refuse.If(Limit.Below(diameter, 12), "diameterInches", "is under 12 in, where Method 1A applies.");
        var after = Diameters("after", input.AfterDisturbanceInches, least: 2);
        var before = Diameters("before", input.BeforeDisturbanceInches, least: 0.5);
        var result = new TraversePointsResult(after, before, work.AllMet);
        if (!work.AllMet)
        {
            return work.Finish(result, $"The site is too near a flow disturbance.", false);
        }

        var count = Count(input, diameter, Math.Min(after, 4 * before));
        work.Step(
            "Traverse points",
            $"Figure 1-{(input.Particulate ? 1 : 2)}",
            $"the larger count for {after} and {before} diameters",
            count,
            "",
            $"{Citation}.2"
        );
        work.Cite = $"{Citation}.3";
        result = input.WidthInches is { } width
            ? Grid(work, input, result, count, width)
            : Circle(work, input, result, count);
        return work.Finish(
            result with
            {
                PointsRequired = count,
            },
            $"Use {count} points: {result.Points!.Count} on each of {result.Traverses} traverses.",
            true
        );

        double Diameters(string where, double distance, double least)
        {
            var label = $"Diameters {where} a disturbance";
            work.Check(label, Criterion.AtLeast(distance / diameter, least, ""));
            return work.Step(label, "distance / diameter", $"{distance} / {diameter}", distance / diameter);
        }
    }

    /// <param name="diameters">On the figures' lower scale, which is four times the upper one.</param>
    private static int Count(TraversePointsInput input, double diameter, double diameters)
    {
        var round = input.WidthInches is null;
        return Limit.AtLeast(diameters, 8) && Limit.AtMost(diameter, 24) ? (round ? 8 : 9)
            : Limit.AtLeast(diameters, 7) ? 12
            : Limit.AtLeast(diameters, 6) ? (input.Particulate ? 16 : 12)
            : !input.Particulate ? 16
            : Limit.AtLeast(diameters, 5) ? 20
            : (round ? 24 : 25);
    }

    private static TraversePointsResult Circle(
        Working work,
        TraversePointsInput input,
        TraversePointsResult result,
        int count
    )
    {
        var (n, diameter) = (count / 2, input.DiameterInches);
        var margin = Math.Max(Limit.Above(diameter, 24) ? 1.0 : 0.5, input.NozzleInches ?? 0);
        List<double> near =
        [
            .. Enumerable
                .Range(1, n / 2)
                .Select(i =>
                    work.Step(
                        $"Point {i}",
                        "50 × (1 − √((n − 2i + 1) / n)), to 0.1 as in Table 1-2",
                        $"50 × (1 − √({n - 2 * i + 1} / {n}))",
                        Figures.Round(50 * (1 - Math.Sqrt((n - 2.0 * i + 1) / n)), 1),
                        "%"
                    )
                ),
        ];
        var percents = near.Concat(near.Select(percent => 100 - percent).Order());
        return result with { Traverses = 2, Points = [.. percents.Select(percent => Point(input, percent, margin))] };
    }

    // Table 1-1, with the larger number along the longer side.
    private static TraversePointsResult Grid(
        Working work,
        TraversePointsInput input,
        TraversePointsResult result,
        int count,
        double width
    )
    {
        var fewer = (int)Math.Sqrt(count);
        var (ports, deep) = width >= input.DiameterInches ? (count / fewer, fewer) : (fewer, count / fewer);
        var percents = Enumerable
            .Range(1, deep)
            .Select(i =>
                work.Step(
                    $"Point {i}",
                    "(i − 0.5) / n × 100",
                    $"({i} − 0.5) / {deep} × 100",
                    (i - 0.5) / deep * 100,
                    "%"
                )
            );
        return result with
        {
            Traverses = ports,
            Ports = [.. Enumerable.Range(1, ports).Select(i => (i - 0.5) / ports * width)],
            Points = [.. percents.Select(percent => Point(input, percent, margin: 0))],
        };
    }

    private static TraversePoint Point(TraversePointsInput input, double percent, double margin)
    {
        var located = percent / 100 * input.DiameterInches;
        var distance = Math.Clamp(located, margin, input.DiameterInches - margin);
        return new(percent, distance, !Limit.IsOn(located, distance), distance + input.PortInches);
    }
}
