using RegWorkflow.Application.Data;
using RegWorkflow.Application.Testing;
using RegWorkflow.Calculations.Reduction;

namespace RegWorkflow.Application.Monitoring;

internal sealed class RataAudits(TestOutcomes tests) : IAuditSource
{
    public async Task<IEnumerable<(Guid MonitorId, AuditOutcome Outcome)>> OutcomesAsync(
        RegWorkflowDb db,
        Guid deviceId
    ) =>
        (await tests.RataVerdictsAsync(db, deviceId)).Select(verdict =>
            (verdict.MonitorId, new AuditOutcome("RATA", verdict.Completed, verdict.Passed, "Env-A 808.01(g)(1)c"))
        );
}
