using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Processes;

namespace RegWorkflow.Application.Cases;

/// <summary>What a field of one of the <see cref="ReferenceFields"/> types can refer to.</summary>
public sealed class CaseChoices(Database database)
{
    private const int MostCases = 200;

    /// <param name="owner">The case whose field it is; it may still be a plan that was never stored.</param>
    public async Task<IReadOnlyList<FieldOption>> ListAsync(Actor actor, Case owner, FieldDefinition field)
    {
        await using var db = database.Read();
        if (
            !await db.CasesOf(actor, Permission.View)
                .AnyAsync(c => c.Id == owner.Id && c.FacilityId == owner.FacilityId)
        )
        {
            await db.RequireAsync(actor, owner.FacilityId, Permission.View);
        }

        switch (field.Type)
        {
            case ReferenceFields.Contact:
                var kind = ReferenceFields.KindOf(field);
                var contacts = await db.Set<Contact>()
                    .Where(contact => contact.FacilityId == owner.FacilityId && (kind == null || contact.Kind == kind))
                    .OrderByDescending(contact => contact.IsPrimary)
                    .ToListAsync();
                return [.. contacts.Select(contact => new FieldOption($"{contact.Id}", contact.ToString()))];
            case ReferenceFields.Device:
                var devices = await db.Set<Device>()
                    .Where(d => d.FacilityId == owner.FacilityId)
                    .OrderBy(d => d.Name)
                    .ToListAsync();
                return [.. devices.Select(device => new FieldOption($"{device.Id}", device.Name))];
            case ReferenceFields.Monitor:
                var monitors = await db.Set<CemsMonitor>()
                    .Where(m =>
                        m.FacilityId == owner.FacilityId && (owner.DeviceId == null || m.DeviceId == owner.DeviceId)
                    )
                    .OrderBy(monitor => monitor.Name)
                    .ToListAsync();
                return [.. monitors.Select(monitor => new FieldOption($"{monitor.Id}", monitor.Name))];
            default:
                var processId = field.Of ?? owner.ProcessId;
                var cases = await db.CasesOf(actor, Permission.View)
                    .Where(c => c.FacilityId == owner.FacilityId && c.ProcessId == processId)
                    .Where(c => c.Id != owner.Id && c.Status != CaseStatus.Cancelled)
                    .OrderByDescending(c => c.Number)
                    .Take(MostCases)
                    .ToListAsync();
                return [.. cases.Select(c => new FieldOption($"{c.Id}", c.ToString()))];
        }
    }
}
