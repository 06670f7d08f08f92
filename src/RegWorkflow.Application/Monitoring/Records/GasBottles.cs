using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Facilities;

namespace RegWorkflow.Application.Monitoring;

public sealed class GasBottles(Database database)
{
    public async Task SaveAsync(Actor actor, GasBottle typed)
    {
        await using var work = await database.BeginAsync(actor);
        var monitor = await work.Db.RequirePartAsync<CemsMonitor>(actor, typed.MonitorId, Permission.Edit);
        var stored = await work.Db.FindAsync<GasBottle>(typed.Id);
        if (typed.FacilityId != monitor.FacilityId || (stored is not null && stored.MonitorId != monitor.Id))
        {
            throw new NotAllowedException();
        }

        var bottle = typed.Copy();
        bottle.Cylinder = Typed.Required(bottle.Cylinder, "Cylinder number");
        Entered.Require(
            Entered.Needed(bottle.Concentration, "Concentration") >= 0,
            "Concentration",
            "it cannot be negative."
        );
        Entered.Needed(bottle.InstalledOn, "Installed");
        Entered.Needed(bottle.ExpiresOn, "Expires");
        if (stored is not null)
        {
            await RecordUseAsync(work, monitor, stored);
        }

        await RecordUseAsync(work, monitor, bottle);
        await work.PutAsync(bottle);
        work.Audit(
            monitor.FacilityId,
            $"{(stored is null ? "Added" : "Changed")} the gas bottle {bottle.Cylinder} of {monitor.Name}"
        );
        await work.CommitAsync();
    }

    public async Task RemoveAsync(Actor actor, Guid bottleId)
    {
        await using var work = await database.BeginAsync(actor);
        var bottle = await work.Db.RequirePartAsync<GasBottle>(actor, bottleId, Permission.Manage);
        var monitor = await work.Db.Set<CemsMonitor>().SingleAsync(each => each.Id == bottle.MonitorId);
        await RecordUseAsync(work, monitor, bottle);
        work.Db.Remove(bottle);
        work.Audit(
            monitor.FacilityId,
            $"Removed the gas bottle {bottle.Cylinder} of {monitor.Name}",
            details: $"{Show.Number(bottle.Concentration)} {monitor.Unit}, installed {Show.PaddedDate(bottle.InstalledOn)}, expires {Show.PaddedDate(bottle.ExpiresOn)}"
        );
        await work.CommitAsync();
    }

    /// <summary>A bottle stands in every report from its installation to that of the next.</summary>
    private static async Task RecordUseAsync(Work work, CemsMonitor monitor, GasBottle bottle)
    {
        var next = await work
            .Db.Set<GasBottle>()
            .Where(other =>
                other.MonitorId == monitor.Id
                && other.Level == bottle.Level
                && other.Id != bottle.Id
                && other.InstalledOn > bottle.InstalledOn
            )
            .MinAsync(other => other.InstalledOn);
        await MonitoringChanges.RecordAsync(
            work,
            monitor.DeviceId,
            new(
                bottle.InstalledOn!.Value.ToDateTime(TimeOnly.MinValue),
                next?.ToDateTime(TimeOnly.MaxValue) ?? DateTime.MaxValue
            )
        );
    }
}
