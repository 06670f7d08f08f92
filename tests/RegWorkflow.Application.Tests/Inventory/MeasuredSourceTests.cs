using System.Text;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Application.Inventory;
using RegWorkflow.Application.Monitoring;
using RegWorkflow.Application.Tests.Monitoring;
using RegWorkflow.Application.Tests.Testing;

namespace RegWorkflow.Application.Tests.Inventory;

/// <summary>What monitors and tests have measured reaches the statement without being typed again.</summary>
public sealed class MeasuredSourceTests
{
    [Fact]
    public async Task A_month_that_the_CEMS_covers_takes_its_total_and_the_others_the_factor()
    {
        await using var boiler = await MonitoredBoiler.StartAsync();
        var missing = MonitoredBoiler.At(11, 5, 10);
        await boiler.RunAsync(hour => hour == missing ? "MNT" : "10", quantity: Quantity.PoundsPerHour);
        await BurnGasAsync(boiler.App, boiler.Plant);
        await ImportAsync(
            boiler.App,
            boiler.Plant,
            "factors",
            "Device,Fuel,Pollutant,Factor,Unit,Source",
            "Boiler 1,Gas,NOx,100,lb/MMcf,AP-42"
        );

        // Nine months of 100 lb, and 2,208 hours of 10 lb, one of them substituted.
        Assert.Equal((900 + 22_080) / 2000.0, await TonsAsync(boiler.App, boiler.Plant, "NOx"), 9);
    }

    [Fact]
    public async Task A_test_result_can_be_chosen_as_a_factor()
    {
        await using var test = await TestCase.OpenAsync("stack-test");
        await test.PasteAsync("Run,NOx (lb/MMBtu)\n1,0.04\n2,0.05\n3,0.06");
        await test.Flow.StepAsync("conduct-test");
        await BurnGasAsync(test.App, test.Plant);

        var offered = Assert
            .Single(await test.App.Get<TestedFactors>().ListAsync(test.Plant.Manager, test.Plant.Id))
            .Cells.ToArray();
        (offered[1], offered[7]) = ("Gas", "");
        await test
            .App.Get<InventoryRecords>()
            .SaveAsync(test.Plant.Manager, test.Plant.Id, RecordTables.Get("factors"), offered, null, Mill.Year);

        Assert.Equal(12_000 * 0.05 / 2000, await TonsAsync(test.App, test.Plant, "NOx"), 9);
        Assert.Empty(await test.App.Get<TestedFactors>().ListAsync(test.Plant.Manager, test.Plant.Id));
    }

    [Fact]
    public async Task Control_equipment_takes_its_efficiencies_from_the_test_cases()
    {
        await using var test = await TestCase.OpenAsync("stack-test");
        var (app, plant) = (test.App, test.Plant);
        await app.AddAsync(
            new ControlEquipment
            {
                FacilityId = plant.Id,
                Name = "Oxidizer",
                Pollutant = "VOC",
                DeviceIds = [plant.Boiler.Id],
            }
        );
        await test.Flow.ChangeFactsAsync(("pollutants", "VOC"));
        await test.PasteAsync("Run,VOC (% reduction)\n1,94\n2,95\n3,96");
        await test.Flow.StepAsync("conduct-test");
        var capture = await CaseFlow.OpenAsync(app, plant, "capture-efficiency-test", ("testStart", $"{app.Today:O}"));
        await capture.TypeAsync(
            "results",
            ("runs", """[{"input":{"fugitive":"12","captured":"88"}},{"input":{"fugitive":"8","captured":"92"}}]""")
        );
        await capture.StepAsync("conduct-test");
        await ImportAsync(
            app,
            plant,
            "materials",
            "Material,CAS,Kind,Density,Volatiles,Water,Exempt,Data from",
            "Lacquer,L-1,Coating,8,50,0,0,Method 24"
        );
        await ImportAsync(
            app,
            plant,
            "monthly-use",
            Mill.Monthly("Line,Material,Quantity,Unit", _ => "Boiler 1,Lacquer,500,gal")
        );
        await ImportAsync(app, plant, "time-on-line", Mill.Monthly("Equipment,Time on line", _ => "Oxidizer,100"));

        Assert.Equal(12 * (1 - 0.90 * 0.95), await TonsAsync(app, plant, "VOC"), 9);
    }

    private static async Task BurnGasAsync(TestApp app, TestPlant plant)
    {
        await ImportAsync(
            app,
            plant,
            "fuels",
            "Fuel,Type,Heating value,Unit,Source",
            "Gas,Natural gas,1000,Btu/cf,Utility"
        );
        await ImportAsync(
            app,
            plant,
            "fuel-use",
            Mill.Monthly("Device,Fuel,Quantity,Unit", _ => "Boiler 1,Gas,1,MMcf")
        );
    }

    private static Task<RecordImport> ImportAsync(TestApp app, TestPlant plant, string table, params string[] lines) =>
        app.Get<RecordImports>()
            .ImportAsync(
                plant.Manager,
                plant.Id,
                new(RecordTables.Get(table), "records.csv", Encoding.UTF8.GetBytes(string.Join('\n', lines)), Mill.Year)
            );

    private static async Task<double> TonsAsync(TestApp app, TestPlant plant, string pollutant) =>
        (await app.Get<EmissionQueries>().OverviewAsync(plant.Viewer, plant.Id, Mill.Year))
            .Comparison.Rows.Single(row => row.Pollutant == pollutant)
            .Tons[^1]!.Value;
}
