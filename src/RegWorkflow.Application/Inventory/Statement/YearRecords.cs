using RegWorkflow.Application.Data;
using RegWorkflow.Application.Duties;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Application.Monitoring;

namespace RegWorkflow.Application.Inventory;

/// <summary>All that one facility has on record for one year.</summary>
internal sealed class YearRecords
{
    public required int Year { get; init; }

    public required DateOnly Today { get; init; }

    public required RecordNames Names { get; init; }

    public required IReadOnlyList<Permit> Permits { get; init; }

    public required IReadOnlyList<EmissionLimit> Limits { get; init; }

    public required IReadOnlyList<FuelBurned> Burned { get; init; }

    public required IReadOnlyList<EmissionFactor> Factors { get; init; }

    public required IReadOnlyList<FuelDelivery> Deliveries { get; init; }

    public required IReadOnlyList<BlendPart> Blends { get; init; }

    public required IReadOnlyList<MaterialUse> Used { get; init; }

    public required IReadOnlyList<ControlTime> Times { get; init; }

    public required IReadOnlyList<Determination> Efficiencies { get; init; }

    public required IReadOnlyList<ControlEfficiency> Entered { get; init; }

    public required IReadOnlyList<MonthlyMass> Monitored { get; init; }

    /// <summary>The devices whose interview says that they are not in the statement.</summary>
    public required IReadOnlyList<Guid> LeftOut { get; init; }

    /// <summary>The devices that were in service at some time in the year, or have records in it.</summary>
    public IEnumerable<Device> Devices =>
        Names.Devices.Where(device =>
            (!LeftOut.Contains(device.Id) && MonthsInService(device).Any()) || HasRecords(device)
        );

    public bool HasRecords(Device device) =>
        Burned.Any(use => use.DeviceId == device.Id) || Used.Any(use => use.DeviceId == device.Id);

    /// <summary>The months that need a record: those that are over and in which it was in service, and any that has one.</summary>
    public IEnumerable<DateOnly> MonthsInService(Device device)
    {
        var recorded = Burned
            .Where(use => use.DeviceId == device.Id)
            .Select(use => use.On.Month)
            .Concat(Used.Where(use => use.DeviceId == device.Id).Select(use => use.On.Month))
            .ToHashSet();
        return Months
            .Of(Year)
            .Where(month =>
                recorded.Contains(month.Month)
                || (month.MonthEnd() < Today && !(device.StartedOn > month.MonthEnd()) && !(device.RetiredOn < month))
            );
    }

    /// <summary>Item 3 of every form: "Boiler 1, permit TV-1".</summary>
    public string NameAndPermit(Device device) =>
        Permits
            .Where(permit => device.PermitId is null || permit.Id == device.PermitId)
            .Select(permit => permit.Number)
            .ToList()
            is [_, ..] numbers
            ? $"{device.Name}, permit {string.Join(", ", numbers)}"
            : device.Name;

    public static async Task<YearRecords> LoadAsync(
        RegWorkflowDb db,
        Guid facilityId,
        int year,
        DateTimeOffset now,
        MassTotals monitors,
        ControlTests tests
    )
    {
        var names = await RecordNames.LoadAsync(db, facilityId);
        var entered = await db.RecordsOf<ControlEfficiency>(facilityId).OrderBy(entry => entry.From).ToListAsync();
        return new()
        {
            Year = year,
            Today = (await db.Set<Facility>().AsNoTracking().SingleAsync(facility => facility.Id == facilityId)).DayAt(
                now
            ),
            Names = names,
            Permits = await db.Set<Permit>()
                .AsNoTracking()
                .Where(permit => permit.FacilityId == facilityId)
                .OrderBy(permit => permit.Number)
                .ToListAsync(),
            Limits = await db.Set<EmissionLimit>()
                .AsNoTracking()
                .Where(limit => limit.FacilityId == facilityId)
                .ToListAsync(),
            Burned = await db.RecordsOfAsync<FuelBurned>(facilityId, year),
            Factors = await db.RecordsOf<EmissionFactor>(facilityId).ToListAsync(),
            Deliveries = await db.RecordsOfAsync<FuelDelivery>(facilityId, year),
            Blends = await db.RecordsOfAsync<BlendPart>(facilityId, year),
            Used =
            [
                .. await db.RecordsOfAsync<DailyUse>(facilityId, year),
                .. await db.RecordsOfAsync<MonthlyUse>(facilityId, year),
            ],
            Times = await db.RecordsOfAsync<ControlTime>(facilityId, year),
            Entered = entered,
            LeftOut = await db.Set<DeviceAnswers>()
                .Where(a => a.FacilityId == facilityId && !a.IsInEmissionStatement)
                .Select(a => a.DeviceId)
                .ToListAsync(),
            Efficiencies =
            [
                .. entered.SelectMany(entry => Determination.Of(entry, year)),
                .. await tests.FindAsync(db, names.Controls),
            ],
            Monitored = await monitors.OfYearAsync(db, facilityId, year),
        };
    }
}
