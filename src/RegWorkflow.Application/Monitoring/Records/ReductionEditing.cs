using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Facilities;

namespace RegWorkflow.Application.Monitoring;

/// <summary>Settings hold for every quarter. A filed report stays as it is, and its case says if the figures now differ.</summary>
public sealed class ReductionEditing(Database database)
{
    public async Task SaveAsync(Actor actor, DeviceReduction typed)
    {
        await using var work = await database.BeginAsync(actor);
        var device = await work.Db.RequirePartAsync<Device>(actor, typed.Id, Permission.Manage);
        Entered.Needed<double>(typed.OperatingAbove, "Operating above");
        RequireWithin(typed.Fd, 1000, 100_000, "Fd");
        RequireWithin(typed.Fc, 100, 10_000, "Fc");
        RequireWithin(typed.MoisturePercent, 0, 99, "Moisture");
        await SaveAsync(work, typed, device, device.Id, device.Name);
    }

    public async Task SaveAsync(Actor actor, MonitorReduction typed)
    {
        await using var work = await database.BeginAsync(actor);
        var monitor = await work.Db.RequirePartAsync<CemsMonitor>(actor, typed.Id, Permission.Manage);
        Entered.Require(typed.DriftLimit is null or > 0, "Drift limit", "it must be above zero.");
        RequireWithin(typed.MolecularWeight, 1, 1000, "Molecular weight");
        RequireWithin(typed.AllowanceWindowMinutes, 6, 1440, "In any period of");
        Entered.Require(
            typed.AllowanceMinutes is null == typed.AllowanceWindowMinutes is null,
            "Minutes exempt",
            "give both the minutes and their period, or neither."
        );
        RequireWithin(typed.AllowanceMinutes, 1, typed.AllowanceWindowMinutes ?? 1, "Minutes exempt");
        RequireWithin(typed.AllowanceCeiling, 0, 100, "Up to an opacity of");
        await SaveAsync(work, typed, monitor, monitor.DeviceId, monitor.Name);
    }

    private static void RequireWithin(double? value, double least, double most, string label) =>
        Entered.Require(
            value is null || (value >= least && value <= most),
            label,
            $"enter a number from {Show.Number(least)} to {Show.Number(most)}."
        );

    private static async Task SaveAsync<T>(Work work, T typed, FacilityPart owner, Guid deviceId, string name)
        where T : FacilityPart
    {
        if (typed.FacilityId != owner.FacilityId)
        {
            throw new NotAllowedException();
        }

        var isFirst = typed.Version == Guid.Empty;
        await work.PutAsync(typed.Copy());
        MonitoringChanges.Watch(work, deviceId, DateTime.MinValue);
        work.Audit(
            owner.FacilityId,
            $"Changed the reduction settings of {name}",
            details: isFirst ? JsonColumns.Write(typed) : ""
        );
        await work.CommitAsync();
    }
}
