using System.Text;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Examples;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Application.Monitoring.Imports;
using RegWorkflow.Calculations.InstrumentalMethods;
using RegWorkflow.Calculations.Reduction;

namespace RegWorkflow.Application.Monitoring;

/// <summary>The monitored boiler's minutes since the start of the previous quarter, which lacks one cause before it can be filed.</summary>
internal sealed class ExampleMonitoring(
    Database database,
    Importer importer,
    ImportProfiles profiles,
    ReductionEditing settings,
    DriftChecks checks,
    GasBottles bottles,
    MonitoringLog log,
    Causes causes,
    MonitoringReview review
) : IExamplePart
{
    public int Order => 20;

    public async Task AddAsync(ExampleFacility example)
    {
        await using var db = database.Read();
        var (manager, facilityId) = (example.Manager, example.FacilityId);
        var boiler = await db.Set<Device>()
            .SingleAsync(device => device.FacilityId == facilityId && device.Name == ExamplePlant.MonitoredBoiler);
        var monitors = await db.Set<CemsMonitor>()
            .Where(monitor => monitor.DeviceId == boiler.Id)
            .ToDictionaryAsync(monitor => monitor.Parameter);
        var quarter = CalendarQuarter.Of(example.Today).Plus(-1);
        var data = new ExampleReadings(new(quarter.Period.Start, example.Today.ToDateTime(TimeOnly.MinValue)));

        await settings.SaveAsync(
            manager,
            new DeviceReduction
            {
                Id = boiler.Id,
                FacilityId = facilityId,
                Fuel = Fuel.NaturalGas,
            }
        );
        await using var content = new MemoryStream(Encoding.ASCII.GetBytes(data.Csv()));
        var mapping = new ImportMapping
        {
            Marks = StampMark.Start,
            Clock = FileClock.StandardTime,
            Columns =
            [
                new(ExampleReadings.HeatInput, new(boiler.Id, Quantity.HeatInput)),
                .. monitors.Values.Select(monitor => new ColumnMapping(
                    monitor.Parameter,
                    new(monitor.Id, Quantity.Reading)
                )
                {
                    StatusHeading = monitor.Parameter == Pollutants.Opacity ? "Opacity status" : "Gas status",
                }),
            ],
            Statuses = new Dictionary<string, ReadingStatus>
            {
                ["OK"] = ReadingStatus.Valid,
                ["CAL"] = ReadingStatus.Calibration,
                ["MNT"] = ReadingStatus.Maintenance,
            },
        };
        await importer.ImportAsync(manager, new(facilityId, "example-boiler-1-minutes.csv", content), mapping);
        await profiles.SaveAsync(manager, facilityId, "Example data system", mapping);

        foreach (var monitor in monitors.Values)
        {
            await checks.AddAsync(manager, monitor.Id, data.ChecksOf(monitor));
        }

        await BottleAsync(Pollutants.NOx, "EX-0987", 181.2, -70);
        await BottleAsync(Pollutants.NOx, "EX-1104", 180.4, 49);
        await BottleAsync(Pollutants.CO, "EX-1310", 451, -20);
        await BottleAsync(Pollutants.O2, "EX-2207", 20.9, -110);
        await log.AddAsync(
            manager,
            boiler.Id,
            new NewLogEntry
            {
                Kind = LogKind.Startup,
                Start = data.Outage.End,
                End = data.Outage.End.AddHours(3),
                Reason = "Cold start after the annual inspection",
                CorrectiveAction = "None: the written start-up procedure was followed",
            }
        );

        var incidents = (await review.QuarterAsync(manager, boiler.Id, quarter)).Reduced.Incidents.ToList();
        await ExplainAsync(
            IncidentKind.Inoperative,
            new("The sample pump failed", "Replaced the pump's diaphragm")
            {
                OfDowntime = DowntimeCause.MonitorMalfunction,
            }
        );
        await ExplainAsync(
            IncidentKind.OutOfControl,
            new("The NOx analyzer's ozone generator weakened", "Replaced it and recalibrated")
            {
                OfDowntime = DowntimeCause.MonitorMalfunction,
            }
        );

        Task ExplainAsync(IncidentKind kind, Cause cause) =>
            causes.ExplainAsync(manager, incidents.FindAll(incident => incident.Kind == kind), cause);

        Task BottleAsync(string gas, string cylinder, double concentration, int day) =>
            bottles.SaveAsync(
                manager,
                new()
                {
                    FacilityId = facilityId,
                    MonitorId = monitors[gas].Id,
                    Cylinder = cylinder,
                    Concentration = concentration,
                    InstalledOn = quarter.FirstDay.AddDays(day),
                    ExpiresOn = quarter.FirstDay.AddDays(day).AddYears(3),
                }
            );
    }
}
