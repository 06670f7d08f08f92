namespace RegWorkflow.Calculations.Tests;

public sealed class OpacityLimitTests
{
    [Theory]
    [InlineData("opacity-calibration-error", "attenuators.0.readings.*=#", 14.2, 14.21)]
    [InlineData("opacity-calibration-error", "attenuators.2.readings.*=#", 41.8, 41.79)]
    // Twice the path turns 50% into 75%.
    [InlineData(
        "opacity-calibration-error",
        "outletPathLength=16; attenuators.*.opacity=50; attenuators.*.readings.*=#",
        78,
        78.01
    )]
    [InlineData("opacity-audit", "attenuators.1.readings.*=#", 27.6, 27.61)]
    [InlineData("opacity-audit", "zeroCompensation=#", -4, -4.1)]
    [InlineData("opacity-audit", "auditDeviceZero=#", 1, 1.1)]
    [InlineData("zero-alignment", "clearPath=#", 2.1, 2.11)]
    [InlineData("opacity-drift", "days.*.zeroResponse=#", 2, 2.01)]
    [InlineData("opacity-drift", "days.*.upscaleResponse=#", 28, 27.99)]
    [InlineData("opacity-response-time", "upscale.*=#", 10, 10.1)]
    [InlineData("opacity-response-time", "edition=1991; downscale.*=6; upscale.*=#", 14, 14.1)]
    [InlineData("opacity-averaging", "attenuators.0.recorded=#", 13.2, 13.3)]
    [InlineData("opacity-test-period", "monitorHours=#", 168, 167.9)]
    [InlineData("opacity-test-period", "sourceHours=#", 84, 83.9)]
    [InlineData("opacity-test-period", "edition=1991; sourceHours=168; conditioningHours=#", 168, 167)]
    [InlineData("opacity-test-period", "edition=1991; conditioningHours=168; sourceHours=#", 168, 167)]
    [InlineData("opacity-design", "peakResponse=#", 600, 601)]
    [InlineData("opacity-design", "peakResponse=#", 500, 499)]
    [InlineData("opacity-design", "meanResponse=#", 600, 601)]
    [InlineData("opacity-design", "meanResponse=#", 500, 499)]
    [InlineData("opacity-design", "responseAbove700=#", 9.9, 10)]
    [InlineData("opacity-design", "responseBelow400=#", 9.9, 10)]
    [InlineData("opacity-design", "angleOfView=#", 4, 4.1)]
    [InlineData("opacity-design", "edition=1991; angleOfProjection=#", 5, 5.1)]
    [InlineData("opacity-design", "slottedPercent=#", 90, 89.9)]
    [InlineData("attenuator-selection", "edition=1991; span=80; upscaleValue=#", 40, 40.1)]
    [InlineData("attenuator-selection", "edition=1991; span=80; upscaleValue=#", 20, 19.9)]
    [InlineData("method-9", "readings.*=20; readings.27=#", 20, 25)]
    [InlineData("method-9", "readings.*=25; periodsAllowed=#", 1, 0)]
    [InlineData("method-22", "periods.*.emissionSeconds=#", 60, 61)]
    [InlineData("method-22", "limitPercent=null; limitMinutes=5; periods.*.emissionSeconds=#", 100, 101)]
    public void The_verdict_turns_at_the_limit(string name, string changes, double passing, double failing) =>
        Trial.Straddles(name, changes, passing, failing);
}
