using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Data;

namespace RegWorkflow.Application.Facilities;

/// <summary>All that a facility's managers have described.</summary>
public sealed record FacilityDescription(
    Facility Facility,
    IReadOnlyList<Permit> Permits,
    IReadOnlyList<Contact> Contacts,
    IReadOnlyList<Device> Devices,
    IReadOnlyList<ControlEquipment> ControlEquipment,
    IReadOnlyList<CemsMonitor> Monitors,
    IReadOnlyList<EmissionLimit> Limits,
    bool HasOfficial
)
{
    /// <summary>What letters and reports would have to leave blank, each with the tab on which it is entered.</summary>
    public IEnumerable<(string Text, string Tab)> Gaps()
    {
        (bool Missing, string Text, string Tab)[] all =
        [
            (Devices.Count == 0, "Add the devices that are tested or monitored", "devices"),
            (
                Facility.Address.Length == 0 || Facility.OwnerName.Length == 0,
                "Enter the address and the owner",
                "details"
            ),
            (Permits.Count == 0, "Add the permit", "details"),
            (Lacks(ContactKind.Facility), "Name the facility's contact person", "contacts"),
            (Lacks(ContactKind.Agency), "Enter where submissions to the department go", "contacts"),
            (!HasOfficial, "Invite the responsible official, who certifies reports", "people"),
        ];
        return all.Where(gap => gap.Missing).Select(gap => (gap.Text, gap.Tab));
    }

    private bool Lacks(ContactKind kind) => Contacts.All(contact => contact.Kind != kind);
}

public sealed class FacilityQueries(Database database)
{
    public async Task<Slice<Facility>> ListAsync(Actor actor, Paging paging)
    {
        await using var db = database.Read();
        var visible = db.FacilitiesOf(actor, Permission.View);
        var facilities = db.Set<Facility>().Where(facility => visible.Contains(facility.Id));
        return await facilities.OrderBy(f => f.Name).ThenBy(f => f.Id).SliceAsync(paging);
    }

    public async Task<FacilityDescription> DescribeAsync(Actor actor, Guid facilityId)
    {
        await using var db = database.Read();
        await db.RequireAsync(actor, facilityId, Permission.View);
        return new(
            await db.Set<Facility>().SingleAsync(facility => facility.Id == facilityId),
            await Parts<Permit>().OrderBy(permit => permit.Number).ToListAsync(),
            await Parts<Contact>()
                .OrderBy(c => !c.IsPrimary)
                .ThenBy(c => c.Organization)
                .ThenBy(c => c.Name)
                .ToListAsync(),
            await Parts<Device>()
                .OrderBy(device => device.RetiredOn != null)
                .ThenBy(device => device.Name)
                .ToListAsync(),
            await Parts<ControlEquipment>().OrderBy(control => control.Name).ToListAsync(),
            await Parts<CemsMonitor>().OrderBy(monitor => monitor.Name).ToListAsync(),
            await Parts<EmissionLimit>().OrderBy(limit => limit.Pollutant).ThenBy(limit => limit.Id).ToListAsync(),
            await db.Set<Membership>().AnyAsync(m => m.FacilityId == facilityId && m.Role == Role.ResponsibleOfficial)
        );

        IQueryable<T> Parts<T>()
            where T : FacilityPart => db.Set<T>().Where(part => part.FacilityId == facilityId);
    }

    /// <summary>The description of the facility to which the device belongs.</summary>
    public async Task<FacilityDescription> DescribeByDeviceAsync(Actor actor, Guid deviceId)
    {
        await using var db = database.Read();
        var device = await db.Set<Device>().SingleOrDefaultAsync(d => d.Id == deviceId)
            ?? throw new NotAllowedException();
        return await DescribeAsync(actor, device.FacilityId);
    }
}
