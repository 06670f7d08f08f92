using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Data;

namespace RegWorkflow.Application.Facilities;

/// <summary>Changes a facility's description. What is handed in stays as it is, so that a refused form can be sent again.</summary>
public sealed class FacilityEditing
{
    private readonly Database _database;
    private readonly IEnumerable<IFacilityObserver> _observers;

    internal FacilityEditing(Database database, IEnumerable<IFacilityObserver> observers) =>
        (_database, _observers) = (database, observers);

    /// <summary>Whoever adds a facility becomes its first manager and its contact person.</summary>
    /// <param name="certifies">Whether they are also its responsible official.</param>
    public async Task<Facility> AddAsync(
        Actor actor,
        Facility described,
        string permitNumber = "",
        bool certifies = false
    )
    {
        await using var work = await _database.BeginAsync(actor);
        await work.Db.RequireAdministratorAsync(actor);
        var facility = await NewFacility.AddAsync(work, described);
        await NewFacility.FillAsync(work, facility, permitNumber, certifies);
        await TellAsync(work, facility.Id, null);
        await work.CommitAsync();
        return facility;
    }

    public async Task SaveAsync(Actor actor, Facility edited)
    {
        await using var work = await _database.BeginAsync(actor);
        await work.Db.RequireAsync(actor, edited.Id, Permission.Manage);
        var facility = await work.PutAsync(await FacilityChecks.TidyAsync(work, edited));
        work.Audit(facility.Id, $"Changed the details of {facility.Name}");
        await TellAsync(work, facility.Id, null);
        await work.CommitAsync();
    }

    /// <summary>Adds or changes a permit, contact, device, control equipment, monitor or emission limit.</summary>
    public async Task<T> SavePartAsync<T>(Actor actor, T edited)
        where T : FacilityPart
    {
        await using var work = await _database.BeginAsync(actor);
        await work.Db.RequireAsync(actor, edited.FacilityId, Permission.Manage);
        var before = await FindAsync(work, edited);
        var part = await work.PutAsync(await PartChecks.TidyAsync(work.Db, edited));
        if (part is Contact contact)
        {
            await KeepOnePrimaryAsync(work, contact);
        }

        work.Audit(part.FacilityId, $"{(before is null ? "Added" : "Changed")} {await NameOfAsync(work, part)}");
        await TellAsync(work, part.FacilityId, part);
        await work.CommitAsync();
        return part;
    }

    /// <summary>Removes what was entered by mistake. What any record refers to stays.</summary>
    public async Task RemovePartAsync<T>(Actor actor, T shown)
        where T : FacilityPart
    {
        await using var work = await _database.BeginAsync(actor);
        await work.Db.RequireAsync(actor, shown.FacilityId, Permission.Manage);
        var part = await FindAsync(work, shown)
            ?? throw new ConflictException("Someone else has removed this already.");
        Work.RequireUnchanged(part, shown.Version);
        var name = await NameOfAsync(work, part);
        var advice = part is Device ? " If it is no longer in use, enter the day it was retired." : "";
        var inUse = new RefusedException($"Other records refer to {name}, so it cannot be removed.{advice}");
        if (await IsNamedElsewhereAsync(work.Db, part))
        {
            throw inUse;
        }

        foreach (var observer in _observers)
        {
            await observer.RemovingAsync(work, part);
        }

        try
        {
            await work.Db.SaveChangesAsync();
            work.Db.Remove(part);
            await work.Db.SaveChangesAsync();
        }
        catch (DbUpdateException)
        {
            throw inUse;
        }

        work.Audit(part.FacilityId, $"Removed {name}");
        await TellAsync(work, part.FacilityId, part);
        await work.CommitAsync();
    }

    private static async Task<T?> FindAsync<T>(Work work, T part)
        where T : FacilityPart
    {
        var stored = await work.Db.Set<T>().FindAsync(part.Id);
        return stored is null || stored.FacilityId == part.FacilityId ? stored : throw new NotAllowedException();
    }

    // These references stand in JSON, where no foreign key guards them.
    private static async Task<bool> IsNamedElsewhereAsync(RegWorkflowDb db, FacilityPart part)
    {
        var facts = await db.Set<Case>().Where(c => c.FacilityId == part.FacilityId).Select(c => c.Facts).ToListAsync();
        var controls = await db.Set<ControlEquipment>().Where(c => c.FacilityId == part.FacilityId).ToListAsync();
        return controls.Any(control => control.DeviceIds.Contains(part.Id))
            || facts.Any(ofCase =>
                ofCase.Values.Any(value => value.Contains($"{part.Id}", StringComparison.OrdinalIgnoreCase))
            );
    }

    private static async Task KeepOnePrimaryAsync(Work work, Contact saved)
    {
        var others = await work
            .Db.Set<Contact>()
            .Where(c => c.FacilityId == saved.FacilityId && c.Kind == saved.Kind && c.Id != saved.Id && c.IsPrimary)
            .ToListAsync();
        saved.IsPrimary |= others.Count == 0;
        others.ForEach(other => other.IsPrimary = !saved.IsPrimary);
    }

    private static async Task<string> NameOfAsync(Work work, FacilityPart part) =>
        part switch
        {
            Permit permit => $"the permit {permit.Number}",
            Contact contact => $"the contact {contact}",
            Device device => $"the device {device.Name}",
            ControlEquipment control => $"the control equipment {control.Name}",
            CemsMonitor monitor => $"the monitor {monitor.Name}",
            EmissionLimit limit => $"the limit of {(await work.Db.FindAsync<Device>(limit.DeviceId))?.Name} ({limit})",
            _ => throw new NotSupportedException(part.GetType().Name),
        };

    private async Task TellAsync(Work work, Guid facilityId, FacilityPart? part)
    {
        await work.Db.SaveChangesAsync();
        var facility = await work.Db.Set<Facility>().SingleAsync(f => f.Id == facilityId);
        foreach (var observer in _observers)
        {
            await observer.ChangedAsync(work, facility, part);
        }
    }
}
