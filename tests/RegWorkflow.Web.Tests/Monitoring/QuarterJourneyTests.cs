using System.Globalization;
using System.Text;
using Microsoft.Playwright;
using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Facilities;

namespace RegWorkflow.Web.Tests.Monitoring;

public sealed class QuarterJourneyTests
{
    [Fact]
    public async Task A_quarter_of_minutes_goes_from_its_file_to_a_filed_report()
    {
        await using var server = await TestServer.StartAsync();
        await using var manager = await Visitor.SignInAsync(server, await AddPlantAsync(server));
        await manager.ClickAsync("Monitoring");
        await manager.SeesAsync("No data yet.");
        await manager.ClickAsync("Import data");
        await manager.UploadAsync("Data file", [("quarter.csv", Minutes())]);
        await manager.ChooseAsync("A stamp marks", "The start of the interval");
        await manager.ChooseAsync("The file's clock", "Standard time all year");
        await manager.ClickAsync("Import");
        await manager.ClickAsync("Review the data");
        await manager.SeesAsync("Before the report");

        // Of 2,208 hours, 92 are lost to the daily calibration and 4 to maintenance.
        await manager.ClickAsync("Monitoring");
        await manager.SeesAsync("99.82%");
        await manager.CheckAsync("monitoring");
        await manager.ClickAsync("Review Boiler 1, Q4 2026");
        await manager.SeesAsync("Excess emission: 1 period without a cause");
        await manager.CheckAsync("review-summary");
        await manager.ClickAsync("Chart");
        await manager.Page.Locator(".uplot canvas").WaitForAsync();
        await manager.CheckAsync("review-chart");

        await EditAsync(manager);
        await CompleteAsync(manager);
        var review = manager.Page.Url;
        await FileAsync(manager);

        // The edited hour is downtime too: (2,111 + 92) / 2,208.
        var text = await manager.ReadPdfAsync("Quarterly emission report.pdf", "quarterly-report");
        Assert.All(["2,208 2,111 92 0 99.77%", "6 h 54.00 54.00 20.00% Storm Reset", "EX-1 90 ppm"], figure =>
            Assert.Contains(figure, text, StringComparison.Ordinal)
        );
        await manager.GoToAsync(review);
        await manager.SeesAsync("This quarter is locked");
    }

    private static async Task EditAsync(Visitor manager)
    {
        await manager.ClickAsync("Averages");
        await manager.ClickAsync("10/02/2026");
        await manager.SeesAsync("NOx: hours of");
        await manager.CheckAsync("review-hours");
        await manager.ClickAsync("10/02/2026 09:00");
        await manager.SeesAsync("quarter.csv");
        await manager.ClickAsync("Edit these minutes");
        await manager.ClickAsync("Save");
        await manager.SeesAsync("Reason is needed.");
        await manager.FillAsync("Ended", "10/2/2026 9:30 am");
        await manager.FillAsync("Reason", "The probe was out");
        await manager.CheckAsync("review-edit");
        await manager.ClickAsync("Save");
        await manager.SeesAsync("downtime, with 30 valid minutes");
        await manager.CheckAsync("review-minutes");
    }

    private static async Task CompleteAsync(Visitor manager)
    {
        await manager.ClickAsync("Periods");
        await manager.Input("Choose all").CheckAsync();
        await manager.SeesAsync("3 chosen");
        await manager.CheckAsync("review-periods");
        await manager.ClickAsync("Explain the chosen periods");
        await manager.SeesAsync("Explain 3 periods");
        await manager.FillAsync("Cause", "Storm");
        await manager.FillAsync("Corrective action", "Reset");
        await manager.ClickAsync("Save");
        await manager.SeesAsync("0 chosen");

        await manager.ClickAsync("Daily checks");
        await manager.ClickAsync("Add a check");
        await FillAsync(
            manager,
            ("Completed", "10/1/2026 6:20"),
            ("Zero reference", "0"),
            ("Zero response", "0.2"),
            ("High reference", "90"),
            ("High response", "93")
        );
        await manager.SeesAsync("Above 2.5");
        await manager.CheckAsync("review-checks");

        await manager.ClickAsync("Gas bottles");
        await manager.ClickAsync("Add a bottle");
        await FillAsync(
            manager,
            ("Cylinder number", "EX-1"),
            ("Concentration", "90"),
            ("Installed", "6/1/2026"),
            ("Expires", "6/1/2028")
        );
        await manager.SeesAsync("06/01/2028");
        await manager.CheckAsync("review-bottles");
    }

    private static async Task FileAsync(Visitor manager)
    {
        await manager.ClickAsync("Start the report");
        await manager.ClickAsync("Open the case");
        await manager.ClickAsync("Monitoring data");
        await manager.SeesAsync("99.77%");
        await manager.CheckAsync("report-data");
        await manager.ClickAsync("File the report");
        await manager.FillAsync("Your password", TestServer.Password);
        await manager.ClickAsync("Certify");
        await manager.ClickAsync("Record another delivery");
        await manager.FillAsync("Tracking or receipt number", "9400 0000");
        await manager.ClickAsync("Record");
        await manager.SeesAsync("sent by U.S. mail");
        await manager.ScreenshotAsync("report-filed");
    }

    private static async Task FillAsync(Visitor visitor, params (string Label, string Text)[] fields)
    {
        foreach (var (label, text) in fields)
        {
            await visitor.FillAsync(label, text);
        }

        await visitor.ClickAsync("Save");
    }

    private static byte[] Minutes()
    {
        var text = new StringBuilder("Time,Unit On,NOx (ppm),NOx Status\n");
        for (var time = new DateTime(2026, 10, 1); time.Year == 2026; time = time.AddMinutes(1))
        {
            var value = time is { Month: 10, Day: 9, Hour: >= 12 and < 18 } ? 54 : 40;
            var status =
                time is { Hour: 6, Minute: < 20 } ? "CAL"
                : time is { Month: 11, Day: 3, Hour: >= 8 and < 12 } ? "MAINT"
                : "OK";
            text.Append(CultureInfo.InvariantCulture, $"{time:MM/dd/yyyy HH:mm},1,{value},{status}\n");
        }

        return Encoding.UTF8.GetBytes(text.ToString());
    }

    private static async Task<AppUser> AddPlantAsync(TestServer server)
    {
        await server.AddAdministratorAsync();
        var facility = await server.AddAsync(
            new Facility
            {
                Name = "Example Mill",
                Address = "1 Example Street",
                TrackedFrom = server.Today.AddYears(1),
            }
        );
        var boiler = await server.AddMonitoredBoilerAsync(facility);
        await server.AddAsync(
            new EmissionLimit
            {
                FacilityId = facility.Id,
                DeviceId = boiler.Id,
                Pollutant = Pollutants.NOx,
                Value = 45,
                Averaging = Averaging.HourBlock,
                AveragingLength = 3,
            }
        );
        return await server.AddUserAsync(facility.Id, Role.Manager, Role.ResponsibleOfficial);
    }
}
