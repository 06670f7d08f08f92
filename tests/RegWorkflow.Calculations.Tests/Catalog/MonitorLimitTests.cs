namespace RegWorkflow.Calculations.Tests;

public sealed class MonitorLimitTests
{
    [Theory]
    // The example's span is 200 and its high reference 160.
    [InlineData("drift-test", "days.2.highResponse=#", 155, 154.99)]
    [InlineData("drift-test", "days.2.zeroResponse=#", -5, -5.01)]
    [InlineData("drift-test", "specification=PS-4; days.0.highResponse=100; days.2.highResponse=#", 150, 149.99)]
    [InlineData(
        "drift-test",
        "specification=PS-3; days.*.zeroResponse=0; days.*.highReference=20.9; days.*.highResponse=#",
        20.4,
        20.39
    )]
    [InlineData("drift-test", "specification=PS-6; days.2.highResponse=#", 164.8, 164.81)]
    [InlineData("drift-test", "specification=Part75; parameter=NOx; span=100; days.2.highResponse=#", 155, 154.99)]
    [InlineData("drift-test", "specification=Part75; parameter=flow; days.2.highResponse=#", 154, 153.99)]
    [InlineData("flow-drift", "days.0.highResponse=#", 1.545, 1.546)]
    [InlineData("flow-drift", "edition=1991; averagePotential=2; days.0.highResponse=#", 1.575, 1.576)]
    [InlineData(
        "flow-drift",
        "edition=1991; averagePotential=2; temperature=true; days.0.highResponse=#",
        1.5375,
        1.5376
    )]
    [InlineData("response-time", "downscale.*=#", 240, 240.1)]
    [InlineData("response-time", "edition=1991; upscale.*=#", 90, 90.1)]
    [InlineData("response-time", "specification=Part75; upscale.*=#", 900, 901)]
    [InlineData("span-check", "lowReference=#", 40, 40.1)]
    [InlineData("span-check", "highReference=#", 100, 99.9)]
    [InlineData("span-check", "highReference=#", 200, 200.1)]
    [InlineData("span-check", "edition=1991; highReference=120; highLevelValue=#", 142.5, 142.4)]
    [InlineData("span-check", "edition=1991; highLevelValue=#", 200, 200.1)]
    [InlineData("span-check", "edition=1991; highLevelValue=200; averagePotential=#", 160, 160.1)]
    [InlineData("span-check", "edition=1991; highLevelValue=200; averagePotential=#", 100, 99.9)]
    [InlineData("span-check", "edition=1991; highLevelValue=180; recorderFullScale=#", 200, 200.1)]
    [InlineData("span-check", "edition=1991; highLevelValue=180; highRange=#", 2000, 1999)]
    // The first gas is 50.4 ppm, of which 15% is 7.56.
    [InlineData("cylinder-gas-audit", "points.0.responses.*=#", 57.96, 57.97)]
    [InlineData("cylinder-gas-audit", "span=50; points.0.certified=12; points.0.responses.*=#", 17, 17.01)]
    [InlineData("cylinder-gas-audit", "span=49; points.0.certified=12; points.0.responses.*=#", 15, 15.01)]
    [InlineData("cylinder-gas-audit", "span=20; points.0.certified=5; points.0.responses.*=#", 3, 2.99)]
    [InlineData(
        "cylinder-gas-audit",
        "span=20; alternativePpm=5; points.0.certified=5; points.0.responses.*=#",
        10,
        10.01
    )]
    [InlineData("cylinder-gas-audit", "diluent=true; points.0.certified=5; points.0.responses.*=#", 5.75, 5.76)]
    [InlineData("alternative-accuracy", "points.0.responses.*=#", 57.96, 57.97)]
    [InlineData("alternative-accuracy", "edition=1991; points.0.responses.*=#", 57.95, 57.96)]
    [InlineData("alternative-accuracy", "points.0.certified=#; points.0.responses.*=#", 60, 60.1)]
    [InlineData(
        "alternative-accuracy",
        "diluent=true; points.1.certified=10; points.1.responses.*=10; points.0.certified=5; points.0.responses.*=#",
        5.7,
        5.71
    )]
    [InlineData("linearity", "points.2.responses.*=#", 190.05, 190.06)]
    [InlineData("linearity", "points.0.responses.*=#", 55.4, 55.41)]
    [InlineData("linearity", "diluent=true; points.0.certified=5; points.0.responses.*=#", 4.5, 4.49)]
    [InlineData(
        "data-availability",
        "validHours=#; calibrationHours=30; operatingHours=2008; auditHours=8",
        1770,
        1769
    )]
    [InlineData("rolling-average", "days.*.validMMBtu=1000; days.*.validPounds=#; days.2.validPounds=0", 100, 100.1)]
    [InlineData("so2-statement", "fuels.*.mmBtuPerUnit=150; fuels.*.lbPerUnit=#", 240, 240.1)]
    public void The_verdict_turns_at_the_limit(string name, string changes, double passing, double failing) =>
        Trial.Straddles(name, changes, passing, failing);
}
