using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Application.Submissions;

namespace RegWorkflow.Application.Monitoring;

/// <summary>Follows what bears on a quarter from outside Monitoring: audits, standards, monitors, and certified reports.</summary>
internal sealed class MonitoringObserver(QuarterReducer reducer) : ICaseObserver, IFacilityObserver
{
    public async Task ChangedAsync(Work work, Case changed)
    {
        if (
            changed is { ProcessId: not (QuarterCases.Report or QuarterCases.AvailabilityPlan), DeviceId: { } deviceId }
        )
        {
            await WatchAsync(work, deviceId);
        }
    }

    public async Task FrozenAsync(Work work, Case changed, Submission submission)
    {
        if (
            changed is { ProcessId: QuarterCases.Report, DeviceId: { } deviceId }
            && submission is { DocumentId: QuarterlyReportModule.Document, PreparedElsewhere: false }
            && QuarterCases.QuarterOf(changed.Facts) is { } quarter
        )
        {
            work.Db.Add(
                new CertifiedFigures
                {
                    SubmissionId = submission.Id,
                    Rows = ReportRevisions.FiguresOf(await reducer.ReduceAsync(work.Db, deviceId, quarter)),
                }
            );
        }
    }

    public Task ChangedAsync(Work work, Facility facility, FacilityPart? part) =>
        ((part as CemsMonitor)?.DeviceId ?? (part as EmissionLimit)?.DeviceId) is { } deviceId
            ? WatchAsync(work, deviceId)
            : Task.CompletedTask;

    private static async Task WatchAsync(Work work, Guid deviceId)
    {
        if (await work.Db.Set<CemsMonitor>().AnyAsync(monitor => monitor.DeviceId == deviceId))
        {
            MonitoringChanges.Watch(work, deviceId, work.Now.ToUniversalTime().Date.AddDays(-1));
        }
    }
}
