namespace RegWorkflow.Calculations.Tests;

public sealed class VocLimitTests
{
    [Theory]
    [InlineData("voc-content", "waterPercent=0; density=10; volatilesPercent=#", 29, 29.01)]
    [InlineData("coating-voc", "coatings.*.lbPerGallon=#", 3.5, 3.501)]
    // S is 3 / (1 − 3 / 6) = 6, so 50% of M = 12 must be removed.
    [InlineData(
        "coating-control",
        "standardLbPerGallon=3; vocDensity=6; captureEfficiency=80; removalEfficiency=#",
        62.5,
        62.49
    )]
    [InlineData("method-25a", "zeroResponse=0; high.response=85.2; low.certified=30; low.response=#", 31.49, 31.5)]
    [InlineData(
        "method-25a",
        "zeroResponse=0; high.response=85.2; checks=null; mid.certified=50; mid.response=#",
        47.51,
        47.5
    )]
    [InlineData("method-25a", "checks.0.zero=#", 3.09, 3.1)]
    [InlineData("method-25a", "checks.1.mid=#", 47.91, 47.9)]
    [InlineData("method-25a", "low.certified=#; low.response=#", 25, 24.9)]
    [InlineData("method-25a", "checks=null; mid.certified=#; mid.response=#", 55, 55.1)]
    [InlineData("method-25a", "high.certified=#; high.response=#", 90, 90.1)]
    [InlineData("removal-efficiency", "inlets.*.ppm=1000; outlets.0.scfh=600000; outlets.0.ppm=#", 50, 50.01)]
    [InlineData("ink-blend", "limitPercent=#", 21.4, 21.39)]
    [InlineData("fountain-solution", "meterPercent=#", 4.62, 4.63)]
    [InlineData("fountain-solution", "laboratoryPercent=#", 5, 5.01)]
    [InlineData("fountain-solution", "limitF=60; temperatureF=#", 60, 60.5)]
    [InlineData("cleaning-solution", "limitMmHg=#", 4.875, 4.874)]
    [InlineData("seal-gap", "tankDiameterFeet=14.25; limit=#", 1, 0.99)]
    [InlineData("capture-efficiency", "captured=90; fugitive=#", 10, 10.01)]
    [InlineData("capture-efficiency", "captured=null; liquidInput=100; fugitive=#", 10, 10.01)]
    // The worked example of Subpart KK, Appendix A, §4.12 gives 90.23.
    [InlineData("capture-confidence", "required=#", 90.23, 90.24)]
    [InlineData("capture-confidence", "runs=[#,#,#]", 85, 84.99)]
    [InlineData("total-enclosure", "surfaceSquareFeet=#", 420, 419)]
    [InlineData("total-enclosure", "exhaustScfm=#", 6200, 6199)]
    [InlineData("total-enclosure", "exhaustScfm=null; pressureDrop=#", 0.007, 0.0069)]
    [InlineData("total-enclosure", "inwardFlowVerified=false; exhaustScfm=#", 12500, 12499)]
    // An opening of 12 ft² is 3.9088 ft across.
    [InlineData("total-enclosure", "openings.0.toSourceFeet=#", 15.64, 15.63)]
    [InlineData("total-enclosure", "permanent=false; exhaustDiameterFeet=2; openings.*.toExhaustFeet=#", 8, 7.9)]
    [InlineData("solvent-recovery", "recoveredPounds=#", 1530, 1529)]
    [InlineData("capture-change", "points.0.distanceAfter=#", 13.2, 13.21)]
    [InlineData("capture-change", "points.0.velocityAfter=#", 234, 233.9)]
    public void The_verdict_turns_at_the_limit(string name, string changes, double passing, double failing) =>
        Trial.Straddles(name, changes, passing, failing);
}
