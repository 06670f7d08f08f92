using RegWorkflow.Application.Testing;
using RegWorkflow.Application.Testing.Results;
using RegWorkflow.Calculations.InstrumentalMethods;

namespace RegWorkflow.Application.Tests.Testing;

public sealed class StackTestTests
{
    private const string Runs = """
        Run,Start,End,Heat input (MMBtu/hr),NOx (ppm),CO (ppm),O2 (%)
        1,8:00,9:00,108,50,10,3
        2,9:10,10:10,110,50,12,3
        3,10:20,11:20,120,50,14,3
        """;

    [Fact]
    public async Task Runs_are_corrected_for_bias_put_into_the_permits_unit_and_held_to_the_limit()
    {
        await using var test = await CalibratedAsync();

        // (50 − 0.5) × 50 / (49 − 0.5) = 51.031 ppm; × 1.194e-7 × 8710 × 20.9 / 17.9 = 0.061965 lb/MMBtu.
        var rate = NoxRate((await test.LoadAsync()).Results).Average!.Result;
        Assert.Equal(0.061965, rate.Mean, 6);
        Assert.True(rate.Passed);
        Assert.False(
            NoxRate(await test.EditAsync(data => data.Measurements[0].Limits[0].Value = 0.0619)).Average!.Result.Passed
        );

        await test.Flow.StepAsync("conduct-test");
        var report = await test.Flow.DraftTextAsync("report");
        Assert.Contains("The emission limit is not met for: NOx", report, StringComparison.Ordinal);
        Assert.Contains("(50 − 0.5) × 50 / (49 − 0.5)", report, StringComparison.Ordinal);
        await using var db = test.App.Read();
        var factor = Assert.Single(await test.App.Get<TestOutcomes>().RatesAsync(db, test.Plant.Boiler.Id), found =>
            found is { Pollutant: "NOx", Unit: "lb/MMBtu" }
        );
        Assert.Equal((0.061965, false), (Math.Round(factor.Mean, 6), factor.Approved));
    }

    [Fact]
    public async Task A_failed_bias_check_voids_its_run_and_two_runs_need_an_approval()
    {
        await using var test = await CalibratedAsync();
        Assert.Empty((await test.EditAsync(data => data.Measurements[0].Runs[2].UpscaleAfter = 45)).AllProblems);

        var results = await test.EditAsync(data => data.Measurements[0].Runs[2].UpscaleAfter = 44.9);

        Assert.Equal(["Used", "Used", "Void"], results.Measurements[0].Runs.Select(run => run.Status));
        Assert.Contains(
            "Two count only with a recorded approval",
            await test.FindingsAsync("report"),
            StringComparison.Ordinal
        );
        await test.Flow.StepAsync(
            "two-runs-approved",
            ("approvedBy", "Example Reviewer"),
            ("reason", "The pump failed.")
        );
        Assert.Equal(2, NoxRate((await test.LoadAsync()).Results).Average!.Result.RunsUsed);
        var report = await test.Flow.DraftTextAsync("report");
        Assert.Contains("run 3 is void", report, StringComparison.Ordinal);
        Assert.DoesNotContain("None occurred", report, StringComparison.Ordinal);
    }

    [Fact]
    public async Task Load_stratification_and_cyclonic_flow_are_checked_without_holding_the_report_back()
    {
        await using var test = await CalibratedAsync();
        Assert.Contains("No stratification check", await test.FindingsAsync(), StringComparison.Ordinal);
        Assert.DoesNotContain("802.10", await test.FindingsAsync(), StringComparison.Ordinal);

        var results = await test.EditAsync(data =>
        {
            data.Measurements[0].Runs[0].Load = 107.9;
            RunSchedule.Share(data, data.Measurements[0]);
            data.Conditions.Traverses =
            [
                new() { Points = [46, 50, 54] },
                new() { Kind = TraverseKind.CyclonicFlow, Points = [-20, 21] },
            ];
        });

        var warnings = await test.FindingsAsync();
        Assert.Contains("Load: the check fails (Env-A 802.10)", warnings, StringComparison.Ordinal);
        Assert.Contains("Cyclonic flow: the check fails", warnings, StringComparison.Ordinal);
        Assert.DoesNotContain("No stratification check", warnings, StringComparison.Ordinal);
        Assert.Contains("sample at 3 points", results.Checks[1].Worked.Summary, StringComparison.Ordinal);
        Assert.Empty(results.AllProblems);
    }

    [Fact]
    public async Task NOx_is_neither_planned_nor_reported_without_CO()
    {
        await using var test = await CalibratedAsync();

        var refusal = await Assert.ThrowsAsync<RefusedException>(() =>
            TestCase.PlanAsync(test.App, test.Plant, "stack-test", ("pollutants", "NOx"))
        );
        await test.EditAsync(data => data.Measurements.RemoveAll(measurement => measurement.Parameter == "CO"));

        Assert.Contains("Choose CO as well", refusal.Message, StringComparison.Ordinal);
        Assert.Contains("Env-A 802.13", await test.FindingsAsync("report"), StringComparison.Ordinal);
    }

    private static RateResult NoxRate(TestResults results) =>
        results.Measurements[0].Rates.Single(rate => rate.Unit == "lb/MMBtu");

    private static async Task<TestCase> CalibratedAsync()
    {
        var test = await TestCase.OpenAsync("stack-test");
        await test.PasteAsync(Runs);
        await test.EditAsync(data =>
        {
            var nox = data.Measurements[0];
            data.Conditions.Fuel = Fuel.NaturalGas;
            nox.Calibration = new()
            {
                Low = new() { Certified = 0, Direct = 0 },
                Mid = new() { Certified = 50, Direct = 50 },
                High = new() { Certified = 100, Direct = 100 },
            };
            (nox.Runs[0].LowBefore, nox.Runs[0].UpscaleBefore) = (0.5, 49);
            nox.Runs.ForEach(run => (run.LowAfter, run.UpscaleAfter) = (0.5, 49));
        });
        return test;
    }
}
