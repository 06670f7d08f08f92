using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Facilities;

namespace RegWorkflow.Application.Monitoring;

/// <summary>A <see cref="DriftCheck"/> as it is typed.</summary>
public sealed record NewDriftCheck
{
    public DateTime? Completed { get; set; }
    public double? ZeroReference { get; set; }
    public double? ZeroResponse { get; set; }
    public double? HighReference { get; set; }
    public double? HighResponse { get; set; }
}

public sealed class DriftChecks(Database database)
{
    /// <summary>Adds all of them or none.</summary>
    public async Task AddAsync(Actor actor, Guid monitorId, params IEnumerable<NewDriftCheck> checks)
    {
        await using var work = await database.BeginAsync(actor);
        var monitor = await work.Db.RequirePartAsync<CemsMonitor>(actor, monitorId, Permission.Edit);
        var taken = await work
            .Db.Set<DriftCheck>()
            .Where(check => check.MonitorId == monitorId && check.VoidedBecause == null)
            .Select(check => check.Completed)
            .ToHashSetAsync();
        foreach (var typed in checks)
        {
            var check = new DriftCheck
            {
                FacilityId = monitor.FacilityId,
                MonitorId = monitorId,
                Completed = Entered.Needed(typed.Completed, "Completed"),
                ZeroReference = Entered.Needed(typed.ZeroReference, "Zero reference"),
                ZeroResponse = Entered.Needed(typed.ZeroResponse, "Zero response"),
                HighReference = Entered.Needed(typed.HighReference, "High reference"),
                HighResponse = Entered.Needed(typed.HighResponse, "High response"),
            };
            Entered.Require(
                check.HighReference > check.ZeroReference,
                "High reference",
                "it must be above the zero reference."
            );
            Entered.Require(
                taken.Add(check.Completed),
                "Completed",
                $"{monitor.Name} has a check at {Show.PaddedTime(check.Completed)} already."
            );
            await MonitoringChanges.RecordAsync(
                work,
                monitor.DeviceId,
                new(check.Completed, check.Completed.AddMinutes(1))
            );
            work.Db.Add(check);
            work.Audit(
                monitor.FacilityId,
                $"Entered the daily check of {monitor.Name} at {Show.PaddedTime(check.Completed)}"
            );
        }

        await work.CommitHousekeepingAsync();
    }

    public async Task VoidAsync(Actor actor, Guid checkId, string reason)
    {
        await using var work = await database.BeginAsync(actor);
        var check = await work.Db.RequirePartAsync<DriftCheck>(actor, checkId, Permission.Manage);
        var monitor = await work.Db.Set<CemsMonitor>().SingleAsync(each => each.Id == check.MonitorId);
        Entered.Require(check.VoidedBecause is null, "Check", "it is void already.");
        await MonitoringChanges.RecordAsync(
            work,
            monitor.DeviceId,
            new(check.Completed, check.Completed.AddMinutes(1))
        );
        check.VoidedBecause = Entered.Needed(reason, "Reason");
        work.Audit(check.FacilityId, $"Voided the daily check of {monitor.Name} at {Show.PaddedTime(check.Completed)}");
        await work.CommitAsync();
    }
}
