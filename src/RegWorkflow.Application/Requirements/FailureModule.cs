using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Data;
using RegWorkflow.Processes;

namespace RegWorkflow.Application.Requirements;

/// <summary>
/// Sets a date fact when a step is recorded on a calculation that failed, so that the workflow's tracks and
/// deadlines for that failure begin. A result that is corrected afterwards clears the fact again.
/// </summary>
/// <param name="steps">The steps of which the latest gives the day.</param>
internal sealed class FailureModule(string name, string fact, string[] steps, CaseCorrections corrections) : CaseModule
{
    public override string Name => name;

    public override Task ChangedAsync(Work work, CaseRecord record, CaseEvent? cause)
    {
        var failed = record.Values["calculations"]?["failed"]?.GetValue<bool>() == true;
        var day = failed ? steps.SelectMany(record.Taken).Max(taken => (DateOnly?)taken.On) : null;

        // A day that a person entered, or corrected, stands.
        var setByHand =
            record.Events.LastOrDefault(e => e.Voided is null && e.Facts.ContainsKey(fact)) is { } last
            && last.Note != Note(last.Facts[fact].Length > 0);
        return setByHand || record.Cancellation is not null || day == record.Facts.Date(fact)
            ? Task.CompletedTask
            : corrections.ChangeFactsAsync(
                work,
                record,
                new Dictionary<string, string> { [fact] = day?.Iso() ?? "" },
                Note(day is not null)
            );
    }

    private static string Note(bool failed) =>
        failed ? "A result is outside its limit." : "No recorded result is outside its limit now.";
}
