namespace RegWorkflow.Calculations.Capture;

public sealed record CollectionPoint(
    [Field("Distance to its source at the last test", "in")] double DistanceBefore,
    [Field("Distance now", "in")] double DistanceAfter,
    [Field("Face velocity at the last test", "fpm", Allowed.Positive)] double VelocityBefore,
    [Field("Face velocity now", "fpm")] double VelocityAfter,
    [Field("Its source is shut down")] bool ShutDown = false,
    [Field("Collection point")] string? Name = null
);

public sealed record CaptureChangeInput(
    [Field("Collection points", MaxCount = 200)] IReadOnlyList<CollectionPoint> Points,
    [Field("The department found a significant impact on air quality")] bool SignificantImpact = false
);

public sealed record CaptureChangeResult([Field("A new capture efficiency test is required")] bool RetestRequired);

/// <summary>Whether a change to a capture system calls for a new test.</summary>
public static class CaptureChange
{
    internal const string Citation = "Env-A 805.09(b)";

    public static Worked<CaptureChangeResult> Calculate(CaptureChangeInput input)
    {
        var work = Working.Begin(input, Citation);
        foreach (var (index, point) in input.Points.Index())
        {
            var name = point.Name ?? $"Point {index + 1}";
            work.Cite = $"{Citation}(1)";
            var farthest = work.Step(
                $"{name}: greatest distance",
                "distance at the last test + 10%",
                $"1.1 × {point.DistanceBefore}",
                1.1 * point.DistanceBefore,
                "in"
            );
            work.Check($"{name}: distance", Criterion.AtMost(point.DistanceAfter, farthest, "in"));
            work.Cite = $"{Citation}(2)";
            var share = work.Share($"{name}: face velocity", point.VelocityAfter, point.VelocityBefore, "last test");
            work.AtLeast($"{name}: face velocity", share, point.ShutDown ? null : 90, "% of last test");
        }

        work.Cite = $"{Citation}(3)";
        work.Confirm("No significant impact on air quality", !input.SignificantImpact);
        var finding = work.AllMet
            ? "The change does not call for a new capture efficiency test."
            : $"A new capture efficiency test is required. Not met: {work.Failures}.";
        return work.Finish(new CaptureChangeResult(!work.AllMet), $"{finding}", work.AllMet);
    }
}
