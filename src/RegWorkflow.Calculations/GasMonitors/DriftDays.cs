namespace RegWorkflow.Calculations.GasMonitors;

public sealed record DriftDay(
    [Field("Zero reference")] double ZeroReference,
    [Field("Zero response", "", Allowed.Any)] double ZeroResponse,
    [Field("High reference", "", Allowed.Positive)] double HighReference,
    [Field("High response", "", Allowed.Any)] double HighResponse,
    [Field("Date")] DateOnly? Date = null
);

public sealed record DriftDayResult(
    [Field("Zero drift", Decimals = 2)] double ZeroDrift,
    [Field("High-level drift", Decimals = 2)] double HighDrift,
    [Field("Within the limit")] bool Passed
);

public sealed record DriftTestResult(
    [Field("Largest drift", Decimals = 2)] double MaximumDrift,
    [Field("Limit")] double Limit,
    [Field("Drift is stated as")] string Unit,
    [Field("Days over the limit")] int DaysOverLimit,
    [Field("Passed")] bool Passed,
    [Field("Drift by day")] IReadOnlyList<DriftDayResult> Days
);

/// <summary>How a specification measures drift, and how much it allows.</summary>
/// <param name="Basis">What the drift is a percentage of; null where it is a plain difference.</param>
/// <param name="Alternative">A difference that passes whatever its percentage.</param>
internal sealed record DriftDays(
    double Limit,
    string Unit,
    Func<DriftDay, double>? Basis,
    int MayExceed = 0,
    (double Limit, string Unit)? Alternative = null
)
{
    public const int Count = 7;

    /// <summary>PS-6 §13.1.</summary>
    public static DriftDays OfFlowSensor { get; } =
        new(DriftLimits.Of(Specification.Ps6), "% of high-level reference", day => day.HighReference);

    public Worked<DriftTestResult> Assess(Working work, IReadOnlyList<DriftDay> days)
    {
        List<DriftDayResult> rows = [.. days.Select((day, index) => Assess(work, day, $"Day {index + 1}"))];
        var largest = rows.Max(row => Math.Max(Math.Abs(row.ZeroDrift), Math.Abs(row.HighDrift)));
        var over = rows.Count(row => !row.Passed);
        var passed = work.Check("Days over the limit", Criterion.AtMost(over, MayExceed, ""));
        work.NoteIf(
            days.Zip(days.Skip(1))
                .Any(pair => pair.Second.Date?.DayNumber - pair.First.Date?.DayNumber is not (null or 1)),
            "The dates do not follow one another. The test takes 7 consecutive days; in force, operating days will do."
        );
        return work.Finish(
            new DriftTestResult(largest, Limit, Unit, over, passed, rows),
            $"The largest drift is {Criterion.AtMost(largest, Limit, Unit).ValueText}; the limit of {Limit}% was exceeded on {over} of {Count} days.",
            passed
        );
    }

    private DriftDayResult Assess(Working work, DriftDay day, string name)
    {
        var zero = Drift("zero", day.ZeroReference, day.ZeroResponse);
        var high = Drift("high-level", day.HighReference, day.HighResponse);
        var difference = Math.Max(
            Math.Abs(day.ZeroReference - day.ZeroResponse),
            Math.Abs(day.HighReference - day.HighResponse)
        );
        var met = work.Check(
            $"{name}: larger drift",
            Criterion.AtMost(Math.Max(Math.Abs(zero), Math.Abs(high)), Limit, Unit),
            Alternative is var (most, unit) ? Criterion.AtMost(difference, most, unit) : null
        );
        return new(zero, high, met);

        double Drift(string level, double reference, double response) =>
            Basis?.Invoke(day) is { } basis
                ? work.Step(
                    $"{name}: {level} drift",
                    $"CD = (reference − response) / {Unit["% of ".Length..]} × 100",
                    $"({reference} − {response}) / {basis} × 100",
                    (reference - response) / basis * 100,
                    Unit
                )
                : work.Step(
                    $"{name}: {level} drift",
                    "CD = reference − response",
                    $"{reference} − {response}",
                    reference - response,
                    Unit
                );
    }
}
