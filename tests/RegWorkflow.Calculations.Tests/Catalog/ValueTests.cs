namespace RegWorkflow.Calculations.Tests;

/// <summary>The expected values were worked out in Python from the rules' equations.</summary>
public sealed class ValueTests
{
    [Theory]
    [InlineData("rata", "", "relativeAccuracy=3.45570; runs.4.relativeAccuracyIfRejected=2.47132")]
    [InlineData("rata", "runs.4.used=false", "relativeAccuracy=2.47132; runs.0.passedIfRejected=null")]
    [InlineData("rata", "specification=Part75; parameter=NOx", "biasPassed=false; biasAdjustmentFactor=1.026")]
    [InlineData("drift-test", "", "maximumDrift=1.05000; days.0.highDrift=-0.400000")]
    [InlineData("flow-drift", "", "maximumDrift=1.33333")]
    [InlineData("response-time", "", "responseTime=81.6667")]
    [InlineData("span-check", "", "highPercent=80; defaultSpan=190")]
    [InlineData("rata-traverse-points", "", "points.0=18.0360; shortLine.2=78.7402")]
    [InlineData("cylinder-gas-audit", "", "points.1.accuracy=-1.32610")]
    [InlineData("alternative-accuracy", "", "points.1.accuracy=-1.32610")]
    [InlineData("linearity", "", "points.1.accuracy=-1.32610")]
    [InlineData("relative-accuracy-audit", "", "relativeAccuracy=-3.53982")]
    [InlineData("flow-audit", "", "relativeAccuracy=-2.29654")]
    [InlineData("opacity-audit", "", "attenuators.1.error=0.596293")]
    [InlineData("opacity-calibration-error", "outletPathLength=6", "attenuators.1.error=6.11119")]
    [InlineData("opacity-drift", "", "zeroDrift=0.331482; upscaleDrift=0.411332")]
    [InlineData("opacity-conversion", "", "outletDensity=0.0775280; outletOpacity=16.3488")]
    [InlineData("opacity-conversion", "opacity=null; opticalDensity=0.3; outletWidth=4", "outletOpacity=30.8169")]
    [InlineData("attenuator-selection", "", "attenuators.0.least=12.3397; attenuators.2.most=68.1892")]
    [InlineData(
        "attenuator-selection",
        "edition=1991; span=80",
        "attenuators.1.density=0.375000; attenuators.1.filterDensity=0.400000"
    )]
    [InlineData("method-9", "", "highestSixMinuteAverage=13.5417")]
    [InlineData("method-22", "", "frequency=1.52778")]
    [InlineData("method-22", "requiredMinutes=120", "frequency=0.763889")]
    [InlineData("stack-test-average", "", "mean=0.113000")]
    [InlineData("load-check", "", "meanPercent=93.7500")]
    [InlineData("emission-rate-change", "", "t=3.47851; criticalT=2.132")]
    [InlineData("analyzer-run", "", "correctedConcentration=49.3804")]
    [InlineData("analyzer-run", "low.certified=0.2", "correctedConcentration=49.3837")]
    [InlineData("analyzer-run", "edition=2003; upperRangeLimit=100", "uncertaintyLow=48.3582; uncertaintyHigh=49.1405")]
    [InlineData("emission-rate", "", "lbPerMMBtu=0.0641652; ppmAtReferenceOxygen=52.8425; lbPerHour=7.35802")]
    [InlineData(
        "emission-rate",
        "ppmDry=null; ppmWet=40; oxygenDry=null; oxygenWet=3.5; moistureFraction=0.15",
        "lbPerMMBtu=0.0609477"
    )]
    [InlineData(
        "emission-rate",
        "pollutant=SO2; fuel=oil; oxygenDry=null; carbonDioxideDry=12",
        "lbPerMMBtu=0.0968416"
    )]
    [InlineData("oxygen-correction", "", "average=8.01294")]
    [InlineData("f-factor", "", "fd=9201.70; fc=1429.61")]
    [InlineData("dynamic-spike", "", "spikes.0.recovery=98.6667; uncertaintyLow=20.2703; uncertaintyHigh=20.7612")]
    [InlineData("converter-efficiency", "", "efficiency=95.2577")]
    [InlineData("molecular-weight", "", "dry=29.7040; wet=27.9484")]
    [InlineData("stack-flow", "", "velocityFps=49.3998; dryScfh=1242268.3")]
    [InlineData("moisture", "", "moistureFraction=0.150141")]
    // Steam tables give 3.45 in. Hg at 120 °F.
    [InlineData("moisture", "stackTemperatureF=120; stackInHg=30", "moistureFraction=0.115")]
    [InlineData("voc-content", "", "lbPerGallon=2.47213; lbPerGallonSolids=3.83333")]
    [InlineData("voc-content", "confidenceLimits=true", "lbPerGallon=1.64389")]
    [InlineData("voc-content", "exemptPercent=5; exemptDensity=6.6", "lbPerGallon=1.88321")]
    [InlineData("coating-voc", "", "lbPerGallon=3.22985")]
    [InlineData(
        "coating-voc",
        "coatings.*.gallons=100 l; coatings.*.lbPerGallon=420 g/l",
        "kgPerLiter=0.420000; gallons=79.2516"
    )]
    [InlineData("coating-control", "", "requiredEfficiency=60.1196; dailyLbPerGallonSolids=9.80386")]
    [InlineData("method-25a", "", "midError=0.793651; checks.1.mid=-1.20000")]
    [InlineData("removal-efficiency", "", "removalEfficiency=98.5417")]
    [InlineData("seal-gap", "", "squareInches=14.2500")]
    [InlineData("capture-efficiency", "", "captureEfficiency=94.4696")]
    [InlineData("capture-confidence", "", "dqoPercent=9.37516; lowerConfidenceLimit=90.23")]
    [InlineData("total-enclosure", "", "faceVelocity=333.333")]
    [InlineData("solvent-recovery", "", "overallControl=83.8235")]
    [InlineData("data-availability", "", "availability=96.7526")]
    [InlineData("rolling-average", "", "averages.0.lbPerHour=13.6154; averages.1.lbPerMMBtu=0.0873418")]
    [InlineData("voc-statement", "", "pounds=10769.8; ozoneDailyPounds=48.6000")]
    [InlineData("so2-statement", "", "lbPerMMBtu=0.166678")]
    public void Results_agree_with_separate_arithmetic(string name, string changes, string expected) =>
        Trial.Gives(name, changes, expected);
}
