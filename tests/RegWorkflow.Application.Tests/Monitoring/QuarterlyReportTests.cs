using RegWorkflow.Application.Facilities;
using RegWorkflow.Application.Files;
using RegWorkflow.Application.Monitoring;
using RegWorkflow.Calculations.Reduction;
using static RegWorkflow.Application.Tests.Monitoring.MonitoredBoiler;

namespace RegWorkflow.Application.Tests.Monitoring;

public sealed class QuarterlyReportTests
{
    [Fact]
    public async Task The_report_is_held_back_until_complete_and_then_has_every_item()
    {
        await using var boiler = await StartAsync();
        var outage = Hours(At(12, 24), 48);
        await boiler.AddLimitAsync(45, LimitUnit.Ppm, Averaging.HourBlock, 3);
        await boiler.AddLimitAsync(42, LimitUnit.Ppm, Averaging.RollingOperatingDays, 30);
        await boiler.ImportAsync(boiler.Id, Quantity.Operating, Q4.Period, time => outage.Contains(time) ? "0" : "1");
        await boiler.ImportAsync(boiler.Nox.Id, Quantity.Reading, Q4.Period, time => Hours(At(10, 9, 12), 6)
                .Contains(time)
                ? "54"
            : Hours(At(11, 3, 8), 4).Contains(time) ? "MNT"
            : "40");
        await boiler.CheckAsync(At(11, 9, 6), 0);
        await boiler.CheckAsync(At(11, 10, 6), 11);
        await boiler.CheckAsync(At(11, 10, 8), 0);
        var report = await CaseFlow.OpenAsync(boiler.App, boiler.Plant, "quarterly-report", ("quarter", "2026Q4"));
        Assert.Contains(
            "without a cause",
            (await Assert.ThrowsAsync<RefusedException>(() => report.SignAsync("report"))).Message,
            StringComparison.Ordinal
        );
        await boiler.ExplainAllAsync(
            new("Burner", "Tuned") { OfExcess = ExcessCause.Process, OfDowntime = DowntimeCause.MonitorMalfunction }
        );
        Assert.Contains(
            "gas bottles",
            (await Assert.ThrowsAsync<RefusedException>(() => report.SignAsync("report"))).Message,
            StringComparison.Ordinal
        );
        await BottleAsync(boiler, "A1", 90.2, new(2026, 5, 1));
        await BottleAsync(boiler, "B2", 89.7, new(2026, 11, 15));

        var filed = await report.SendAsync("report");

        var text = report.TextOf(filed);
        string[] expected =
        [
            "Source operating time 2,160.0",
            "Excess emissions: Process problems 6.0",
            "Downtime: Monitor equipment malfunctions 30.0",
            "Total monitor downtime 30.0 1.39%",
            "11/03/2026 08:00 11/03/2026 12:00 4 h 40.00 Before",
            "10/09/2026 24 24 43.50",
            "10/09/2026 40.00 40.00 40.00 40.00 54.00 54.00 40.00 40.00",
            "10/30/2026 10/01/2026 40.12",
            "6 h 54.00 54.00 20.00% Burner Tuned",
            "Excess emissions occurred during the quarter.",
            "was inoperative, repaired or adjusted",
            "NOx 11/03/2026 08:00 11/03/2026 12:00 4 h Burner Tuned",
            "26 h Calibration drift above 10",
            "12/24/2026 00:00 12/26/2026 00:00 48 h",
            "NOx 100 ppm PS-2",
            "A1 90.2 ppm 05/01/2026 11/15/2026 05/01/2028",
            "NOx 11/15/2026 High 90.2 ppm 89.7 ppm",
            "2,160 2,130 0 0 98.61%",
        ];
        Assert.All(expected, item => Assert.Contains(item, text, StringComparison.Ordinal));
        Assert.Equal(
            ["Boiler-1-2026Q4-hours.csv", "Boiler-1-2026Q4-averages.csv"],
            filed.Enclosures.Select(file => file.Name)
        );
        using var averages = new StreamReader(boiler.App.Get<FileStore>().Open(filed.Enclosures[1]));
        Assert.Contains(
            "2026-10-09 12:00,2026-10-09 15:00,54,Excess",
            await averages.ReadToEndAsync(TestContext.Current.CancellationToken),
            StringComparison.Ordinal
        );
    }

    [Fact]
    public async Task Filing_locks_the_quarter_and_a_revision_says_what_changed()
    {
        await using var boiler = await StartAsync();
        await boiler.AddLimitAsync(45, LimitUnit.Ppm, Averaging.HourBlock, 3);
        await boiler.RunAsync(_ => "45");
        var report = await CaseFlow.OpenAsync(boiler.App, boiler.Plant, "quarterly-report", ("quarter", "2026Q4"));
        var first = report.TextOf(await report.SendAsync("report"));
        Assert.Contains("No excess emissions occurred during the quarter.", first, StringComparison.Ordinal);
        Assert.Contains("was not inoperative, repaired or adjusted", first, StringComparison.Ordinal);

        var lastHour = Hours(At(12, 31, 23), 1);
        Func<Task>[] changes =
        [
            () => boiler.LogAsync(LogKind.InvalidData, lastHour),
            () => boiler.CheckAsync(lastHour.Start, 0),
            () => BottleAsync(boiler, "A1", 90, new(2026, 1, 1)),
            () => boiler.ImportAsync(boiler.Id, Quantity.Load, Hours(lastHour.Start, 3), _ => "5"),
        ];
        await Assert.AllAsync(changes, async change =>
            Assert.StartsWith(
                "2026Q4 is locked",
                (await Assert.ThrowsAsync<RefusedException>(change)).Message,
                StringComparison.Ordinal
            )
        );
        await boiler.LogAsync(LogKind.InvalidData, Hours(lastHour.End, 1));

        await report.StepAsync("reopen", ("reason", "A leak was found in the sample line."));
        await boiler.LogAsync(LogKind.InvalidData, lastHour);
        await boiler.ExplainAllAsync(new("Leak", "Tightened"));
        Assert.Contains(
            new(
                "Data availability, NOx",
                "Valid hours (VH): 2,208; Availability: 100.00%",
                "Valid hours (VH): 2,207; Availability: 99.95%"
            ),
            (await boiler.ViewAsync()).SinceFiling
        );
        var second = report.TextOf(await report.SendAsync("report"));

        Assert.All(["A leak was found in the sample line.", "Changes since revision 1", "2,207;"], item =>
            Assert.Contains(item, second, StringComparison.Ordinal)
        );
        Assert.True(await boiler.ViewAsync() is { IsLocked: true, SinceFiling: [] });

        await boiler.AddLimitAsync(44, LimitUnit.Ppm, Averaging.HourBlock, 24);
        Assert.Contains((await report.ViewAsync()).Findings, finding =>
            finding.Text.StartsWith("The records now differ from revision 2", StringComparison.Ordinal)
        );
    }

    [Fact]
    public async Task A_standard_that_could_not_be_assessed_is_not_declared_met()
    {
        await using var boiler = await StartAsync();
        await boiler.AddLimitAsync(0.1, LimitUnit.PoundsPerMMBtu, Averaging.HourBlock, 24);
        await boiler.RunAsync(_ => "45");
        var text = await (
            await CaseFlow.OpenAsync(boiler.App, boiler.Plant, "quarterly-report", ("quarter", "2026Q4"))
        ).DraftTextAsync("report");

        Assert.DoesNotContain("No excess emissions occurred", text, StringComparison.Ordinal);
        Assert.Contains("not assessed. It needs readings of an O2 monitor.", text, StringComparison.Ordinal);
    }

    private static Task BottleAsync(
        MonitoredBoiler boiler,
        string cylinder,
        double concentration,
        DateOnly installed
    ) =>
        boiler
            .App.Get<GasBottles>()
            .SaveAsync(
                boiler.Plant.Manager,
                new()
                {
                    FacilityId = boiler.Plant.Id,
                    MonitorId = boiler.Nox.Id,
                    Cylinder = cylinder,
                    Concentration = concentration,
                    InstalledOn = installed,
                    ExpiresOn = installed.AddYears(2),
                }
            );
}
