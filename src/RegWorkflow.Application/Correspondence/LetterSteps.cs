using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Data;
using RegWorkflow.Processes;

namespace RegWorkflow.Application.Correspondence;

/// <summary>Moves a case by what an incoming item says. Only a person does: importing never comes here.</summary>
public sealed class LetterSteps(Database database, CaseSteps steps)
{
    /// <summary>The agency's steps that are open in the case.</summary>
    public static IEnumerable<StepDefinition> OfferedIn(CaseRecord record) =>
        record.Offers.Where(offer => offer.IsOpen && IsAgencys(offer.Step)).Select(offer => offer.Step);

    public async Task RecordAsync(Actor actor, Guid letterId, StepTaken taken)
    {
        await using var work = await database.BeginAsync(actor);
        var letter = await work.Db.RequireLetterAsync(actor, letterId, Permission.Manage);
        if (letter is not { Status: LetterStatus.Filed, Direction: LetterDirection.Incoming, CaseId: { } caseId })
        {
            throw new RefusedException("Only an incoming item that is filed on a case can move that case.");
        }

        var reference = letter.Reference.Length > 0 ? $", reference {letter.Reference}" : "";
        var source =
            $"From the {letter.Channel.Noun()} “{letter.Subject}” of {(letter.SentOn ?? letter.On).InWords()}{reference}.";
        var record = await steps.RecordAsync(work, caseId, taken with { Note = $"{source} {taken.Note}" });
        var step = record.Process.Step(taken.StepId);
        if (!IsAgencys(step))
        {
            throw new RefusedException($"“{step.Title}” is not something that the agency says.");
        }

        (letter.EventId, letter.Outcome, letter.IsNew) = (
            record.Taken(step.Id).Last().Id,
            step.Outcome ?? letter.Outcome,
            false
        );
        await work.CommitAsync();
    }

    private static bool IsAgencys(StepDefinition step) => step.Outcome is not null || step.By == Party.Agency;
}
