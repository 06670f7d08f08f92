using System.Globalization;
using System.Text;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Application.Monitoring;
using RegWorkflow.Application.Monitoring.Imports;
using RegWorkflow.Calculations.Reduction;

namespace RegWorkflow.Application.Tests.Monitoring;

/// <summary>A boiler with a NOx monitor, in the first days after the fourth quarter of 2026, which has 2,208 hours.</summary>
internal sealed record MonitoredBoiler(TestApp App, TestPlant Plant, CemsMonitor Nox) : IAsyncDisposable
{
    public static readonly CalendarQuarter Q4 = new(2026, 4);

    public Guid Id => Plant.Boiler.Id;

    public static async Task<MonitoredBoiler> StartAsync()
    {
        var app = await TestApp.StartAsync();
        var plant = await TestPlant.AddAsync(app);
        return new(app, plant, await AddMonitorAsync(app, plant, Pollutants.NOx, "ppm", "PS-2"));
    }

    /// <summary>An hour of 2026.</summary>
    public static DateTime At(int month, int day, int hour = 0) => new(2026, month, day, hour, 0, 0);

    public static Period Hours(DateTime start, double count) => new(start, start.AddHours(count));

    public Task<CemsMonitor> AddMonitorAsync(string parameter, string unit, string specification) =>
        AddMonitorAsync(App, Plant, parameter, unit, specification);

    public Task<EmissionLimit> AddLimitAsync(
        double value,
        LimitUnit unit,
        Averaging averaging,
        int? length,
        string pollutant = Pollutants.NOx,
        double? oxygen = null
    ) =>
        App.AddAsync(
            new EmissionLimit
            {
                FacilityId = Plant.Id,
                DeviceId = Id,
                Pollutant = pollutant,
                Value = value,
                Unit = unit,
                Averaging = averaging,
                AveragingLength = length,
                ReferenceOxygen = oxygen,
            }
        );

    /// <summary>Imports one channel. A cell is a number, or MNT, CAL or AUD, or a number followed by S for a substitute.</summary>
    public async Task ImportAsync(
        Guid ownerId,
        Quantity quantity,
        Period period,
        Func<DateTime, string> cell,
        int minutes = 60
    )
    {
        var text = new StringBuilder("Time,Value,Status\n");
        for (var time = period.Start; time < period.End; time = time.AddMinutes(minutes))
        {
            var written = cell(time);
            var cells =
                char.IsLetter(written[0]) ? $"0,{written}"
                : written[^1] == 'S' ? $"{written[..^1]},SUB"
                : $"{written},OK";
            text.Append(CultureInfo.InvariantCulture, $"{time:s},{cells}\n");
        }

        await using var content = new MemoryStream(Encoding.UTF8.GetBytes(text.ToString()));
        await App.Get<Importer>()
            .ImportAsync(
                Plant.Manager,
                new(Plant.Id, $"{quantity}.csv", content),
                new()
                {
                    Marks = StampMark.Start,
                    Clock = FileClock.StandardTime,
                    IntervalSeconds = minutes * 60,
                    Columns = [new("Value", new(ownerId, quantity)) { StatusHeading = "Status" }],
                    Statuses = new Dictionary<string, ReadingStatus>
                    {
                        ["OK"] = ReadingStatus.Valid,
                        ["MNT"] = ReadingStatus.Maintenance,
                        ["CAL"] = ReadingStatus.Calibration,
                        ["AUD"] = ReadingStatus.Audit,
                        ["SUB"] = ReadingStatus.Substitute,
                    },
                }
            );
    }

    /// <summary>The boiler runs throughout, and its monitor gives these hours.</summary>
    public async Task RunAsync(Func<DateTime, string> nox, Period? period = null, Quantity quantity = Quantity.Reading)
    {
        await ImportAsync(Id, Quantity.Operating, period ?? Q4.Period, _ => "1");
        await ImportAsync(Nox.Id, quantity, period ?? Q4.Period, nox);
    }

    public Task LogAsync(
        LogKind kind,
        Period period,
        double? value = null,
        DateTime? like = null,
        Guid? monitorId = null
    ) =>
        App.Get<MonitoringLog>()
            .AddAsync(
                Plant.Manager,
                Id,
                new NewLogEntry
                {
                    MonitorId = monitorId ?? Nox.Id,
                    Kind = kind,
                    Start = period.Start,
                    End = period.End,
                    Value = value,
                    Like = like,
                    Reason = "As the operator's log shows",
                }
            );

    public Task CheckAsync(DateTime completed, double drift) =>
        App.Get<DriftChecks>()
            .AddAsync(
                Plant.Manager,
                Nox.Id,
                new NewDriftCheck
                {
                    Completed = completed,
                    ZeroReference = 0,
                    ZeroResponse = 0,
                    HighReference = 90,
                    HighResponse = 90 + drift,
                }
            );

    public async Task SetAsync(Action<MonitorReduction> change, CemsMonitor? monitor = null)
    {
        var settings = (await ReduceAsync()).Monitors.Single(each => each.Monitor.Id == (monitor ?? Nox).Id).Settings;
        change(settings);
        await App.Get<ReductionEditing>().SaveAsync(Plant.Manager, settings);
    }

    public Task<QuarterView> ViewAsync(CalendarQuarter? quarter = null) =>
        App.Get<MonitoringReview>().QuarterAsync(Plant.Viewer, Id, quarter ?? Q4);

    public async Task<DeviceQuarter> ReduceAsync(CalendarQuarter? quarter = null) => (await ViewAsync(quarter)).Reduced;

    public async Task<MonitorQuarter> NoxAsync(CalendarQuarter? quarter = null) =>
        (await ReduceAsync(quarter)).Monitors.Single(each => each.Monitor.Id == Nox.Id);

    public async Task ExplainAllAsync(Cause cause) =>
        await App.Get<Causes>().ExplainAsync(Plant.Manager, [.. (await ReduceAsync()).Incidents], cause);

    public ValueTask DisposeAsync() => App.DisposeAsync();

    private static Task<CemsMonitor> AddMonitorAsync(
        TestApp app,
        TestPlant plant,
        string parameter,
        string unit,
        string specification
    ) =>
        app.AddAsync(
            new CemsMonitor
            {
                FacilityId = plant.Id,
                DeviceId = plant.Boiler.Id,
                Name = parameter,
                Parameter = parameter,
                Unit = unit,
                Span = 100,
                Specification = specification,
            }
        );
}
