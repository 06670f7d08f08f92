using System.Runtime.CompilerServices;
using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Submissions;
using RegWorkflow.Calculations.Reduction;
using RegWorkflow.Pdf;

namespace RegWorkflow.Application.Monitoring;

/// <summary>Lets the templates of a case about a device and a quarter print that quarter's reduced data.</summary>
internal class QuarterModule(QuarterReducer reducer) : CaseModule
{
    // One loaded case is reviewed, printed section by section and given its files: it is reduced once for all that.
    private readonly ConditionalWeakTable<CaseRecord, DeviceQuarter> _reduced = [];

    public override string Name => "monitoring-data";

    public override async Task<IReadOnlyList<Block>?> SectionAsync(DocumentDraft draft, string name) =>
        !QuarterReport.Sections.TryGetValue(name, out var section) ? null
        : await ReduceAsync(draft.Db, draft.Record) is { } quarter ? [.. section(quarter)]
        : [];

    /// <summary>Null while the case lacks its device or its quarter.</summary>
    protected async Task<DeviceQuarter?> ReduceAsync(RegWorkflowDb db, CaseRecord record)
    {
        if (
            !_reduced.TryGetValue(record, out var reduced)
            && record.Device is { } device
            && QuarterCases.QuarterOf(record.Facts) is { } quarter
        )
        {
            _reduced.AddOrUpdate(record, reduced = await reducer.ReduceAsync(db, device.Id, quarter));
        }

        return reduced;
    }
}

internal static class QuarterCases
{
    public const string Report = "quarterly-report";
    public const string AvailabilityPlan = "availability-plan";

    public static CalendarQuarter? QuarterOf(IReadOnlyDictionary<string, string> facts) =>
        CalendarQuarter.Read(facts.GetValueOrDefault("quarter"));

    /// <summary>The device's cases of a process for a quarter, cancelled ones last.</summary>
    public static async Task<List<Case>> OfAsync(
        RegWorkflowDb db,
        string processId,
        Guid deviceId,
        CalendarQuarter quarter
    ) =>
        [
            .. (
                await db.Set<Case>()
                    .AsNoTracking()
                    .Where(each => each.DeviceId == deviceId && each.ProcessId == processId)
                    .ToListAsync()
            )
                .Where(each => QuarterOf(each.Facts) == quarter)
                .OrderBy(each => each.Status == CaseStatus.Cancelled)
                .ThenBy(each => each.Number, StringComparer.Ordinal),
        ];
}
