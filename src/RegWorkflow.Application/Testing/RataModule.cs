using System.Text.Json.Nodes;
using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Data;
using RegWorkflow.Processes;

namespace RegWorkflow.Application.Testing;

/// <summary>Makes a case's test data that of a RATA, and follows what went wrong before it (Env-A 802.02(e), (f)).</summary>
internal sealed class RataModule : CaseModule
{
    public const string Id = "rata";

    public override string Name => Id;

    public override Task AddValuesAsync(RegWorkflowDb db, CaseRecord record, JsonObject values)
    {
        values["isRata"] = true;
        return Task.CompletedTask;
    }

    /// <summary>The methods of the device's last RATA, or else those usual for its monitors.</summary>
    public override async Task<IReadOnlyDictionary<string, string>> SuggestFactsAsync(
        RegWorkflowDb db,
        CaseRecord planned
    )
    {
        var last = await db.Set<Case>()
            .AsNoTracking()
            .Where(c =>
                c.DeviceId == planned.Case.DeviceId
                && c.ProcessId == planned.Process.Id
                && c.Status != CaseStatus.Cancelled
            )
            .OrderByDescending(c => c.Number)
            .FirstOrDefaultAsync();
        var methods = last?.Facts.GetValueOrDefault(TestFacts.Methods) ?? ReferenceMethods.Of(planned.Setting.Monitors);
        return methods is null ? [] : new Dictionary<string, string> { [TestFacts.Methods] = methods };
    }

    /// <summary>Each puts its monitor out of control from the start of its hour.</summary>
    public static IEnumerable<RataVerdict> Setbacks(CaseRecord record) =>
        from step in record.Taken(TestFacts.TrialFailed).Concat(record.Taken(TestFacts.Maintained))
        where Guid.TryParse(step.Details.GetValueOrDefault("monitor"), out _)
        let hour = int.TryParse(step.Details.GetValueOrDefault("hour"), out var given) ? given : 0
        select new RataVerdict(
            Guid.Parse(step.Details["monitor"]),
            step.On.ToDateTime(new(hour, 0)),
            false,
            record.Case.Id
        );

    public override async Task<IReadOnlyList<Finding>> ReviewAsync(RegWorkflowDb db, CaseRecord record)
    {
        var verdicts = TestOutcomes.VerdictsOf(record, await LoadedTest.OfAsync(db, record)).ToList();
        return
        [
            .. from failed in verdicts
            where
                !failed.Passed
                && !verdicts.Exists(later =>
                    later.Passed && later.MonitorId == failed.MonitorId && later.Completed > failed.Completed
                )
            group failed.Completed by failed.MonitorId into failures
            join monitor in record.Setting.Monitors on failures.Key equals monitor.Id
            let since = failures.Min()
            select new Finding(
                $"{monitor.Name} is out of control from {DateOnly.FromDateTime(since).InWords()} at {Show.Clock(since)}. Its data is invalid until a RATA is passed (Env-A 802.02(e), (f); 808.01(g))."
            ),
        ];
    }
}
