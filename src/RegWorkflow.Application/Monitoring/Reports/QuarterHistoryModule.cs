using System.Text.Json;
using System.Text.Json.Nodes;
using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Plans;
using RegWorkflow.Processes;

namespace RegWorkflow.Application.Monitoring;

/// <summary>Lets a quarter's forms start from what its other cases and its explained periods already say.</summary>
internal sealed class QuarterHistoryModule(PlanVersions plans) : CaseModule
{
    public override string Name => "quarter-history";

    public override async Task AddValuesAsync(RegWorkflowDb db, CaseRecord record, JsonObject values)
    {
        if (record.Device is not { } device || QuarterCases.QuarterOf(record.Facts) is not { } quarter)
        {
            return;
        }

        var repairs = (await Repair.OfAsync(db, device.Id)).FindAll(repair => repair.IsDuring(quarter.Period));
        var replaced =
            from repair in repairs
            where repair.Case.ProcessId == AnalyzerSwap.Process
            select $"{repair.What} on {repair.On.InWords()} ({repair.Case.Number}).";
        var revised =
            from version in await plans.ListAsync(db, PlanKind.Monitoring, device.FacilityId, device.Id)
            where version.Since >= quarter.FirstDay && version.Since <= quarter.LastDay
            select $"Version {version.Number} of the monitoring plan took effect on {version.Since.InWords()} ({version.Case.Number}).";
        values["systemChanges"] = JsonSerializer.SerializeToNode(replaced.Concat(revised));

        var (start, end) = quarter.Period;
        List<Guid> monitors = [.. record.Setting.Monitors.Select(monitor => monitor.Id)];
        var explained = await db.Set<Explanation>()
            .AsNoTracking()
            .Where(given => monitors.Contains(given.MonitorId) && given.Kind != IncidentKind.Excess)
            .Where(given => given.Start >= start && given.Start < end)
            .OrderBy(given => given.Start)
            .ToListAsync();
        values["downtimeCauses"] = JsonSerializer.SerializeToNode(
            explained
                .Select(given => given.Cause.Text)
                .Concat(repairs.Select(repair => repair.Cause.Text))
                .Where(text => text.Length > 0)
                .Distinct()
        );
    }
}
