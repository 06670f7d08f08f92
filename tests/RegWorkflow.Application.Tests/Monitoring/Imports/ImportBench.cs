using System.Globalization;
using System.Text;
using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Application.Monitoring;
using RegWorkflow.Application.Monitoring.Imports;
using RegWorkflow.Calculations.Reduction;

namespace RegWorkflow.Application.Tests.Monitoring.Imports;

/// <summary>A plant whose boiler has a NOx monitor, and short ways to import into it and look at the result.</summary>
internal sealed record ImportBench(TestApp App, TestPlant Plant, CemsMonitor Monitor) : IAsyncDisposable
{
    public static readonly DateTime Day = new(2026, 7, 14);

    public Channel NOx => new(Monitor.Id, Quantity.Reading);

    public Importer Importer => App.Get<Importer>();

    public ImportHistory History => App.Get<ImportHistory>();

    public ImportMapping Mapping =>
        new()
        {
            Marks = StampMark.Start,
            Clock = FileClock.StandardTime,
            Columns = [new("NOx", NOx)],
        };

    public static async Task<ImportBench> StartAsync()
    {
        var app = await TestApp.StartAsync();
        var plant = await TestPlant.AddAsync(app);
        return new(
            app,
            plant,
            await app.AddAsync(
                new CemsMonitor
                {
                    FacilityId = plant.Id,
                    DeviceId = plant.Boiler.Id,
                    Name = "NOx analyzer",
                    Parameter = Pollutants.NOx,
                    Unit = "ppm",
                    Span = 100,
                    Specification = "PS-2",
                }
            )
        );
    }

    /// <summary>A row for each value, a minute apart.</summary>
    public static string Minutes(DateTime first, params IEnumerable<double> values) =>
        "Time,NOx\n"
        + string.Concat(
            values.Select(
                (value, row) =>
                    string.Create(
                        CultureInfo.InvariantCulture,
                        $"{first.AddMinutes(row):yyyy-MM-dd HH:mm},{(double.IsNaN(value) ? "" : value)}\n"
                    )
            )
        );

    public ImportFile File(string text, string name = "data.csv") =>
        new(Plant.Id, name, new MemoryStream(Encoding.UTF8.GetBytes(text)));

    public Task<ImportOutcome> ImportAsync(
        string text,
        ImportMapping? mapping = null,
        OverlapChoice overlap = OverlapChoice.Ask,
        string name = "data.csv"
    ) => Importer.ImportAsync(Plant.Manager, File(text, name), mapping ?? Mapping, overlap);

    /// <summary>As at the page, when the user accepts all that is suggested.</summary>
    public async Task<ImportMapping> SuggestedAsync(string text, ImportKind kind = ImportKind.Readings)
    {
        var survey = await Importer.SurveyAsync(Plant.Manager, File(text), Mapping with { Kind = kind });
        return (await Importer.PreviewAsync(Plant.Manager, File(text), survey.Suggested)).Contents.Mapping;
    }

    public Task UndoAsync(ImportOutcome outcome) => History.UndoAsync(Plant.Manager, outcome.Import!.Id, "A test");

    public async Task<MinuteSeries> StoredAsync(DateTime first, int minutes, Channel? channel = null)
    {
        await using var db = App.Read();
        var period = new Period(first, first.AddMinutes(minutes));
        var days = await ReadingStore.LoadAsync(db, channel ?? NOx, new(first.Date, period.End.Date.AddDays(1)));
        return new(period, days.Values[days.Period.MinutesIn(period)], days.Statuses[days.Period.MinutesIn(period)]);
    }

    public async Task<IEnumerable<double>> ValuesAsync(DateTime first, int minutes, Channel? channel = null) =>
        (await StoredAsync(first, minutes, channel)).Values;

    public async Task AssertNothingStoredAsync()
    {
        await using var db = App.Read();
        Assert.Empty((await History.ListAsync(Actor.System, Plant.Id, new())).Items);
        Assert.Empty(await ReadingStore.ExtentsAsync(db, Plant.Boiler.Id));
        Assert.Empty(
            Directory
                .GetFiles(App.Folder.Root, "*", SearchOption.AllDirectories)
                .Where(path =>
                    path.StartsWith(App.Folder.Files, StringComparison.Ordinal)
                    || path.StartsWith(App.Folder.Scratch, StringComparison.Ordinal)
                )
                .ToList()
        );
    }

    public ValueTask DisposeAsync() => App.DisposeAsync();
}
