using RegWorkflow.Application.Data;
using RegWorkflow.Calculations.Reduction;

namespace RegWorkflow.Application.Monitoring;

/// <summary>Gives the verdicts of the audits that a device's cases hold, so that nobody types a failure twice.</summary>
internal interface IAuditSource
{
    /// <summary>With times in local standard time.</summary>
    Task<IEnumerable<(Guid MonitorId, AuditOutcome Outcome)>> OutcomesAsync(RegWorkflowDb db, Guid deviceId);
}
