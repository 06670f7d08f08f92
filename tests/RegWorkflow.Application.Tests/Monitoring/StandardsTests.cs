using RegWorkflow.Application.Facilities;
using RegWorkflow.Application.Monitoring;
using RegWorkflow.Calculations.InstrumentalMethods;
using RegWorkflow.Calculations.Reduction;
using static RegWorkflow.Application.Tests.Monitoring.MonitoredBoiler;

namespace RegWorkflow.Application.Tests.Monitoring;

public sealed class StandardsTests
{
    [Fact]
    public async Task A_concentration_is_put_into_each_standards_unit_once_all_it_needs_is_there()
    {
        await using var boiler = await StartAsync();
        var day = Hours(At(10, 1), 24);
        await boiler.AddLimitAsync(16.4, LimitUnit.Ppm, Averaging.HourBlock, 3, oxygen: 15);
        await boiler.AddLimitAsync(0.061, LimitUnit.PoundsPerMMBtu, Averaging.HourBlock, 24);
        await boiler.AddLimitAsync(6.1, LimitUnit.PoundsPerHour, Averaging.RollingHours, 4);
        await boiler.RunAsync(_ => "50", day);
        Assert.All((await boiler.NoxAsync()).Limits, limit => Assert.Equal("Not assessed", limit.Verdict));

        var oxygen = await boiler.AddMonitorAsync(Pollutants.O2, "%", "PS-3");
        await boiler.ImportAsync(oxygen.Id, Quantity.Reading, day, _ => "3");
        await boiler.ImportAsync(boiler.Id, Quantity.HeatInput, day, _ => "100");
        Assert.Contains((await boiler.ReduceAsync()).Gaps(), gap =>
            gap.HoldsBack && gap.Text.Contains("F factor", StringComparison.Ordinal)
        );
        await boiler
            .App.Get<ReductionEditing>()
            .SaveAsync(
                boiler.Plant.Manager,
                new DeviceReduction
                {
                    Id = boiler.Id,
                    FacilityId = boiler.Plant.Id,
                    Fuel = Fuel.NaturalGas,
                }
            );

        // 50 × 5.9 / 17.9; 1.194e-7 × 50 × 8,710 × 20.9 / 17.9; that × 100 MMBtu/hr.
        Assert.Equal(
            [(16.4804, "Exceeded"), (0.0607, "Met"), (6.0714, "Met")],
            (await boiler.NoxAsync())
                .Limits.OrderBy(limit => limit.Limit.Unit)
                .Select(limit => (Math.Round(limit.Highest!.Value, 4), limit.Verdict))
        );
    }

    [Fact]
    public async Task A_wet_stack_flow_is_dried_for_the_mass_rate()
    {
        await using var boiler = await StartAsync();
        var day = Hours(At(10, 1), 24);
        var flow = await boiler.AddMonitorAsync(Pollutants.Flow, "wscfm", "PS-6");
        await boiler.RunAsync(_ => "50", day);
        await boiler.ImportAsync(flow.Id, Quantity.Reading, day, _ => "20000");
        Assert.Null((await boiler.NoxAsync()).Mass);

        await boiler
            .App.Get<ReductionEditing>()
            .SaveAsync(
                boiler.Plant.Manager,
                new DeviceReduction
                {
                    Id = boiler.Id,
                    FacilityId = boiler.Plant.Id,
                    MoisturePercent = 10,
                }
            );

        // 1.194e-7 × 50 × 20,000 × 60 × 0.9 lb/hr, for 24 hours.
        Assert.Equal(6.4476 * 24, (await boiler.NoxAsync()).TotalOf(day)!.Pounds, 6);
    }

    [Fact]
    public async Task A_rolling_average_reaches_over_an_idle_summer_and_is_weighted_by_heat_input()
    {
        await using var boiler = await StartAsync();
        var (spring, autumn) = (Hours(At(3, 1), 48), Hours(At(10, 1), 24));
        await boiler.AddLimitAsync(0.15, LimitUnit.PoundsPerMMBtu, Averaging.RollingOperatingDays, 3);
        await boiler.ImportAsync(boiler.Id, Quantity.HeatInput, spring.With(autumn), time => spring.Contains(time)
                ? "50"
            : autumn.Contains(time) ? "300"
            : "0");
        await boiler.ImportAsync(boiler.Nox.Id, Quantity.PoundsPerMMBtu, spring.With(autumn), time =>
            autumn.Contains(time) ? "0.2" : "0.1"
        );

        // (2 × 50 × 0.1 + 300 × 0.2) / (2 × 50 + 300), against the plain mean (2 × 0.1 + 0.2) / 3.
        var weighted = Assert.Single((await boiler.NoxAsync()).Limits[0].Averages);
        Assert.Equal((spring.Start, 0.175), (weighted.Period.Start, Math.Round(weighted.Value!.Value, 9)));
        await boiler.SetAsync(settings => settings.RollsPlainMean = true);
        Assert.Equal(0.4 / 3, (await boiler.NoxAsync()).Limits[0].Highest!.Value, 9);
    }

    [Fact]
    public async Task A_year_rolls_over_365_days_and_8760_hours()
    {
        await using var boiler = await StartAsync();
        await boiler.AddLimitAsync(9, LimitUnit.PoundsPerHour, Averaging.Rolling365Days, null);
        await boiler.AddLimitAsync(44, LimitUnit.TonsPerYear, Averaging.Rolling365Days, null);
        await boiler.RunAsync(
            time => time < At(10, 2).AddYears(-1) ? "1000" : "10",
            new(At(10, 1).AddYears(-1), At(10, 2)),
            Quantity.PoundsPerHour
        );

        Assert.Equal(
            [10, 43.8],
            (await boiler.NoxAsync())
                .Limits.OrderBy(limit => limit.Limit.Unit)
                .Select(limit => Math.Round(limit.Averages[0].Value!.Value, 9))
        );
    }

    [Fact]
    public async Task Opacity_is_excused_by_its_allowance_by_marked_periods_and_by_start_ups()
    {
        await using var boiler = await StartAsync();
        var (opacity, smoke) = (
            await boiler.AddMonitorAsync(Pollutants.Opacity, "%", "PS-1"),
            Hours(At(10, 1, 8), 0.4)
        );
        await boiler.AddLimitAsync(20, LimitUnit.PercentOpacity, Averaging.MinuteBlock, 6, Pollutants.Opacity);
        await boiler.RunAsync(_ => "5", Hours(At(10, 1), 24));
        await boiler.ImportAsync(
            opacity.Id,
            Quantity.Reading,
            Hours(At(10, 1), 24),
            time => smoke.Contains(time) ? "30" : "20",
            minutes: 1
        );
        Assert.Equal([24], await ExcessMinutesAsync());

        await boiler.LogAsync(LogKind.Startup, Hours(smoke.Start, 0.1));
        Assert.Equal([24], await ExcessMinutesAsync());
        await boiler.SetAsync(settings => settings.ExemptsStartupAndShutdown = true, opacity);
        Assert.Equal([18], await ExcessMinutesAsync());
        await boiler.SetAsync(
            settings => (settings.AllowanceMinutes, settings.AllowanceWindowMinutes) = (6, 60),
            opacity
        );
        Assert.Equal([12], await ExcessMinutesAsync());
        await boiler.LogAsync(LogKind.Exempt, smoke, monitorId: opacity.Id);
        Assert.Empty(await ExcessMinutesAsync());

        async Task<IEnumerable<int>> ExcessMinutesAsync() =>
            (await boiler.ReduceAsync()).Incidents.Select(incident => incident.Period.Minutes);
    }
}
