using System.Text;
using ClosedXML.Excel;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Application.Inventory;

namespace RegWorkflow.Application.Tests.Inventory;

public sealed class RecordTests : Mill
{
    private const string Clean =
        "Month,Device,Fuel,Quantity,Unit\n2026-01,Boiler 1,No. 6 oil,1200.5,gal\n2026-02,Boiler 1,No. 6 oil,0,gal";
    private static readonly string[] Expected =
    [
        "Jan 2026|Boiler 1|No. 6 oil|1200.5|gal|||",
        "Feb 2026|Boiler 1|No. 6 oil|0|gal|||",
    ];

    [Fact]
    public async Task A_sheet_reads_the_same_however_it_was_kept_and_saved()
    {
        byte[][] sheets =
        [
            [.. Encoding.Unicode.GetPreamble(), .. Encoding.Unicode.GetBytes(Clean.Replace(',', '\t'))],
            Encoding.Latin1.GetBytes(
                "Fuel log – Café\r\n\r\nMONTH;DEVICE;FUEL;QUANTITY;UNIT\r\nJan-26;BOILER 1;no 6 oil;1200,5;Gallons\r\n;;;;\r\nFeb-26;boiler #1;No. 6 Oil;0;GAL\r\n"
            ),
            "Device,Fuel,Month,Used (gal)\nBoiler 1,No. 6 oil,January,\"1,200.5\"\nBoiler 1,No. 6 oil,February,0\nBoiler 1,No. 6 oil,March,\nTotal,,,1200.5"u8.ToArray(),
            "Device,Fuel,Unit,Jan,Feb,Mar,Apr,May,Jun,Jul,Aug,Sept,Oct,Nov,Dec,Total\nBoiler 1,No. 6 oil,gal,1200.5,0,,,,,,,,,,,1200.5"u8.ToArray(),
            "Device,Fuel,Unit,Jan,Feb\nBoiler 1,No. 6 oil,gal,1200.5,0\nBoiler 1 total,,,1200.5,0"u8.ToArray(),
            "Fuel log\nDevice,Fuel,Unit,2026-01-01,2026-02-01,2026-03-01\nBoiler 1,No. 6 oil,gal,1200.5,0,"u8.ToArray(),
            "Fuel log\nDevice,Fuel,Unit,Jan-26,Feb-26,Mar-26\nBoiler 1,No. 6 oil,gal,1200.5,0,"u8.ToArray(),
            Workbook(),
        ];
        await ImportAsync("fuel-use", Clean);

        foreach (var sheet in sheets)
        {
            var again = await ImportAsync("fuel-use", sheet);
            Assert.Equal((0, 0, 2), (again.Added.Count, again.Changed.Count, again.Unchanged));
        }

        Assert.Equal(Expected, (await RowsAsync("fuel-use")).Select(row => string.Join('|', row.Cells)));
    }

    [Theory]
    [InlineData(
        "Year,Month,Device,Fuel,Used (gal)\n2025,Jan,Boiler 1,No. 6 oil,5",
        "Jan 2025|Boiler 1|No. 6 oil|5|gal",
        0
    )]
    [InlineData(
        "Fuel in 2025\nMonth,Device,Fuel,Used (gal)\nJan,Boiler 1,No. 6 oil,5",
        "Jan 2026|Boiler 1|No. 6 oil|5|gal",
        1
    )]
    [InlineData(
        "Fuel in 2026\nMonth,Device,Fuel,Used (1000 gal)\nJan,Boiler 1,No. 6 oil,5",
        "Jan 2026|Boiler 1|No. 6 oil|5|1,000 gal",
        0
    )]
    [InlineData(
        "Month,Device,Fuel,Used (gal),HHV (Btu/gal)\nJan,Boiler 1,No. 6 oil,5,149000",
        "Jan 2026|Boiler 1|No. 6 oil|5|gal",
        0
    )]
    public async Task The_year_and_unit_that_a_sheet_states_are_heeded(string sheet, string row, int warnings)
    {
        var import = await ImportAsync("fuel-use", sheet);

        Assert.Equal((row, warnings), (string.Join('|', Assert.Single(import.Added).Take(5)), import.Warnings.Count));
    }

    [Fact]
    public async Task A_name_is_found_however_its_accents_were_saved()
    {
        await ImportAsync(
            "materials",
            "Material,CAS,Kind,Density,Volatiles,Water,Exempt,Source",
            "\u00c9mail,E-1,Ink,8,50,0,0,Supplier"
        );

        var import = await ImportAsync("daily-use", "Date,Line,Material,Used (gal)", "3/16/2026,Line 1,E\u0301mail,10");

        Assert.Contains("\u00c9mail", Assert.Single(import.Added));
    }

    [Fact]
    public async Task A_sheet_about_one_boiler_takes_the_rest_from_the_user_and_keeps_its_origin()
    {
        await ImportAsync(
            "fuel-use",
            "Month,Quantity\n1,1200.5\n2,0"u8.ToArray(),
            ("Device", "Boiler 1"),
            ("Fuel", "No. 6 oil"),
            ("Unit", "gal")
        );

        var rows = await RowsAsync("fuel-use");
        Assert.Equal(Expected, rows.Select(row => string.Join('|', row.Cells)));
        Assert.Equal(("records.csv", 3), (rows[1].ImportedFrom?.Name, rows[1].ImportedLine));
    }

    [Theory]
    [InlineData(
        "fuel-use",
        "Month,Device,Fuel,Quantity,Unit\n1,Boiler 1,No. 6 oil,5,gal\n2,Boiler 9,No. 6 oil,5,gal",
        "Line 3: Device: “Boiler 9”"
    )]
    [InlineData("fuel-use", "Month,Device,Fuel,Quantity,Unit\n1,Boiler 1,No. 6 oil,5,Mgal", "“Mgal” is not one of")]
    [InlineData("fuel-use", "Month,Device,Fuel,Quantity (tons),Unit\n1,Boiler 1,No. 6 oil,5,gal", "two units")]
    [InlineData("fuel-use", "Month,Device,Fuel,Quantity,Unit\n1,Boiler 1,No. 6 oil,-5,gal", "less than 0")]
    [InlineData(
        "fuel-use",
        "Month,Device,Fuel,Quantity,Unit\n1,Boiler 1,No. 6 oil,5,gal\nJan,Boiler 1,No. 6 oil,6,gal",
        "Lines 2 and 3 are both"
    )]
    [InlineData("deliveries", "Date,Fuel,Quantity,Unit,Sulfur (ppm)\n1/15/2026,No. 6 oil,5,gal,15", "is in ppm")]
    [InlineData("deliveries", "Date,Fuel,Quantity,Unit,Sulfur\n1/15/2026,No. 6 oil,5,gal,15 ppm", "is in ppm")]
    [InlineData("deliveries", "Date,Fuel,Quantity,Unit,Sulfur\n1/15/2026,No. 6 oil,5,gal,100.1", "more than 100")]
    [InlineData(
        "materials",
        "Material,CAS,Kind,Density,Volatiles,Water,Exempt,Data from\nInk,I-1,Ink,8,50,30,20.1,Supplier",
        "more than the total volatiles"
    )]
    [InlineData(
        "materials",
        "Material,CAS,Kind,Density (kg/l),Volatiles,Water,Exempt,Data from\nInk,I-1,Ink,1,50,0,0,Supplier",
        "is in kg/l"
    )]
    [InlineData("fuel-use", "Month,Device,Fuel,Quantity (x1000),Unit\n1,Boiler 1,No. 6 oil,5,gal", "gal and x1000")]
    [InlineData("fuel-use", "Month,Device,Fuel,Amount ($),Unit\n1,Boiler 1,No. 6 oil,5,gal", "gal and $")]
    [InlineData(
        "fuel-use",
        "Month,Device,Fuel,Quantity in metric tons\n1,Boiler 1,No. 6 oil,5",
        "“metric tons” is not"
    )]
    [InlineData(
        "fuel-use",
        "Month,Device,Fuel,Used (gal),HHV (MMBtu/gal)\n1,Boiler 1,No. 6 oil,5,0.15",
        "kept in Btu/gal"
    )]
    [InlineData("deliveries", "Date,Fuel,Quantity,Unit,Result (ppm)\n1/15/2026,No. 6 oil,5,gal,15", "is in ppm")]
    [InlineData(
        "materials",
        "Material,CAS,Kind,Density (SG),Volatiles,Water,Exempt,Source\nInk,I-1,Ink,1,50,0,0,Supplier",
        "is in SG"
    )]
    [InlineData(
        "materials",
        "Material,CAS,Kind,Density,Volatiles,Water (vol %),Exempt,Source\nInk,I-1,Ink,8,50,5,0,Supplier",
        "kept in % by weight"
    )]
    public async Task A_wrong_sheet_is_refused_with_its_cause_and_stores_nothing(
        string table,
        string sheet,
        string cause
    )
    {
        var before = await RowsAsync(table);

        var refusal = await Assert.ThrowsAnyAsync<Exception>(() => ImportAsync(table, sheet));

        Assert.True(refusal.IsRefusal(), refusal.ToString());
        Assert.Contains(cause, refusal.Message, StringComparison.Ordinal);
        Assert.Equal(before.Count, (await RowsAsync(table)).Count);
    }

    [Fact]
    public async Task A_typed_row_conflicts_with_a_change_made_meanwhile_and_is_the_managers_alone()
    {
        var table = RecordTables.Get("fuel-use");
        await ImportAsync("fuel-use", Clean);
        var read = (await RowsAsync("fuel-use"))[0];
        Assert.Equal(
            "Jan 2026, Boiler 1, No. 6 oil: Quantity: 1200.5 → 1300",
            Assert.Single(
                (await ImportAsync("fuel-use", Clean.Replace("1200.5", "1300", StringComparison.Ordinal))).Changed
            )
        );

        await Assert.ThrowsAsync<ConflictException>(() =>
            Records.SaveAsync(Plant.Manager, Plant.Id, table, read.Cells, read, Year)
        );
        await Assert.ThrowsAsync<NotAllowedException>(() =>
            Records.SaveAsync(Plant.Viewer, Plant.Id, table, read.Cells, null, Year)
        );
        await Assert.ThrowsAsync<RefusedException>(async () =>
            await Records.RemoveAsync(Plant.Manager, Plant.Id, RecordTables.Get("fuels"), (await RowsAsync("fuels"))[0])
        );
    }

    [Fact]
    public async Task Records_that_fall_short_of_the_rule_are_kept_and_flagged()
    {
        await ImportAsync(
            "deliveries",
            "Date,Fuel,Quantity,Unit,Maximum sulfur,Method,Result",
            "1/15/2026,No. 6 oil,5,gal,1,D5453,0.9",
            "1/16/2026,No. 6 oil,5,gal,1,D4294,0.9"
        );
        await ImportAsync(
            "fountain-readings",
            "Date,Press,Method,VOC,VOC limit,Calibrated",
            "1/15/2026,Line 1,Hydrometer,5,5,1/2/2026",
            "1/16/2026,Line 1,Hydrometer,5.1,5,1/2/2026"
        );
        await ImportAsync(
            "blends",
            "Date,Blend,Constituent,Weight,Sulfur,Method,Meter,Calibrated",
            "1/15/2026,No. 6 oil,No. 6 oil,100,1,D4294,M-1,1/16/2026"
        );

        Assert.Collection(
            (await OverviewAsync()).Flags,
            flag =>
                Assert.StartsWith(
                    "Deliveries, 01/15/2026, No. 6 oil: “D5453” is not a method for No. 6 oil",
                    flag.Text,
                    StringComparison.Ordinal
                ),
            flag => Assert.Contains("806.02(c)", flag.Text, StringComparison.Ordinal),
            flag => Assert.Equal("Fountain solution, 01/16/2026, Line 1: The VOC content is over its limit.", flag.Text)
        );
    }

    [Fact]
    public async Task A_day_over_its_limit_is_flagged_unless_control_makes_up_for_it()
    {
        await App.AddAsync(
            new EmissionLimit
            {
                FacilityId = Plant.Id,
                DeviceId = Line.Id,
                Pollutant = "VOC",
                Value = 2.9,
                Unit = LimitUnit.PoundsPerGallon,
            }
        );
        await App.AddAsync(
            new ControlEquipment
            {
                FacilityId = Plant.Id,
                Name = "Oxidizer",
                Pollutant = "VOC",
                DeviceIds = [Line.Id],
                InstalledOn = new(Year, 3, 1),
            }
        );
        await ImportAsync(
            "efficiencies",
            "Equipment,From,Capture,Capture determined by,DRE,Destruction determined by",
            "Oxidizer,3/1/2026,90,Test,95,Test"
        );
        await ImportAsync("time-on-line", "Month,Equipment,Time on line", "March,Oxidizer,100", "April,Oxidizer,0");
        await ImportAsync(
            "daily-use",
            "Date,Line,Material,Quantity,Unit",
            "2/27/2026,Line 1,Lacquer,10,gal",
            "3/16/2026,Line 1,Lacquer,10,gal",
            "4/16/2026,Line 1,Lacquer,10,gal"
        );

        Assert.Equal([true, false, true], (await OverviewAsync()).Days.Select(day => day.IsOver));
    }

    private static byte[] Workbook()
    {
        using var workbook = new XLWorkbook();
        var sheet = workbook.AddWorksheet("Fuel");
        sheet
            .Cell(2, 2)
            .InsertData(
                new object[][]
                {
                    ["Month", "Device", "Fuel", "Quantity", "Unit"],
                    [new DateTime(Year, 1, 1), "Boiler 1", "No. 6 oil", 1200.5, "gal"],
                    [new DateTime(Year, 2, 1), "Boiler 1", "No. 6 oil", 0, "gal"],
                }
            );
        using var content = new MemoryStream();
        workbook.SaveAs(content);
        return content.ToArray();
    }
}
