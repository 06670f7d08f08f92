using RegWorkflow.Application.Data;

namespace RegWorkflow.Application.Inventory;

/// <summary>The tables, in the order in which a facility first fills them.</summary>
public static class RecordTables
{
    private const string Fuels = "Fuel";
    private const string Coatings = "Coatings and solvents";
    private const string Control = "Control equipment";

    public static IReadOnlyList<RecordTable> All { get; } =
    [
        new RecordTable<Fuel>
        {
            Key = "fuels",
            Group = Fuels,
            Title = "Fuels",
            Paper = "analysis",
            Help =
                "Each fuel that the facility burns, with its gross heating value and where that comes from. Its sulfur counts in a year without analyzed deliveries.",
        },
        new RecordTable<FuelBurned>
        {
            Key = "fuel-use",
            Group = Fuels,
            Title = "Monthly use",
            Help =
                "A row for each month, device and fuel; enter 0 for a month in which none was burned. Give a heating value (in the fuel's own unit) or sulfur only where the month's differs.",
        },
        new RecordTable<EmissionFactor>
        {
            Key = "factors",
            Group = Fuels,
            Title = "Emission factors",
            Help =
                "NOx for every device and fuel, and SO2 under the Acid Rain Deposition Act. For a factor such as 157S, enter 157 and tick “Times sulfur”. A month that a CEMS covers needs none.",
        },
        new RecordTable<FuelDelivery>
        {
            Key = "deliveries",
            Group = Fuels,
            Title = "Deliveries",
            Paper = "ticket or statement",
            Help =
                "Each shipment of liquid fuel or coal (Env-A 806.05). “Sulfur found” is the analysis: % by weight for a liquid, grains per 100 cubic feet for a gas, lb/MMBtu for coal.",
        },
        new RecordTable<FuelSupplier>
        {
            Key = "suppliers",
            Group = Fuels,
            Title = "Suppliers",
            Paper = "statement",
            Help = "A delivery without an analysis of its own must be traceable to its supplier (Env-A 806.05(a)(2)).",
        },
        new RecordTable<BlendPart>
        {
            Key = "blends",
            Group = Fuels,
            Title = "Blends",
            Paper = "calibration record",
            Help =
                "A row for each constituent of a batch, where a blend's sulfur is found by weight averaging (Env-A 806.02(b)(2) and (c)).",
        },
        new RecordTable<Material>
        {
            Key = "materials",
            Group = Coatings,
            Title = "Materials",
            Paper = "VOC data sheet",
            Help =
                "Coatings, inks and solvents. Volatiles are by weight, and the total includes water and exempt compounds. Enter a reformulated product as a new material.",
        },
        new RecordTable<DailyUse>
        {
            Key = "daily-use",
            Group = Coatings,
            Title = "Daily use",
            Help =
                "What each line used each day. Each day's weighted average is held to the line's VOC limit in lb/gal (Env-A 804.06, 804.08, 804.11).",
        },
        new RecordTable<MonthlyUse>
        {
            Key = "monthly-use",
            Group = Coatings,
            Title = "Monthly use",
            Help = "For materials that are not recorded by the day. Enter 0 for a month in which none was used.",
        },
        new RecordTable<FountainReading>
        {
            Key = "fountain-readings",
            Group = Coatings,
            Title = "Fountain solution",
            Help =
                "VOC once a shift or batch, and temperature once an operating day where a limit applies to it (Env-A 804.17).",
        },
        new RecordTable<ControlEfficiency>
        {
            Key = "efficiencies",
            Group = Control,
            Title = "Efficiencies",
            Paper = "report",
            Help =
                "Efficiencies come from the latest test cases. Enter here what was determined another way, or tested before RegWorkflow was in use.",
        },
        new RecordTable<ControlTime>
        {
            Key = "time-on-line",
            Group = Control,
            Title = "Time on line",
            Help = "The share of each month's operation for which the equipment was on line and operating.",
        },
        new RecordTable<StatedTotal>
        {
            Key = "earlier-years",
            Group = "Earlier years",
            Title = "Totals stated",
            Help =
                "Certifying a statement records its totals here. Add those of earlier statements to compare with them.",
        },
    ];

    public static RecordTable Get(string key) =>
        All.FirstOrDefault(table => table.Key == key) ?? throw new NotAllowedException();

    internal static RecordTable Of<T>()
        where T : InventoryRecord => All.Single(table => table.RecordType == typeof(T));

    internal static string Link<T>(int year, DateOnly? month = null, params Guid[] about)
        where T : InventoryRecord => Of<T>().Link(year, month, about);

    internal static IQueryable<T> RecordsOf<T>(this RegWorkflowDb db, Guid facilityId)
        where T : InventoryRecord => db.Set<T>().AsNoTracking().Where(record => record.FacilityId == facilityId);

    internal static async Task<List<T>> RecordsOfAsync<T>(this RegWorkflowDb db, Guid facilityId, int year)
        where T : DatedRecord =>
        [.. (await Of<T>().LoadAsync(db, facilityId, year, year)).Cast<T>().OrderBy(record => record.On)];
}
