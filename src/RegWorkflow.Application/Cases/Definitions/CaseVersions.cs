using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Data;
using RegWorkflow.Processes;

namespace RegWorkflow.Application.Cases;

/// <summary>A deadline whose date differs between two definitions; null where one of them does not have it.</summary>
public sealed record DateChange(string Title, DateOnly? Before, DateOnly? After);

/// <summary>Moves a case from the definition it began under to the current one.</summary>
public sealed class CaseVersions(Database database, ProcessCatalog catalog, CaseLoader loader, CaseWriter writer)
{
    public async Task<IReadOnlyList<DateChange>> PreviewAsync(Actor actor, Guid caseId)
    {
        await using var db = database.Read();
        return await ChangesAsync(db, await db.RequireCaseAsync(actor, caseId, Permission.Manage));
    }

    public async Task MoveAsync(Actor actor, Guid caseId)
    {
        await using var work = await database.BeginAsync(actor);
        var moved = await work.Db.RequireCaseAsync(actor, caseId, Permission.Manage);
        var changes = await ChangesAsync(work.Db, moved);
        moved.DefinitionHash = await catalog.StoreAsync(work, moved.ProcessId);
        await work.Db.SaveChangesAsync();
        var added = new CaseEvent
        {
            Kind = CaseEventKind.MovedToVersion,
            Title = $"Moved to version {catalog.Get(moved.ProcessId).Version} of the process",
            On = (await loader.LoadAsync(work.Db, moved)).Today,
            Note = string.Join(
                '\n',
                changes.Select(c => $"{c.Title}: {c.Before?.InWords() ?? "none"} → {c.After?.InWords() ?? "none"}")
            ),
        };
        await writer.AppendAsync(work, moved, added);
        await work.CommitAsync();
    }

    private async Task<IReadOnlyList<DateChange>> ChangesAsync(RegWorkflowDb db, Case stored)
    {
        var current = catalog.Get(stored.ProcessId);
        var before = await loader.LoadAsync(db, stored);
        var taken = before.Events.Where(e => e is { Kind: CaseEventKind.Step, Voided: null });
        if (taken.FirstOrDefault(e => current.Steps.All(step => step.Id != e.Key)) is { } lost)
        {
            throw new RefusedException(
                $"The current version has no step for “{lost.Title}”, so this case cannot move to it."
            );
        }

        var after = await loader.LoadAsync(db, stored, current, before.Events);
        return
        [
            .. before
                .Deadlines.Concat(after.Deadlines)
                .Select(tracked => tracked.Deadline)
                .DistinctBy(deadline => deadline.Id)
                .Select(d => new DateChange(d.Definition.Title, DueIn(before, d.Id), DueIn(after, d.Id)))
                .Where(change => change.Before != change.After),
        ];

        static DateOnly? DueIn(CaseRecord record, string id) =>
            record.Deadlines.FirstOrDefault(d => d.Deadline.Id == id)?.Deadline.Due;
    }
}
