using System.Text;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Application.Inventory;

namespace RegWorkflow.Application.Tests.Inventory;

/// <summary>A boiler on No. 6 oil and a coating line, with their fuel and material listed but no use yet.</summary>
public abstract class Mill : IAsyncLifetime
{
    internal const int Year = 2026;

    internal TestApp App { get; private set; } = null!;

    internal TestPlant Plant { get; private set; } = null!;

    internal Device Line { get; private set; } = null!;

    internal InventoryRecords Records => App.Get<InventoryRecords>();

    public async ValueTask InitializeAsync()
    {
        App = await TestApp.StartAsync();
        Plant = await TestPlant.AddAsync(App);
        Line = await App.AddAsync(
            new Device
            {
                FacilityId = Plant.Id,
                Name = "Line 1",
                Kind = DeviceKind.CoatingLine,
            }
        );
        await ImportAsync(
            "fuels",
            "Fuel,Type,Heating value,Unit,Sulfur,Source",
            "No. 6 oil,#6 oil,150000,Btu/gal,1,Supplier"
        );
        await ImportAsync(
            "materials",
            "Material,CAS,Kind,Density,Volatiles,Water,Exempt,Solids by volume,Data from",
            "Lacquer,L-1,Coating,8,50,0,0,45,Method 24"
        );
    }

    public async ValueTask DisposeAsync()
    {
        await App.DisposeAsync();
        GC.SuppressFinalize(this);
    }

    /// <summary>A row for each month of the year, with what follows the month.</summary>
    internal static string[] Monthly(string headings, Func<int, string> rest) =>
        [$"Month,{headings}", .. Enumerable.Range(1, 12).Select(month => $"{Year}-{month:00},{rest(month)}")];

    internal Task<RecordImport> ImportAsync(string table, params string[] lines) =>
        ImportAsync(table, Encoding.UTF8.GetBytes(string.Join('\n', lines)));

    internal Task<RecordImport> ImportAsync(
        string table,
        byte[] content,
        params (string Column, string Value)[] given
    ) =>
        App.Get<RecordImports>()
            .ImportAsync(
                Plant.Manager,
                Plant.Id,
                new(RecordTables.Get(table), "records.csv", content, Year) { Given = given.ToDictionary() }
            );

    internal async Task<IReadOnlyList<RecordRow>> RowsAsync(string table) =>
        (await Records.ListAsync(Plant.Viewer, Plant.Id, RecordTables.Get(table), new(Year), new())).Rows.Items;

    internal Task<YearOverview> OverviewAsync() =>
        App.Get<EmissionQueries>().OverviewAsync(Plant.Viewer, Plant.Id, Year);
}
