using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Testing;
using RegWorkflow.Processes;

namespace RegWorkflow.Application.Requirements;

/// <summary>
/// Sets a date fact when a step is recorded on a calculation or RATA that failed, so that the workflow's tracks and
/// deadlines for that failure begin. A result that is corrected afterwards clears the fact again.
/// </summary>
/// <param name="steps">The steps of which the latest gives the day.</param>
internal sealed class FailureModule(string name, string fact, string[] steps, CaseCorrections corrections) : CaseModule
{
    public override string Name => name;

    public override async Task ChangedAsync(Work work, CaseRecord record, CaseEvent? cause)
    {
        var taken = steps.SelectMany(record.Taken).Max(step => (DateOnly?)step.On);
        var day = taken is not null && await HasFailedAsync(work.Db, record) ? taken : null;

        // A day that a person entered, or corrected, stands.
        var setByHand =
            record.Events.LastOrDefault(e => e.Voided is null && e.Facts.ContainsKey(fact)) is { } last
            && last.Note != Note(last.Facts[fact].Length > 0);
        if (!setByHand && record.Cancellation is null && day != record.Facts.Date(fact))
        {
            var facts = new Dictionary<string, string> { [fact] = day?.Iso() ?? "" };
            await corrections.ChangeFactsAsync(work, record, facts, Note(day is not null));
        }
    }

    private static async Task<bool> HasFailedAsync(RegWorkflowDb db, CaseRecord record) =>
        record.Values["calculations"]?["failed"]?.GetValue<bool>() == true
        || (
            record.Process.Modules.Contains(RataModule.Id)
            && (await LoadedTest.OfAsync(db, record)).Results.Measurements.Any(measured =>
                measured.Rata is { Result.Passed: false }
            )
        );

    private static string Note(bool failed) =>
        failed ? "A result is outside its limit." : "No recorded result is outside its limit now.";
}
