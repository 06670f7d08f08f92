using System.Text;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Application.Monitoring;
using RegWorkflow.Calculations.Reduction;
using static RegWorkflow.Application.Tests.Monitoring.MonitoredBoiler;

namespace RegWorkflow.Application.Tests.Monitoring;

public sealed class TotalsTests
{
    [Fact]
    public async Task Substitute_data_counts_in_totals_but_not_in_averages_or_availability()
    {
        await using var boiler = await StartAsync();
        var (steady, startup, flagged, last) = (
            Hours(At(10, 5, 10), 2),
            Hours(At(11, 5), 1),
            At(11, 20),
            At(12, 31, 23)
        );
        await boiler.AddLimitAsync(50, LimitUnit.PoundsPerHour, Averaging.HourBlock, 1);
        await boiler.RunAsync(
            time =>
                steady.Contains(time) || startup.Contains(time) || time == last ? "MNT"
                : time == flagged ? "99S"
                : time == steady.End ? "18"
                : time == At(10, 20) ? "30"
                : "10",
            quantity: Quantity.PoundsPerHour
        );
        await boiler.LogAsync(LogKind.Startup, startup);
        Assert.Contains((await boiler.ReduceAsync()).Gaps(), gap =>
            gap is { HoldsBack: true, Text: "NOx: 2 hours without valid or substitute data." }
        );

        await boiler.LogAsync(LogKind.SimilarPeriod, startup, like: At(10, 20));
        await boiler.LogAsync(LogKind.AlternativeValue, Hours(last, 1), value: 77);

        var nox = await boiler.NoxAsync();
        Assert.Equal([12, 12, 30, 99, 77], nox.Substitutes.Values.Select(substitute => substitute.Value!.Value));
        Assert.Equal(("Met", 2203), (nox.Limits[0].Verdict, nox.Availability.ValidHours));
        Assert.Equal(
            [(10, 7440 + 8 + 20 + 4, 24), (11, 7200 + 20 + 89, 129), (12, 7440 + 67, 77)],
            (await MonthsAsync(boiler))
                .Select(month => (month.Month, month.Total.Pounds, month.Total.SubstitutePounds))
                .Select(month => (month.Month, (int)month.Pounds, (int)month.SubstitutePounds))
        );

        await boiler.SetAsync(settings => settings.ReportsByEmissionFactor = true);
        Assert.Empty(await MonthsAsync(boiler));
        var hours = Encoding.UTF8.GetString(DataFiles.Hours(await boiler.ReduceAsync()).Content).Split("\r\n");
        Assert.Equal(2203, hours.Count(line => line.Contains("\"Valid\"", StringComparison.Ordinal)));
    }

    [Fact]
    public async Task Hourly_masses_add_up_whatever_part_of_each_hour_the_unit_ran()
    {
        await using var boiler = await StartAsync();
        string[] times = ["0", "0.01", "0.33", "0.69", "0.7", "0.83", "1", "0.5"];
        var period = Hours(At(10, 1), times.Length);
        await boiler.ImportAsync(boiler.Id, Quantity.OperatingTime, period, time => times[time.Hour]);
        await boiler.ImportAsync(boiler.Nox.Id, Quantity.PoundsInHour, period, time => $"{time.Hour}");

        var october = Assert.Single(await MonthsAsync(boiler));
        Assert.Equal(28, october.Total.Pounds, 9);
        Assert.Equal((744 - 8, 3), (october.UnknownHours, (await boiler.NoxAsync()).Availability.OperatingHours));
    }

    [Fact]
    public async Task A_recorded_mass_rate_is_no_more_valid_than_the_reading_it_comes_from()
    {
        await using var boiler = await StartAsync();
        var day = Hours(At(10, 1), 24);
        await boiler.RunAsync(
            time =>
                time.Hour == 6 ? "CAL"
                : time.Hour == 9 ? "60S"
                : "40",
            day
        );
        await boiler.ImportAsync(boiler.Nox.Id, Quantity.PoundsPerHour, day, time => time.Hour == 6 ? "900"
            : time.Hour == 9 ? "15"
            : "10");

        Assert.Equal(new(220, 10 + 15, 2, 0), (await boiler.NoxAsync()).TotalOf(day));
    }

    [Fact]
    public async Task Hours_before_certification_are_substituted_and_outside_availability()
    {
        await using var boiler = await StartAsync();
        await boiler.RunAsync(_ => "10", quantity: Quantity.PoundsPerHour);
        boiler.Nox.CertifiedOn = new(2026, 10, 3);
        await boiler.App.Get<FacilityEditing>().SavePartAsync(boiler.Plant.Manager, boiler.Nox);
        await boiler.LogAsync(LogKind.AlternativeValue, Hours(At(10, 1), 48), value: 15);

        var nox = await boiler.NoxAsync();
        Assert.Equal((2160, 100), (nox.Availability.OperatingHours, nox.Availability.Percent));
        Assert.Equal(new(21_600, 720, 48, 0), nox.TotalOf(Q4.Period));
    }

    private static async Task<IReadOnlyList<MonthlyMass>> MonthsAsync(MonitoredBoiler boiler)
    {
        await using var db = boiler.App.Read();
        return await boiler.App.Get<MassTotals>().OfYearAsync(db, boiler.Plant.Id, 2026);
    }
}
