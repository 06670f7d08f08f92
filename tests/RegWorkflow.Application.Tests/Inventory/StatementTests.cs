using ClosedXML.Excel;
using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Application.Files;
using RegWorkflow.Application.Inventory;

namespace RegWorkflow.Application.Tests.Inventory;

public sealed class StatementTests : Mill
{
    private const string Factors = "Device,Fuel,Pollutant,Factor,Unit,Times sulfur,Before control,From,Source";

    [Theory]
    [InlineData(5000, false, true)]
    [InlineData(4999, false, false)]
    [InlineData(4999, true, true)]
    public async Task The_VOC_form_applies_from_ten_tons_or_under_RACT(int gallons, bool ract, bool applies)
    {
        // A gallon holds 4 lb of VOC.
        await ImportAsync(
            "monthly-use",
            Monthly("Line,Material,Quantity,Unit", month => $"Line 1,Lacquer,{(month == 1 ? gallons : 0)},gal")
        );
        var flow = await OpenAsync(Year);
        await flow.TypeAsync("scope", ("processes", $$"""[{"device":"{{Line.Id}}","ract":"{{ract}}"}]"""));

        Assert.Equal(applies, (await ViewAsync(flow)).Needs.Single(need => need.Form == "INV-V1").Applies);
    }

    [Theory]
    [InlineData("1.5", "Within the limit")]
    [InlineData("1.51", "Over the limit")]
    public async Task SO2_is_held_to_the_Acts_limit_with_the_sulfur_of_the_deliveries(
        string secondSulfur,
        string verdict
    )
    {
        // 160 × 1.5% is 240 lb in the 150 MMBtu of 1,000 gallons: exactly 1.6.
        await App.AddAsync(
            new EmissionLimit
            {
                FacilityId = Plant.Id,
                DeviceId = Plant.Boiler.Id,
                Pollutant = "SO2",
                Value = 1.6,
                Unit = LimitUnit.PoundsPerMMBtu,
            }
        );
        await BurnAsync();
        await ImportAsync("factors", Factors, "Boiler 1,No. 6 oil,SO2,160,lb/kgal,yes,,,AP-42");
        await ImportAsync(
            "deliveries",
            "Date,Fuel,Quantity,Unit,Sulfur",
            "1/15/2026,No. 6 oil,3,kgal,1.4",
            $"2/15/2026,No. 6 oil,1000,gal,1.8",
            $"3/15/2026,No. 6 oil,1000,gal,{secondSulfur}"
        );

        var form = (await ViewAsync(await OpenAsync(Year))).Forms.Single(form => form.Code == "N1 SO2");

        Assert.StartsWith(verdict, Item(form, "Acid Rain Deposition Act").Text, StringComparison.Ordinal);
    }

    [Fact]
    public async Task An_empty_month_and_a_unit_that_does_not_match_are_named_and_hold_the_statement_back()
    {
        await ImportAsync(
            "fuel-use",
            Monthly("Device,Fuel,Quantity,Unit", month => $"Boiler 1,No. 6 oil,{(month is 7 or 8 ? "" : 1000)},gal")
        );
        await ImportAsync("factors", Factors, "Boiler 1,No. 6 oil,NOx,50,lb/ton,,,,AP-42");
        var flow = await OpenAsync(Year);

        var missing = await MissingAsync(flow);
        Assert.Contains("Boiler 1, No. 6 oil: the quantity is empty for July, August.", missing);
        Assert.Contains(
            "Boiler 1, No. 6 oil: the quantity is in gal, which does not match the NOx factor in lb/ton.",
            missing
        );
        Assert.Contains(missing, text =>
            text.StartsWith("Line 1 has no fuel or material on record", StringComparison.Ordinal)
        );
        Assert.Null(Assert.Single((await OverviewAsync()).Comparison.Rows).Tons[^1]);

        await Records.FillAsync(Plant.Manager, Plant.Id, (await OverviewAsync()).Problems[0].Gap!);
        Assert.DoesNotContain(await MissingAsync(flow), text =>
            text.Contains("is empty for", StringComparison.Ordinal)
        );
    }

    [Fact]
    public async Task Two_controls_in_series_each_get_their_form_and_a_combined_efficiency()
    {
        // 47 lb a month until June, then 40: 522 lb. The burner leaves 60%, and the catalyst 20% of that, but is off in December.
        await BurnAsync();
        await ImportAsync(
            "factors",
            Factors,
            "Boiler 1,No. 6 oil,NOx,47,lb/kgal,,yes,,AP-42",
            "Boiler 1,No. 6 oil,NOx,40,lb/kgal,,yes,July,Test"
        );
        await AddControlAsync("Catalyst");
        await AddControlAsync("Urea injection");
        await ImportAsync(
            "efficiencies",
            "Equipment,From,Capture,Capture determined by,DRE,Destruction determined by,Place in series",
            "Urea injection,1/1/2020,100,Duct,40,Design,1",
            "Catalyst,1/1/2020,100,Duct,80,Design,2"
        );
        await ImportAsync("time-on-line", Monthly("Equipment,Time on line", _ => "Urea injection,100"));
        await ImportAsync(
            "time-on-line",
            Monthly("Equipment,Time on line", month => $"Catalyst,{(month == 12 ? 0 : 100)}")
        );

        var forms = (await ViewAsync(await OpenAsync(Year))).Forms;

        var catalyst = forms.Single(form => form.Subject == "Catalyst");
        Assert.Equal("91.67", Item(catalyst, "5G").Text);
        Assert.Equal(
            ["Year", "", "313.2", "81.8", "0.0"],
            catalyst.Parts.OfType<FormTable>().Single().Total!.Select(figure => figure.Text)
        );
        Assert.Equal(81.84, Item(forms[0], "NOx emitted, lb").Number!.Value, 9);
        Assert.Equal(
            ["88.00", "84.00"],
            forms[^1]
                .Parts.OfType<FormTable>()
                .Single(table => table.Caption.StartsWith("(b)(3)", StringComparison.Ordinal))
                .Rows[0]
                .Skip(2)
                .Take(2)
                .Select(figure => figure.Text)
        );
    }

    [Fact]
    public async Task The_next_statement_starts_from_the_last_and_asks_about_a_large_change()
    {
        const string Remark = "=HYPERLINK(\"x\")";
        await BurnAsync(gallons: 10_000);
        await ImportAsync("factors", Factors, "Boiler 1,No. 6 oil,NOx,50,lb/kgal,,,,AP-42");
        var first = await OpenAsync(Year);
        await first.TypeAsync(
            "scope",
            ("preparerTitle", Remark),
            ("omitted", $$"""[{"device":"{{Line.Id}}","reason":"Idle"}]""")
        );
        await first.TypeAsync("sheet", ("wanted", "false"));
        var filed = await first.SendAsync("statement");

        App.GoTo(new(Year + 2, 1, 10));
        await BurnAsync(gallons: 1);
        await ImportAsync(
            "fuel-use",
            [
                .. Monthly("Device,Fuel,Quantity,Unit", _ => "Boiler 1,No. 6 oil,20000,gal")
                    .Select(line => line.Replace("2026", "2027", StringComparison.Ordinal)),
            ]
        );

        Assert.Equal(
            "Boiler 1: NOx went from 3.00 to 6.00 tons. Comment on the change.",
            Assert.Single(await MissingAsync(await OpenAsync(Year + 1)))
        );
        using var workbook = new XLWorkbook(App.Get<FileStore>().Open(Assert.Single(filed.Enclosures)));
        var cells = workbook.Worksheet(2).CellsUsed().ToList();
        Assert.Contains(cells, cell => cell.Value.IsText && cell.GetText() == Remark);
        Assert.Contains(cells, cell => cell.Value.IsNumber && cell.GetDouble() == 6000);
        Assert.DoesNotContain(cells, cell => cell.HasFormula);
    }

    private static Figure Item(StatementForm form, string label) =>
        form
            .Parts.OfType<FormItems>()
            .SelectMany(part => part.Items)
            .Single(item => item.Label.StartsWith(label, StringComparison.Ordinal))
            .Value;

    private static async Task<List<string>> MissingAsync(CaseFlow flow) =>
        [
            .. (await flow.ViewAsync())
                .Findings.Where(finding => finding.HoldsBack is not null)
                .Select(finding => finding.Text),
        ];

    private Task<RecordImport> BurnAsync(int gallons = 1000) =>
        ImportAsync("fuel-use", Monthly("Device,Fuel,Quantity,Unit", _ => $"Boiler 1,No. 6 oil,{gallons},gal"));

    private Task<ControlEquipment> AddControlAsync(string name) =>
        App.AddAsync(
            new ControlEquipment
            {
                FacilityId = Plant.Id,
                Name = name,
                Pollutant = "NOx",
                DeviceIds = [Plant.Boiler.Id],
            }
        );

    private async Task<CaseFlow> OpenAsync(int year) =>
        new(
            App,
            Plant,
            (
                await App.Get<CaseOpening>()
                    .OpenAsync(
                        Plant.Manager,
                        new(
                            Plant.Id,
                            "emission-statement",
                            null,
                            new Dictionary<string, string> { ["year"] = $"{year}" }
                        )
                    )
            ).Id
        );

    private Task<StatementView> ViewAsync(CaseFlow flow) =>
        App.Get<EmissionQueries>().StatementAsync(Plant.Viewer, flow.Id);
}
