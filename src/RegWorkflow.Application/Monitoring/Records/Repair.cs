using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Application.Requirements;
using RegWorkflow.Calculations.Reduction;

namespace RegWorkflow.Application.Monitoring;

/// <summary>Work on a CEM system that a case records: a replacement, or the corrective action after a failed audit.</summary>
internal sealed record Repair(Case Case, DateOnly On, string What, Cause Cause)
{
    /// <summary>Null unless a whole analyzer was replaced.</summary>
    public AnalyzerSwap? Swap { get; init; }

    /// <summary>Oldest first.</summary>
    public static async Task<List<Repair>> OfAsync(RegWorkflowDb db, Guid deviceId)
    {
        var cases = db.Set<Case>()
            .AsNoTracking()
            .Where(each => each.DeviceId == deviceId && each.Status != CaseStatus.Cancelled);
        var replacements = cases.Where(each => each.ProcessId == AnalyzerSwap.Process);
        var typed = (
            await db.Set<FormValue>()
                .AsNoTracking()
                .Where(value => value.FormId == AnalyzerSwap.Form && replacements.Any(each => each.Id == value.CaseId))
                .ToListAsync()
        ).ToLookup(value => value.CaseId);
        var corrections = await cases
            .Where(each => each.ProcessId == "quarterly-audit" || each.ProcessId == AnalyzerSwap.Process)
            .Join(db.Set<CaseEvent>(), each => each.Id, step => step.CaseId, (audit, step) => new { audit, step })
            .Where(each => each.step.Key == "correct")
            .ToListAsync();
        return
        [
            .. (await replacements.ToListAsync())
                .Select(each => Replacement(each, typed[each.Id].ToDictionary(v => v.FieldId, v => v.Value.Trim())))
                .Concat(corrections.Where(each => each.step.Voided is null).Select(c => Correction(c.audit, c.step)))
                .OrderBy(repair => repair.On)
                .ThenBy(repair => repair.Case.Number, StringComparer.Ordinal),
        ];
    }

    public bool Concerns(CemsMonitor monitor) =>
        Swap is null
            ? Case.Facts.GetValueOrDefault(MonitorSystems.Fact) == monitor.SystemOf()
            : Swap.MonitorId == monitor.Id;

    /// <summary>Only its day is known, so any part of that day counts.</summary>
    public bool IsDuring(Period period) =>
        period.Overlaps(new(On.ToDateTime(TimeOnly.MinValue), On.AddDays(1).ToDateTime(TimeOnly.MinValue)));

    private static Repair Replacement(Case source, Dictionary<string, string> form) =>
        new(
            source,
            source.DateOf("replaced") ?? source.OpenedOn,
            $"{source.Facts.GetValueOrDefault("component")} replaced or changed",
            new(form.GetValueOrDefault("reason", ""), form.GetValueOrDefault("description", ""))
            {
                OfDowntime = DowntimeCause.MonitorMalfunction,
            }
        )
        {
            Swap = AnalyzerSwap.Of(source.Facts, form),
        };

    private static Repair Correction(Case source, CaseEvent step) =>
        new(
            source,
            step.On,
            "Corrected after a failed audit",
            new(
                step.Details.GetValueOrDefault("cause") is { Length: > 0 } cause ? cause : "It failed its audit.",
                step.Details.GetValueOrDefault("action", "")
            )
            {
                OfDowntime = DowntimeCause.MonitorMalfunction,
            }
        );
}
