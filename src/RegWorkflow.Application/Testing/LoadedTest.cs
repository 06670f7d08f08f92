using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Testing.Results;
using RegWorkflow.Processes;

namespace RegWorkflow.Application.Testing;

/// <summary>A case's test data and its results. Until something is saved, the data is what the plan foresees.</summary>
public sealed record LoadedTest(TestData Data, TestDefaults Defaults, TestResults Results)
{
    internal static async Task<LoadedTest> OfAsync(RegWorkflowDb db, CaseRecord record)
    {
        var stored = await db.Set<TestData>().AsNoTracking().SingleOrDefaultAsync(data => data.Id == record.Case.Id);
        var defaults = TestDefaults.Of(record);
        var data = stored ?? defaults.NewData(record.Case.Id);
        var approval = record.Taken(TestFacts.TwoRunsApproved).LastOrDefault() is { } step
            ? $"{step.Details.GetValueOrDefault("approvedBy")}, {step.On.InWords()}."
            : null;
        return new(data, defaults, TestResults.Of(data, approval));
    }
}
