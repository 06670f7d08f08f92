namespace RegWorkflow.Calculations.Tests;

public sealed class RataLimitTests
{
    [Theory]
    // Equal runs have no confidence coefficient, so the relative accuracy is the plain difference.
    [InlineData("rata", "runs.*.reference=50; runs.*.monitor=#; standard=null", 40, 39.99)]
    [InlineData("rata", "runs.*.reference=50; runs.*.monitor=#; standard=null", 60, 60.01)]
    [InlineData("rata", "runs.*.reference=10; runs.*.monitor=#; standard=null; standard=80", 2, 1.99)]
    [InlineData("rata", "runs.*.reference=50; runs.*.monitor=#; standard=null; limitPercent=10", 45, 44.99)]
    [InlineData(
        "rata",
        "runs.*.reference=0.05; runs.*.monitor=#; standard=null; pollutant=SO2; unit=lb/MMBtu; standard=0.19",
        0.012,
        0.0119
    )]
    [InlineData(
        "rata",
        "runs.*.reference=0.05; runs.*.monitor=#; standard=null; pollutant=SO2; unit=lb/MMBtu; standard=0.2",
        0.02,
        0.0199
    )]
    [InlineData(
        "rata",
        "runs.*.reference=0.05; runs.*.monitor=#; standard=null; pollutant=SO2; unit=lb/MMBtu; standard=0.3",
        0.005,
        0.0049
    )]
    [InlineData(
        "rata",
        "runs.*.reference=0.05; runs.*.monitor=#; standard=null; pollutant=SO2; unit=lb/MMBtu; standard=0.31",
        0.019,
        0.0189
    )]
    [InlineData(
        "rata",
        "runs.*.reference=20; runs.*.monitor=#; standard=null; pollutant=SO2; unit=ng/J; standard=86",
        7.1,
        7.09
    )]
    [InlineData("rata", "runs.*.reference=3; runs.*.monitor=#; standard=null; specification=PS-3", 2, 1.99)]
    [InlineData("rata", "runs.*.reference=10; runs.*.monitor=#; standard=null; specification=PS-3", 8, 7.99)]
    [InlineData(
        "rata",
        "runs.*.reference=3; runs.*.monitor=#; standard=null; specification=PS-3; edition=1991",
        2,
        1.99
    )]
    [InlineData("rata", "runs.*.reference=20; runs.*.monitor=#; standard=null; specification=PS-4", 18, 17.99)]
    [InlineData(
        "rata",
        "runs.*.reference=20; runs.*.monitor=#; standard=null; specification=PS-4; standard=100",
        15,
        14.99
    )]
    [InlineData("rata", "runs.*.reference=20; runs.*.monitor=#; standard=null; specification=PS-4A", 15, 14.99)]
    [InlineData(
        "rata",
        "runs.*.reference=20; runs.*.monitor=#; standard=null; specification=PS-4A; standard=180",
        11,
        10.99
    )]
    [InlineData(
        "rata",
        "runs.*.reference=20; runs.*.monitor=#; standard=null; specification=PS-4A; standard=180; edition=1991",
        15,
        14.99
    )]
    [InlineData("rata", "runs.*.reference=20; runs.*.monitor=#; standard=null; specification=PS-5", 16, 15.99)]
    [InlineData(
        "rata",
        "runs.*.reference=20; runs.*.monitor=#; standard=null; specification=PS-6; standard=100",
        10,
        9.99
    )]
    [InlineData(
        "rata",
        "runs.*.reference=20; runs.*.monitor=#; standard=null; specification=PS-7; standard=100",
        10,
        9.99
    )]
    [InlineData(
        "rata",
        "runs.*.reference=300; runs.*.monitor=#; standard=null; specification=Part75; parameter=SO2",
        270,
        269.9
    )]
    [InlineData(
        "rata",
        "runs.*.reference=100; runs.*.monitor=#; standard=null; specification=Part75; parameter=NOx",
        85,
        84.9
    )]
    [InlineData(
        "rata",
        "runs.*.reference=0.1; runs.*.monitor=#; standard=null; specification=Part75; parameter=NOxRate",
        0.08,
        0.0799
    )]
    [InlineData(
        "rata",
        "runs.*.reference=5; runs.*.monitor=#; standard=null; specification=Part75; parameter=O2",
        4,
        3.99
    )]
    [InlineData(
        "rata",
        "runs.*.reference=10; runs.*.monitor=#; standard=null; specification=Part75; parameter=moisture",
        8.5,
        8.49
    )]
    [InlineData(
        "rata",
        "runs.*.reference=10; runs.*.monitor=#; standard=null; specification=Part75; parameter=flow; unit=fps",
        8,
        7.99
    )]
    [InlineData("relative-accuracy-audit", "runs.*.reference=0.2; runs.*.monitor=#; standard=null", 0.17, 0.1699)]
    [InlineData(
        "relative-accuracy-audit",
        "runs.*.reference=0.02; runs.*.monitor=#; standard=null; standard=0.2",
        0.035,
        0.0351
    )]
    [InlineData("flow-audit", "runs.*.reference=1000000; runs.*.monitor=#", 1100000, 1100001)]
    [InlineData("flow-audit", "runs.*.reference=1000000; runs.*.monitor=#", 900000, 899999)]
    public void The_verdict_turns_at_the_limit(string name, string changes, double passing, double failing) =>
        Trial.Straddles(name, changes, passing, failing);
}
