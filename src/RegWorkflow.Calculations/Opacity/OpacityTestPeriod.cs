namespace RegWorkflow.Calculations.Opacity;

public sealed record OpacityTestPeriodInput(
    [Field("Test period began")] DateOnly Began,
    [Field("Test period ended")] DateOnly Ended,
    [Field("Hours the monitor ran", "h", Allowed.Positive, Help = "Since its last failure, if it had one.")]
        double MonitorHours,
    [Field("Hours the source ran in that time", "h")] double SourceHours,
    [Field("Unscheduled maintenance, repair or adjustment")] bool UnscheduledWork,
    [Field("Lens cleanings", Help = "Their dates and clock times.")] string? LensCleanings = null,
    [Field("Optical alignment adjustments", Help = "Their dates and clock times.")] string? Realignments = null,
    [Field("The source is a batch process", Rare = true)] bool Batch = false,
    [Field("Edition", Rare = true)] SpecificationEdition Edition = SpecificationEdition.InForce,
    [Field("1991: conditioning period with the source running", "h", Rare = true)] double? ConditioningHours = null,
    [Field("1991: dates of the conditioning period", Rare = true)] string? ConditioningDates = null
);

public sealed record OpacityTestPeriodResult(
    [Field("Source running", "% of the period", Decimals = 1)] double SourcePercent,
    [Field("Passed")] bool Passed
);

public static class OpacityTestPeriod
{
    internal const string Citation = $"{Cfr.Ps1} §8.1(4), §13.3(5)";

    private const double Hours = 168;

    public static Worked<OpacityTestPeriodResult> Calculate(OpacityTestPeriodInput input)
    {
        var old = input.Edition is SpecificationEdition.Of1991;
        var work = Working.Begin(input, old ? $"{Cfr.Ps1} §7.3, §7.4" : Citation, input.Edition.Name());
        Refuse.If(input.Ended < input.Began, "ended", "cannot be before the period began.");
        Refuse.If(
            input.MonitorHours > 24.0 * (input.Ended.DayNumber - input.Began.DayNumber + 1),
            "monitorHours",
            "is more than the hours between those dates."
        );
        Refuse.If(
            input.SourceHours > input.MonitorHours,
            "sourceHours",
            "cannot be more than the hours the monitor ran."
        );
        var share = work.Share("Source running", input.SourceHours, input.MonitorHours, "the period");
        if (old)
        {
            var conditioning = Refuse.IfMissing(input.ConditioningHours, "conditioningHours", "under the 1991 text");
            work.Check("Conditioning period", Criterion.AtLeast(conditioning, Hours, "h"));
        }

        // In 1991 the clock stopped while the source was down.
        work.Check(
            "Operational test period",
            Criterion.AtLeast(old ? input.SourceHours : input.MonitorHours, Hours, "h")
        );
        work.AtLeast("Source running", share, old || input.Batch ? null : 50, "% of the period");
        work.Confirm("No unscheduled maintenance, repair or adjustment", !input.UnscheduledWork);
        return work.FinishOnChecks(
            new OpacityTestPeriodResult(share, work.AllMet),
            $"The {(old ? "conditioning period and the " : "")}operational test period of {input.Began} to {input.Ended} met the specification."
        );
    }
}
