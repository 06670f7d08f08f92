namespace RegWorkflow.Calculations.Tests;

public sealed class RefusalTests
{
    [Theory]
    [InlineData("rata", "runs.0.used=false; runs.1.used=false", "runs")]
    [InlineData("rata", "specification=Part75", "parameter")]
    [InlineData("rata", "runs.*.reference=0; standard=null", "runs")]
    [InlineData("flow-audit", "runs.*.reference=0", "runs")]
    [InlineData("drift-test", "specification=PS-6; edition=1991", "specification")]
    [InlineData("cylinder-gas-audit", "points.1.responses=[1,2]", "points[1].responses")]
    [InlineData("opacity-conversion", "opacity=100", "opacity")]
    [InlineData("opacity-test-period", "monitorHours=193", "monitorHours")]
    [InlineData("method-22", "periods.*.observedSeconds=119", "periods")]
    [InlineData("emission-rate", "oxygenDry=20.9", "oxygenDry")]
    [InlineData("emission-rate-change", "before.*=1; after.*=2", "before")]
    [InlineData("stack-test-average", "runs.0.valid=false", "runs")]
    [InlineData("traverse-points", "diameterInches=11.9", "diameterInches")]
    [InlineData("voc-content", "exemptPercent=5", "exemptDensity")]
    [InlineData("coating-voc", "coatings.0.gallons=40 kg", "coatings[0].gallons")]
    [InlineData("ink-blend", "constituents.0.volumeFraction=0.7", "constituents")]
    [InlineData("removal-efficiency", "inlets.*.ppm=0", "inlets")]
    [InlineData("capture-efficiency", "liquidInput=110", "liquidInput")]
    [InlineData("capture-confidence", "runs.0=105.1", "runs")]
    [InlineData("solvent-recovery", "hours=23.9", "hours")]
    [InlineData("solvent-recovery", "hours=721", "hours")]
    public void Input_that_cannot_stand_together_is_refused_by_name(string name, string changes, string field) =>
        Assert.Equal(field, Assert.Throws<CalculationInputException>(() => Trial.Run(name, changes)).Field);
}
