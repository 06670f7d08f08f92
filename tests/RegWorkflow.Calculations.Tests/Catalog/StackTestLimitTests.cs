namespace RegWorkflow.Calculations.Tests;

public sealed class StackTestLimitTests
{
    [Theory]
    [InlineData("stack-test-average", "runs.*.value=#", 0.15, 0.1501)]
    [InlineData("stack-test-average", "limit=95; limitIsMinimum=true; runs.*.value=#", 95, 94.99)]
    [InlineData("load-check", "rates.0=#", 108, 107.9)]
    [InlineData("load-check", "rates.0=#", 120, 120.1)]
    [InlineData("load-check", "condition=rata; rates.0=#", 60, 59.9)]
    // The pooled deviation is 1 and there are two runs each, so t is the rise itself; Table 1 gives 2.920.
    [InlineData("emission-rate-change", "before=[9,11]; after=[#,#]", 12.92, 12.921)]
    [InlineData("calibration-error", "mid.response=#", 52.2, 52.21)]
    [InlineData("calibration-error", "high.certified=10; high.response=10; mid.certified=5; mid.response=#", 5.5, 5.51)]
    [InlineData("calibration-error", "low.certified=#; low.response=#", 19.9, 20)]
    [InlineData("calibration-error", "mid.certified=#; mid.response=#", 40, 39.9)]
    [InlineData("calibration-error", "mid.certified=#; mid.response=#", 60, 60.1)]
    [InlineData("calibration-error", "testDate=2026-05-#; mid.expires=2026-05-14", 14, 15)]
    [InlineData("calibration-error", "edition=2003; upperRangeLimit=100; mid.certified=#; mid.response=#", 70, 70.1)]
    [InlineData("calibration-error", "edition=2003; upperRangeLimit=100; mid.certified=#; mid.response=#", 20, 19.9)]
    [InlineData("calibration-error", "edition=2003; upperRangeLimit=100; high.response=#", 101.99, 102)]
    [InlineData("calibration-error", "edition=2003; upperRangeLimit=100; low.response=#", 0.24, 0.25)]
    // The example's span is 100, and its upscale gas reads 50.4 directly.
    [InlineData("analyzer-run", "upscale.post=#", 45.4, 45.39)]
    [InlineData("analyzer-run", "upscale.pre=#", 55.4, 55.41)]
    [InlineData("analyzer-run", "low.direct=#", 2, 2.01)]
    [InlineData("analyzer-run", "average=#", 100, 100.1)]
    [InlineData("analyzer-run", "dilution=true; upscale.post=#", 45.2, 45.19)]
    [InlineData(
        "analyzer-run",
        "calibrationSpan=8; average=4; upscale.certified=4; upscale.direct=4; upscale.pre=4; upscale.post=#",
        3.5,
        3.49
    )]
    [InlineData(
        "analyzer-run",
        "edition=2003; upperRangeLimit=100; standardConcentration=40; upscale.post=#",
        48.2,
        48.19
    )]
    [InlineData(
        "analyzer-run",
        "edition=2003; upperRangeLimit=100; standardConcentration=8; upscale.post=#",
        49.7,
        49.69
    )]
    [InlineData("analyzer-run", "edition=2003; upperRangeLimit=100; method=3A; upscale.post=#", 48.694, 48.69)]
    [InlineData("converter-efficiency", "certified=50; response=#", 45, 44.99)]
    [InlineData("converter-efficiency", "edition=2003; certified=50; response=#", 45.01, 45)]
    [InlineData("converter-efficiency", "certified=null; response=null; peak=50; final=#", 49, 48.99)]
    [InlineData("interference", "responses=[1,-#]", 1.5, 1.51)]
    [InlineData("interference", "calibrationSpan=10; responses=[#]", 0.5, 0.51)]
    [InlineData("interference", "calibrationSpan=5; responses=[#]", 0.5, 0.51)]
    [InlineData("interference", "calibrationSpan=4.9; responses=[#]", 0.2, 0.21)]
    [InlineData("interference", "edition=2003; calibrationSpan=10; responses=[#]", 0.25, 0.26)]
    // At 20 to 1, 19 ppm of native gas remains, and the first and third spikes add 15.
    [InlineData("dynamic-spike", "spikes.0.measured=#", 33.25, 33.24)]
    [InlineData("dynamic-spike", "spikes.2.measured=#", 35.5, 35.51)]
    [InlineData("dynamic-spike", "spikes.0.spikeGas=20; spikes.0.measured=#", 20.2, 20.21)]
    [InlineData("dynamic-spike", "spikes.0.measured=48; spikes.0.tracerSpiked=#", 10, 10.01)]
    [InlineData("traverse-points", "afterDisturbanceInches=#", 96, 95.9)]
    [InlineData("traverse-points", "beforeDisturbanceInches=#", 24, 23.9)]
    [InlineData("cyclonic-flow", "angles=[0,-#]", 40, 40.1)]
    [InlineData("moisture", "minutes=32; leakCfm=#", 0.02, 0.0201)]
    [InlineData("moisture", "minutes=56; leakCfm=#", 0.016, 0.0161)]
    [InlineData("moisture", "increments=[0.9,1,#]", 1.1, 1.11)]
    public void The_verdict_turns_at_the_limit(string name, string changes, double passing, double failing) =>
        Trial.Straddles(name, changes, passing, failing);
}
