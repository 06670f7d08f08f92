namespace RegWorkflow.Calculations.Tests;

public sealed class ThresholdTests
{
    [Theory]
    [InlineData(
        "rata",
        "runs.*.reference=400; runs.*.monitor=370; specification=Part75; parameter=SO2",
        "frequency=annual"
    )]
    [InlineData(
        "rata",
        "runs.*.reference=400; runs.*.monitor=369.9; specification=Part75; parameter=SO2",
        "frequency=semiannual"
    )]
    [InlineData(
        "rata",
        "runs.*.reference=100; runs.*.monitor=88; specification=Part75; parameter=SO2",
        "frequency=annual; biasAdjustmentFactor=1.136"
    )]
    [InlineData(
        "rata",
        "runs.*.reference=100; runs.*.monitor=87.9; specification=Part75; parameter=SO2",
        "frequency=semiannual"
    )]
    [InlineData(
        "rata",
        "runs.*.reference=100; runs.*.monitor=88; specification=Part75; parameter=SO2; useDefaultBiasFactor=true",
        "biasAdjustmentFactor=1.111"
    )]
    [InlineData(
        "rata",
        "runs.*.reference=100; runs.*.monitor=100; specification=Part75; parameter=SO2",
        "biasPassed=true"
    )]
    [InlineData(
        "rata",
        "runs.*.reference=100; runs.*.monitor=99.9; specification=Part75; parameter=SO2",
        "biasPassed=false"
    )]
    [InlineData(
        "rata",
        "runs.*.reference=100; runs.*.monitor=105; specification=Part75; parameter=SO2",
        "biasPassed=true; biasAdjustmentFactor=1"
    )]
    [InlineData(
        "rata",
        "runs.*.reference=0.1; runs.*.monitor=0.085; specification=Part75; parameter=NOxRate",
        "frequency=annual"
    )]
    [InlineData(
        "rata",
        "runs.*.reference=0.1; runs.*.monitor=0.0849; specification=Part75; parameter=NOxRate",
        "frequency=semiannual"
    )]
    [InlineData(
        "rata",
        "runs.*.reference=5; runs.*.monitor=4.3; specification=Part75; parameter=O2",
        "frequency=annual; biasPassed=null"
    )]
    [InlineData(
        "rata",
        "runs.*.reference=5; runs.*.monitor=4.29; specification=Part75; parameter=O2",
        "frequency=semiannual"
    )]
    [InlineData(
        "rata",
        "runs.*.reference=10; runs.*.monitor=9; specification=Part75; parameter=moisture",
        "frequency=annual"
    )]
    [InlineData(
        "rata",
        "runs.*.reference=10; runs.*.monitor=8.99; specification=Part75; parameter=moisture",
        "frequency=semiannual"
    )]
    [InlineData(
        "rata",
        "runs.*.reference=10; runs.*.monitor=8.5; specification=Part75; parameter=flow; unit=fps",
        "frequency=annual"
    )]
    [InlineData(
        "rata",
        "runs.*.reference=10; runs.*.monitor=8.49; specification=Part75; parameter=flow; unit=fps",
        "frequency=semiannual"
    )]
    [InlineData(
        "rata",
        "runs.*.reference=10.1; runs.*.monitor=8.5; specification=Part75; parameter=flow; unit=fps",
        "passed=false; frequency=null"
    )]
    [InlineData("rata-traverse-points", "lineInches=2.4 m", "shortLine=null")]
    [InlineData("rata-traverse-points", "lineInches=2.41 m", "shortLine.0=15.75")]
    [InlineData("rata-traverse-points", "stratificationPossible=true", "shortLine=null")]
    [InlineData("opacity-audit", "aligned=false", "passed=false")]
    [InlineData("opacity-test-period", "unscheduledWork=true", "passed=false")]
    [InlineData("attenuator-selection", "standard=19; monitorPathLength=8", "attenuators.0.least=5")]
    [InlineData("attenuator-selection", "standard=20; monitorPathLength=8", "attenuators.0.least=10")]
    [InlineData("analyzer-run", "upscale.post=46.7", "driftPassed=true")]
    [InlineData("analyzer-run", "upscale.post=46.69", "driftPassed=false; runValid=true")]
    [InlineData("stratification", "concentrations=[95,100,105]", "pointsRequired=1")]
    [InlineData("stratification", "concentrations=[94.9,100,105.1]", "pointsRequired=3")]
    [InlineData("stratification", "concentrations=[90,100,110]", "pointsRequired=3")]
    [InlineData("stratification", "concentrations=[89.9,100,110.1]", "pointsRequired=12")]
    [InlineData("stratification", "concentrations=[2.5,3,3.5]", "pointsRequired=1")]
    [InlineData("stratification", "concentrations=[2.49,3,3.51]", "pointsRequired=3")]
    [InlineData("stratification", "concentrations=[2,3,4]", "pointsRequired=3")]
    [InlineData("stratification", "concentrations=[1.99,3,4.01]", "pointsRequired=12")]
    [InlineData("stratification", "concentrations=[2.7,3,3.3]; diluent=true", "pointsRequired=1")]
    [InlineData("stratification", "concentrations=[2.49,3,3.51]; diluent=true", "pointsRequired=12")]
    [InlineData("stratification", "concentrations=[2.5,3,3.5]; edition=2003", "pointsRequired=12")]
    // The example's stack is 48 in across.
    [InlineData(
        "traverse-points",
        "afterDisturbanceInches=239",
        "pointsRequired=24; points.0.percent=2.1; points.5.percent=35.6"
    )]
    [InlineData("traverse-points", "afterDisturbanceInches=240", "pointsRequired=20")]
    [InlineData(
        "traverse-points",
        "afterDisturbanceInches=288",
        "pointsRequired=16; points.1.percent=10.5; points.7.percent=96.8"
    )]
    [InlineData("traverse-points", "afterDisturbanceInches=336", "pointsRequired=12; points.0.probeMark=8.112")]
    [InlineData("traverse-points", "afterDisturbanceInches=999; beforeDisturbanceInches=59", "pointsRequired=24")]
    [InlineData("traverse-points", "afterDisturbanceInches=287; particulate=false", "pointsRequired=16")]
    [InlineData("traverse-points", "afterDisturbanceInches=288; particulate=false", "pointsRequired=12")]
    [InlineData("traverse-points", "diameterInches=24", "pointsRequired=8")]
    [InlineData("traverse-points", "diameterInches=24.1", "pointsRequired=12")]
    [InlineData(
        "traverse-points",
        "diameterInches=30; afterDisturbanceInches=60",
        "points.0.fromWall=1; points.11.fromWall=29"
    )]
    [InlineData(
        "traverse-points",
        "diameterInches=20; afterDisturbanceInches=60",
        "points.0.fromWall=0.500; points.0.moved=true"
    )]
    [InlineData("traverse-points", "diameterInches=20; widthInches=24", "pointsRequired=9; ports.0=4")]
    [InlineData("traverse-points", "widthInches=24", "traverses=3; points.3.fromWall=42")]
    [InlineData("seal-gap", "gaps.*.widthInches=0.125", "squareInches=6.250")]
    [InlineData("seal-gap", "gaps.*.widthInches=0.124", "squareInches=0")]
    // P is 5% at a deviation of 5 × √3 × 90 / 430.3 = 1.8113.
    [InlineData("capture-confidence", "runs=[88.19,90,91.81]", "dqoMet=true; captureEfficiency=90")]
    [InlineData("capture-confidence", "runs=[88.18,90,91.82]", "dqoMet=false; captureEfficiency=88.018")]
    [InlineData("capture-confidence", "runs=[105,104,104,104]", "runsUsed=4; captureEfficiency=100")]
    [InlineData("capture-confidence", "runs=[105.1,104,104,104]", "runsUsed=3")]
    [InlineData("capture-confidence", "runs=[95,100,105]", "captureEfficiency=94.556")]
    [InlineData("capture-confidence", "runs=[95.1,100,105]", "captureEfficiency=null; passed=false")]
    [InlineData("total-enclosure", "allToControl=false", "passed=false")]
    [InlineData("capture-change", "points.0.velocityAfter=0; points.0.shutDown=true", "retestRequired=false")]
    [InlineData("capture-change", "significantImpact=true", "retestRequired=true")]
    public void An_outcome_changes_where_the_rule_says(string name, string changes, string expected) =>
        Trial.Gives(name, changes, expected);
}
