using RegWorkflow.Application.Calculators;
using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Data;

namespace RegWorkflow.Application.Requirements;

/// <summary>Holds back the repeat of a case's failed audit until a later entry in that case passes (Env-A 808.01(g)).</summary>
internal sealed class RepeatAuditModule : CaseModule
{
    public override string Name => "repeat-audit";

    public override async Task<IReadOnlyList<Finding>> ReviewAsync(RegWorkflowDb db, CaseRecord record)
    {
        var caseId = record.Case.Id;
        var audits = await db.Set<MonitorAudit>().AsNoTracking().Where(audit => audit.CaseId == caseId).ToListAsync();
        return
        [
            .. from same in audits.GroupBy(audit => (audit.MonitorId, audit.Kind))
            where !same.MaxBy(audit => audit.Completed)!.Passed
            join monitor in record.Setting.Monitors on same.Key.MonitorId equals monitor.Id
            select new Finding(
                $"{monitor.Name} is out of control until it passes the same audit again (Env-A 808.01(g)).",
                "repeat-audit"
            ),
        ];
    }
}
