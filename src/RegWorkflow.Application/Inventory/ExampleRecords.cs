using System.Text;
using RegWorkflow.Application.Examples;
using RegWorkflow.Processes;
using static RegWorkflow.Application.Examples.ExamplePlant;

namespace RegWorkflow.Application.Inventory;

/// <summary>The example's records for last year and this one so far. Every figure is made up.</summary>
internal sealed class ExampleRecords(RecordImports imports) : IExamplePart
{
    private const string Source = "Example figure";
    private const string Gas = "Natural gas";
    private const string Oil = "No. 2 oil";
    private const string Diesel = "Diesel";

    public int Order => 60;

    public async Task AddAsync(ExampleFacility example)
    {
        var year = example.Today.Year;
        var months = Months
            .Of(year - 1)
            .Concat(Months.Of(year))
            .Where(month => month.MonthEnd() < example.Today)
            .ToList();
        await ImportAsync<Fuel>(
            "Fuel|Type|Heating value|Unit|Sulfur|Source",
            [
                $"{Gas}|Natural gas|1030|Btu/cf||{Source}",
                $"{Oil}|No. 2 oil|138500|Btu/gal||{Source}",
                $"{Diesel}|ULSD|137000|Btu/gal|0.0015|{Source}",
            ]
        );
        await ImportAsync<FuelSupplier>(
            "Supplier|Address|Telephone",
            ["Example Fuels|6 Example Way, Exampleton|603-555-0106"]
        );
        await ImportAsync<FuelDelivery>(
            "Date|Fuel|Ticket|Quantity|Unit|Supplier|Maximum sulfur|Method|Sulfur found",
            months
                .Where(IsCold)
                .Select(month =>
                    $"{month.AddDays(4).Iso()}|{Oil}|EX-{month:yyMM}|9000|gal|Example Fuels|0.0015|ASTM D5453|0.001{month.Month % 4}"
                )
        );
        await ImportAsync<FuelBurned>("Month|Device|Fuel|Quantity|Unit", months.SelectMany(Burned));
        await ImportAsync<EmissionFactor>(
            "Device|Fuel|Pollutant|Factor|Unit|Times sulfur|Source",
            [
                $"{MonitoredBoiler}|{Gas}|NOx|0.07|lb/MMBtu||{Source}",
                $"{MonitoredBoiler}|{Oil}|NOx|12|lb/1,000 gal||{Source}",
                $"{MonitoredBoiler}|{Gas}|SO2|0.6|lb/MMcf||{Source}",
                $"{MonitoredBoiler}|{Oil}|SO2|142|lb/1,000 gal|yes|{Source}",
                $"{TestedBoiler}|{Gas}|NOx|75|lb/MMcf||{Source}",
                $"{Generator}|{Diesel}|NOx|3.2|lb/MMBtu||{Source}",
            ]
        );
        await ImportAsync<Material>(
            "Material|Product number|Kind|Density|Total volatiles|Water|Exempt volatiles|Solids by volume|Data from",
            [
                "Example topcoat|EX-100|Coating|8.4|52|0|0|39|Method 24",
                "Example primer|EX-200|Coating|9.1|58|41|0|33|Method 24",
                "Toluene|108-88-3|Diluent|7.2|100|0|0||Supplier",
            ]
        );
        var days = months
            .SelectMany(month => Enumerable.Range(0, 28).Select(month.AddDays))
            .Where(day => day.DayOfWeek is DayOfWeek.Tuesday or DayOfWeek.Thursday);
        await ImportAsync<DailyUse>("Date|Line|Material|Quantity|Unit", days.SelectMany(Coated));
        await ImportAsync<ControlEfficiency>(
            "Control equipment|From|Capture efficiency|Capture determined by|Destruction efficiency|Destruction determined by|Date tested",
            [$"Oxidizer|{year - 3}-05-12|100|Method 204 (example)|97.5|Method 25A (example)|{year - 3}-05-12"]
        );
        await ImportAsync<ControlTime>(
            "Month|Control equipment|Time on line",
            months.Select(month => $"{month.Iso()}|Oxidizer|{(month.Month == 7 ? 96 : 100)}")
        );
        await ImportAsync<StatedTotal>(
            "Year|Device|Pollutant|Emitted|Source",
            [
                $"{year - 2}|{MonitoredBoiler}|NOx|36.1|{Source}",
                $"{year - 2}|{TestedBoiler}|NOx|5.2|{Source}",
                $"{year - 2}|{CoatingLine}|VOC|2.1|{Source}",
            ]
        );

        Task ImportAsync<T>(string headings, IEnumerable<string> rows)
            where T : InventoryRecord
        {
            var text = string.Join('\n', rows.Prepend(headings)).Replace('|', '\t');
            return imports.ImportAsync(
                example.Manager,
                example.FacilityId,
                new(RecordTables.Of<T>(), $"Example {RecordTables.Of<T>().Key}.txt", Encoding.UTF8.GetBytes(text), year)
            );
        }
    }

    private static bool IsCold(DateOnly month) => month.Month is 1 or 2 or 12;

    private static IEnumerable<string> Burned(DateOnly month)
    {
        var winter = Math.Abs(month.Month - 7);
        return
        [
            $"{month.Iso()}|{MonitoredBoiler}|{Gas}|{72 + 4 * winter + month.Year % 3}|MMcf",
            $"{month.Iso()}|{MonitoredBoiler}|{Oil}|{(IsCold(month) ? 8500 : 0)}|gal",
            $"{month.Iso()}|{TestedBoiler}|{Gas}|{3 + 3 * winter}|MMcf",
            $"{month.Iso()}|{Generator}|{Diesel}|35|gal",
        ];
    }

    private static IEnumerable<string> Coated(DateOnly day) =>
        [
            $"{day.Iso()}|{CoatingLine}|Example topcoat|{260 + day.Day * 2}|gal",
            $"{day.Iso()}|{CoatingLine}|Example primer|{110 + day.Month * 3}|gal",
            $"{day.Iso()}|{CoatingLine}|Toluene|{18 + day.Day % 5}|gal",
        ];
}
