namespace RegWorkflow.Calculations.Monitoring;

public sealed record DataAvailabilityInput(
    [Field("Valid hours (VH)", "h")] double ValidHours,
    [Field("Daily calibration hours (CalDT)", "h", Help = "At most one a day.")] double CalibrationHours,
    [Field("Facility operating hours (OH)", "h", Allowed.Positive)] double OperatingHours,
    [Field("Audit hours (AH)", "h")] double AuditHours
);

public sealed record DataAvailabilityResult(
    [Field("Data availability", "%", Decimals = 2)] double Availability,
    [Field("Passed")] bool Passed
);

public static class DataAvailability
{
    public const double RequiredPercent = 90;
    internal const string Citation = "Env-A 808.11";

    public static Worked<DataAvailabilityResult> Calculate(DataAvailabilityInput input)
    {
        var work = Working.Begin(input, Citation);
        var (vh, cal, oh, ah) = input;
        Refuse.If(Limit.AtLeast(ah, oh), "auditHours", "must be fewer than the operating hours.");
        Refuse.If(
            Limit.Above(vh + cal + ah, oh),
            "validHours",
            "valid, calibration and audit hours together cannot exceed the operating hours."
        );
        var percent = work.Step(
            "Data availability",
            "(VH + CalDT) × 100 / (OH − AH)",
            $"({vh} + {cal}) × 100 / ({oh} − {ah})",
            (vh + cal) * 100 / (oh - ah),
            "%",
            $"{Citation}(c)"
        );
        work.Cite = $"{Citation}(b)";
        var limit = Criterion.AtLeast(percent, RequiredPercent, "%");
        var passed = work.Check("Data availability in the quarter", limit);
        work.NoteIf(!passed, "A plan to meet the requirement is due within 30 days of discovery (Env-A 808.11(e)).");
        return work.Finish(
            new DataAvailabilityResult(percent, passed),
            $"Data availability is {limit.ValueText}; {RequiredPercent}% is required.",
            passed
        );
    }
}
