using RegWorkflow.Application.Data;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Application.Obligations;
using RegWorkflow.Processes;

namespace RegWorkflow.Application.Cases;

/// <summary>The facility around a case. Monitors, limits and controls are its device's, or all where it has none.</summary>
internal sealed record CaseSetting(
    Facility Facility,
    Device? Device,
    DateTimeOffset Now,
    WorkingDays WorkingDays,
    IReadOnlyList<Device> Devices,
    IReadOnlyList<Contact> Contacts,
    IReadOnlyList<Permit> Permits,
    IReadOnlyList<CemsMonitor> Monitors,
    IReadOnlyList<EmissionLimit> Limits,
    IReadOnlyList<ControlEquipment> Controls
)
{
    public DateOnly Today => Facility.DayAt(Now);

    /// <summary>The device's own permit where it names one, or else all of the facility's.</summary>
    public IEnumerable<Permit> GoverningPermits =>
        Permits.Where(permit => Device?.PermitId is not { } id || permit.Id == id);

    public Contact? Primary(ContactKind kind) =>
        Contacts.Where(c => c.Kind == kind).MaxBy(contact => contact.IsPrimary);

    public static async Task<CaseSetting> LoadAsync(RegWorkflowDb db, Case of, DateTimeOffset now)
    {
        var facility = await db.Set<Facility>().AsNoTracking().SingleAsync(f => f.Id == of.FacilityId);
        var id = of.DeviceId;
        var devices = await Parts<Device>().OrderBy(d => d.Name).ToListAsync();
        var device = id is null
            ? null
            : devices.Find(d => d.Id == id)
                ?? throw new RefusedException("The device is not one of this facility's.", "device");
        var controls = await Parts<ControlEquipment>().OrderBy(control => control.Name).ToListAsync();
        return new(
            facility,
            device,
            now,
            await HolidayList.WorkingDaysAsync(db),
            devices,
            await Parts<Contact>().OrderBy(contact => contact.Name).ToListAsync(),
            await Parts<Permit>().OrderBy(permit => permit.Number).ToListAsync(),
            await Parts<CemsMonitor>().Where(m => id == null || m.DeviceId == id).OrderBy(m => m.Name).ToListAsync(),
            await Parts<EmissionLimit>()
                .Where(l => id == null || l.DeviceId == id)
                .OrderBy(l => l.Pollutant)
                .ThenBy(l => l.Id)
                .ToListAsync(),
            controls.FindAll(control => id is null || control.DeviceIds.Contains(id.Value))
        );

        IQueryable<T> Parts<T>()
            where T : FacilityPart => db.Set<T>().AsNoTracking().Where(part => part.FacilityId == of.FacilityId);
    }
}
