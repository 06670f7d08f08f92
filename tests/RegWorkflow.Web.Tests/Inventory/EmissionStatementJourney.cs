using Microsoft.Playwright;
using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Facilities;
using static Microsoft.Playwright.Assertions;

namespace RegWorkflow.Web.Tests.Inventory;

/// <summary>
/// Worked by hand. The boiler burns 10 + m thousand gallons in month m, 198 in all: × 150 = 29,700 MMBtu, × 47 = 9,306 lb
/// of NOx, × 157 × 1% = 31,086 lb of SO2. The line uses 100 m gallons at 8 × (60 − 5 − 5)% = 4 lb: 31,200 lb, of which
/// 8,400 fall in the season's 65 days. The oxidizer takes in 90%, 28,080 lb, and destroys 95% of all but November's 3,960,
/// which leaves 5,166 lb; with the 3,120 lb not captured, 8,286 lb are emitted.
/// </summary>
public sealed class EmissionStatementJourney
{
    [Fact]
    public async Task A_year_of_imported_records_becomes_the_filed_package()
    {
        await using var server = await TestServer.StartAsync();
        await using var manager = await Visitor.SignInAsync(server, await DescribeAsync(server));

        await KeepRecordsAsync(manager);
        await manager.GoToAsync("/emissions");
        await manager.SeesAsync("Oxidizer: its time on line is empty for January");
        await manager.ScreenshotAsync("emissions-overview");
        await manager.ClickAsync("It was on line throughout");
        await manager.SeesAsync("4.14");
        await manager.ClickAsync("Start the statement for 2026");
        await manager.ClickAsync("Open the case");
        await manager.SeesAsync("Thu, Apr 15, 2027");
        await AnswerAsync(manager);

        await manager.ClickAsync("Statement");
        await manager.Page.GetByText("Form INV-N1: SO2 emission statement").ClickAsync();
        await manager.CheckAsync("emissions-statement");
        await manager.ClickAsync("13,000");
        await Expect(manager.Input("Month").First).ToHaveValueAsync("Mar 2026");
        await manager.Page.GoBackAsync();

        await manager.ClickAsync("File the emission statement");
        await manager.FillAsync("Your password", TestServer.Password);
        await manager.ClickAsync("Certify");
        await manager.ClickAsync("Record another delivery");
        await manager.ClickAsync("Record");
        await manager.SeesAsync("sent by U.S. mail");
        await manager.SeesAsync("Emission statement 2026.xlsx");

        var text = await manager.ReadPdfAsync("RW-2027-0001 Annual emission statement.pdf", "emission-statement");
        Assert.All(
            [
                "5. Totals 29,700.0 9,306.0",
                "5. Totals 29,700.0 31,086.0",
                "SO2, lb/MMBtu 1.0467",
                "Within the limit of 1.6",
                "14. Total, lb 31,200.0",
                "lb/day 129.2",
                "91.67",
                "Year 28,080.0 5,166.0 3,120.0",
                "8,286.0 lb (4.143 tons)",
                "but VOC RACT applies to Line 1",
                "85.50 78.38",
                "Certified electronically",
            ],
            expected => Assert.Contains(expected, text, StringComparison.Ordinal)
        );
    }

    private static async Task<AppUser> DescribeAsync(TestServer server)
    {
        await server.AddAdministratorAsync();
        var id = (await server.AddAsync(new Facility { Name = "Example Mill", Address = "1 Example Street" })).Id;
        await server.AddAsync(new Permit { FacilityId = id, Number = "TV-EXAMPLE" });
        await server.AddAsync(
            new Contact
            {
                FacilityId = id,
                Name = "Example Manager",
                JobTitle = "Environmental Manager",
                IsPrimary = true,
            }
        );
        var boiler = await server.AddAsync(
            new Device
            {
                FacilityId = id,
                Name = "Boiler 1",
                RatedCapacity = 40,
                CapacityUnit = "MMBtu/hr",
            }
        );
        var line = await server.AddAsync(
            new Device
            {
                FacilityId = id,
                Name = "Line 1",
                Kind = DeviceKind.CoatingLine,
            }
        );
        await server.AddAsync(
            new ControlEquipment
            {
                FacilityId = id,
                Name = "Oxidizer",
                Kind = "Thermal oxidizer",
                Pollutant = "VOC",
                DeviceIds = [line.Id],
            }
        );
        await server.AddAsync(
            new EmissionLimit
            {
                FacilityId = id,
                DeviceId = boiler.Id,
                Pollutant = "SO2",
                Value = 1.6,
                Unit = LimitUnit.PoundsPerMMBtu,
            }
        );
        await server.AddAsync(
            new EmissionLimit
            {
                FacilityId = id,
                DeviceId = line.Id,
                Pollutant = "VOC",
                Value = 2.9,
                Unit = LimitUnit.PoundsPerGallon,
            }
        );
        return await server.AddUserAsync(id, Role.Manager, Role.ResponsibleOfficial);
    }

    private static async Task KeepRecordsAsync(Visitor manager)
    {
        await manager.ClickAsync("Emissions");
        await manager.ClickAsync("Fuels");
        await manager.Page.GetByRole(AriaRole.Textbox, new() { Name = "Fuel", Exact = true }).FillAsync("Heavy oil");
        await manager.ChooseAsync("Type", "No. 6 oil");
        await manager.FillAsync("Heating value", "150,000");
        await manager.ChooseAsync("Heating value unit", "Btu/gal");
        await manager.FillAsync("Sulfur (%)", "101");
        await manager.SeesAsync("Not saved. Sulfur: “101” is more than 100.");
        await manager.FillAsync("Sulfur (%)", "1");
        await manager.FillAsync("Source", "Supplier's analysis");
        await Expect(manager.Input("Source")).ToHaveCountAsync(2);

        var months = Enumerable.Range(1, 12).ToList();
        await ImportAsync(
            manager,
            "fuel-use",
            [
                "Fuel log 2026",
                "",
                "Month;Boiler;Fuel;Used (gal)",
                .. months.Select(m => $"{m}/2026;Boiler 1;Heavy oil;{10 + m}000"),
            ]
        );
        await manager.CheckAsync("emissions-grid");
        await ImportAsync(
            manager,
            "factors",
            "Device,Fuel,Pollutant,Factor,Unit,Times sulfur,Source",
            "Boiler 1,Heavy oil,NOx,47,lb/kgal,,AP-42",
            "Boiler 1,Heavy oil,SO2,157,lb/kgal,yes,AP-42"
        );
        await ImportAsync(
            manager,
            "materials",
            "Material,Product ID,Kind,Density,Volatiles,Water,Exempt,Data from",
            "Lacquer,L-61,Coating,8,60%,5%,5%,Supplier"
        );
        await manager.ScreenshotAsync("emissions-materials");
        await ImportAsync(
            manager,
            "monthly-use",
            "Line,Material,Unit,Jan,Feb,Mar,Apr,May,Jun,Jul,Aug,Sep,Oct,Nov,Dec",
            $"Line 1,Lacquer,gal,{string.Join(',', months.Select(m => 100 * m))}"
        );
        await ImportAsync(
            manager,
            "efficiencies",
            "Equipment,From,Capture,Capture determined by,DRE,Destruction determined by",
            "Oxidizer,5/14/2025,90,Testing,95,Testing"
        );
        await ImportAsync(manager, "time-on-line", "Month,Equipment,Time on line", "November,Oxidizer,0");
    }

    private static async Task ImportAsync(Visitor manager, string table, params string[] lines)
    {
        await manager.GoToAsync($"/emissions/{table}");
        await manager.ClickAsync("Import or paste");
        await manager.UploadAsync("CSV or Excel file", $"{table}.csv", string.Join("\r\n", lines));
        await manager.SeesAsync("New rows:");
        await (table == "fuel-use" ? manager.CheckAsync("emissions-import") : Task.CompletedTask);
        await manager.ClickAsync("Import");
        await Expect(manager.Page.GetByLabel($"From {table}.csv").First).ToBeVisibleAsync();
    }

    private static async Task AnswerAsync(Visitor manager)
    {
        await manager.ClickAsync("File the emission statement");
        await manager.ClickAsync("Line 1: give its ozone season schedule.");
        await manager.FillAsync("Hours a day", "16");
        await manager.FillAsync("Days a week", "5");
        await manager.FillAsync("Weeks", "13");
        await manager.ScreenshotAsync("emissions-scope");
        await manager.ClickAsync("Inventory sheet");
        await manager.Input("Hours of operation").First.FillAsync("8000");
        await manager.Input("Hours of operation").Last.FillAsync("4000");
        await manager.Input("Highest use of coatings (gal/hr)").Last.FillAsync("5");
        await manager.ScreenshotAsync("emissions-sheet");
        await manager.ClickAsync("Submissions");
        await manager.SeesAsync("Ready to certify");
    }
}
