using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Data;
using RegWorkflow.Calculations.Reduction;

namespace RegWorkflow.Application.Monitoring;

/// <summary>The gate for every change to a device's monitoring data.</summary>
internal static class MonitoringChanges
{
    /// <summary>Refuses a change to a filed quarter. Notices and availability plans follow at the next sweep.</summary>
    public static async Task RecordAsync(Work work, Guid deviceId, Period changed)
    {
        var (start, end) = changed;
        var filed = await work
            .Db.Set<QuarterLock>()
            .Where(locked => locked.DeviceId == deviceId && locked.Start < end && start < locked.End)
            .Join(
                work.Db.Set<Case>(),
                locked => locked.CaseId,
                report => report.Id,
                (locked, report) => new { locked.Start, report.Number }
            )
            .OrderBy(locked => locked.Start)
            .FirstOrDefaultAsync();
        if (filed is not null)
        {
            throw new RefusedException(
                $"{CalendarQuarter.Of(filed.Start)} is locked, because its report has been filed. To change its data, reopen the quarter in case {filed.Number}."
            );
        }

        // A report that is being signed at this moment is then seen to be stale.
        await work
            .Db.Set<Case>()
            .Where(report =>
                report.DeviceId == deviceId
                && report.ProcessId == QuarterCases.Report
                && report.Status == CaseStatus.Open
            )
            .ExecuteUpdateAsync(set => set.SetProperty(report => report.Changes, report => report.Changes + 1));
        Watch(work, deviceId, start);
    }

    /// <summary>For a change that no lock holds back, such as a setting or an audit's result.</summary>
    public static void Watch(Work work, Guid deviceId, DateTime from) =>
        work.Db.Add(new UnwatchedChange { DeviceId = deviceId, From = from });
}
