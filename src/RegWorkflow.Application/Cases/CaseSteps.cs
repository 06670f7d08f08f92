using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Data;
using RegWorkflow.Processes;

namespace RegWorkflow.Application.Cases;

/// <param name="On">The day it happened. A step that takes its day from a fact ignores it.</param>
public sealed record StepTaken(string StepId, DateOnly On)
{
    /// <summary>As typed, by id: the facts that the step asks for, and its own fields.</summary>
    public IReadOnlyDictionary<string, string> Values { get; init; } = new Dictionary<string, string>();

    public string Note { get; init; } = "";
}

/// <summary>Records what happens in a case. Lateness is never a reason to refuse.</summary>
public sealed class CaseSteps(
    Database database,
    CaseLoader loader,
    CaseWriter writer,
    CaseOpening opening,
    CaseReview review,
    ProcessCatalog catalog,
    CaseExtensions extensions
)
{
    public async Task RecordAsync(Actor actor, Guid caseId, StepTaken taken)
    {
        await using var work = await database.BeginAsync(actor);
        var record = await loader.LoadAsync(work.Db, await work.Db.RequireCaseAsync(actor, caseId, Permission.Edit));
        await work.Db.RequireCaseAsync(actor, caseId, PermissionFor(record.Process.Step(taken.StepId)));
        await RecordAsync(work, caseId, taken);
        await work.CommitAsync();
    }

    /// <summary>What a step asks, filled with the facts as they stand and with its fields' defaults.</summary>
    public async Task<IReadOnlyDictionary<string, string>> StartValuesAsync(Actor actor, Guid caseId, string stepId)
    {
        await using var db = database.Read();
        var record = await loader.LoadAsync(db, await db.RequireCaseAsync(actor, caseId, Permission.Edit));
        var step = record.Process.Step(stepId);
        var values = step.Asks.ToDictionary(id => id, record.Facts.Text);
        foreach (var field in step.Fields)
        {
            values[field.Id] = await loader.DefaultAsync(record, field);
        }

        foreach (
            var (id, value) in extensions
                .ModulesOf(record.Process)
                .SelectMany(module => module.SuggestForStep(record, step))
        )
        {
            values[id] = value;
        }

        return values;
    }

    /// <summary>A contractor records the work itself; what the agency said and what opens or ends a case is the manager's.</summary>
    public static Permission PermissionFor(StepDefinition step) =>
        step.Sends is not null ? Permission.Send
        : step.By == Party.Agency || step.Ends || step.Opens.Count > 0 ? Permission.Manage
        : Permission.Edit;

    /// <summary>As the public one, inside a transaction whose permission the caller has checked.</summary>
    internal async Task<CaseRecord> RecordAsync(Work work, Guid caseId, StepTaken taken)
    {
        var record = await loader.LoadAsync(work.Db, caseId);
        var step = record.Cancellation is null
            ? record.State.RequireOpen(taken.StepId)
            : throw new RefusedException("The case is cancelled.");
        if (step.Sends is { } document)
        {
            throw new RefusedException(
                $"This step is recorded by delivering the document “{record.Process.Document(document).Title}”."
            );
        }

        await review.RequireNothingHoldsBackAsync(work.Db, record, step.Id, step.Title);
        return await AppendAsync(work, record.Case, step, await ReadAsync(work.Db, record, step, taken));
    }

    /// <summary>The event for a step, once what was typed for it has been checked.</summary>
    internal async Task<CaseEvent> ReadAsync(
        RegWorkflowDb db,
        CaseRecord record,
        StepDefinition step,
        StepTaken taken,
        Guid? submissionId = null
    )
    {
        var added = StepEvents.Read(record, step, taken, submissionId);
        var after = await loader.LoadAsync(db, record.Case, record.Process, [.. record.Events, added]);
        FactChecks.Require(after, added.Facts.Keys, extensions);
        StepEvents.RequireComplete(after, step, added);
        foreach (var file in CaseFiles.In(after, added))
        {
            await CaseFiles.RequireStoredAsync(db, file);
        }

        return added;
    }

    /// <summary>Stores a step without asking any guard, then opens the cases it causes and meets the step that follows it.</summary>
    internal async Task<CaseRecord> AppendAsync(Work work, Case changed, StepDefinition step, CaseEvent added)
    {
        var record = await writer.AppendAsync(work, changed, added);
        foreach (var caused in CausedCases.Of(record, step, added, catalog))
        {
            await opening.OpenAsync(work, caused);
        }

        await TellParentAsync(work, record, added);
        return record;
    }

    private async Task TellParentAsync(Work work, CaseRecord child, CaseEvent added)
    {
        if (child.Case.ParentId is not { } parentId)
        {
            return;
        }

        var parent = await loader.LoadAsync(work.Db, parentId);
        var follower = parent
            .Offers.Where(offer => offer.IsOpen)
            .Select(offer => offer.Step)
            .FirstOrDefault(s => s.Follows?.Process == child.Process.Id && s.Follows.Step == added.Key);
        if (follower is not null)
        {
            var facts = child.Facts.Where(fact => follower.Asks.Contains(fact.Key));
            var note = $"Recorded in {child.Case.Number}.";
            await AppendAsync(
                work,
                parent.Case,
                follower,
                StepEvents.Of(follower, added.On, facts, note, added.SubmissionId, added.Id)
            );
        }
    }
}
