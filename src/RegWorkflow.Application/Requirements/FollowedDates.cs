using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Data;
using RegWorkflow.Processes;

namespace RegWorkflow.Application.Requirements;

/// <summary>
/// When a test is moved in its own case, moves the date that it was given by the case that waits for it, and by
/// that case's other tests of the same day.
/// </summary>
internal sealed class FollowedDates(CaseLoader loader, CaseCorrections corrections, ProcessCatalog catalog)
    : ICaseObserver
{
    public async Task ChangedAsync(Work work, Case changed)
    {
        if (
            changed.Status == CaseStatus.Cancelled
            || await work.Db.FindAsync<Case>(changed.ParentId) is not { Status: CaseStatus.Open } parent
        )
        {
            return;
        }

        var process = await catalog.OfAsync(work.Db, parent);
        var opening = await work
            .Db.Set<CaseEvent>()
            .SingleAsync(e => e.CaseId == changed.Id && e.Kind == CaseEventKind.Opened);
        if (
            !process.Steps.Any(step => step.Follows?.Process == changed.ProcessId)
            || await work.Db.FindAsync<CaseEvent>(opening.CauseId) is not { Key: { } key } cause
        )
        {
            return;
        }

        var opened = process.Steps.Where(step => step.Id == key).SelectMany(step => step.Opens).ToList();
        foreach (
            var (own, parents) in DatesHandedTo(changed)
                .Where(pair => changed.TextOf(pair.Own) != parent.TextOf(pair.Parents))
        )
        {
            if (
                parent.DateOf(parents) is not { } before
                || changed.DateOf(own) is not { } day
                || await IsSupersededAsync()
            )
            {
                continue;
            }

            await MoveAsync(parent, parents, day);
            var siblings = work
                .Db.Set<CaseEvent>()
                .Where(e => e.CauseId == cause.Id && e.Kind == CaseEventKind.Opened)
                .Select(e => e.CaseId);
            foreach (
                var sibling in await work
                    .Db.Set<Case>()
                    .Where(c => siblings.Contains(c.Id) && c.Status == CaseStatus.Open)
                    .ToListAsync()
            )
            {
                // One with a last day of its own has been planned apart.
                foreach (
                    var pair in DatesHandedTo(sibling)
                        .Where(p =>
                            p.Parents == parents && sibling.DateOf(p.Own) == before && sibling.DateOf("testEnd") is null
                        )
                )
                {
                    await MoveAsync(sibling, pair.Own, day);
                }
            }
        }

        IEnumerable<(string Own, string Parents)> DatesHandedTo(Case child) =>
            from value in opened.Where(one => one.Process == child.ProcessId).SelectMany(one => one.Values)
            where process.Facts.Any(fact => fact.Type == FieldTypes.Date && value.Value == $"${fact.Id}")
            select (value.Key, value.Value[1..]);

        // A test that was called off and scheduled anew has no more say.
        async Task<bool> IsSupersededAsync() =>
            (await loader.LoadAsync(work.Db, parent)).Taken(key).LastOrDefault()?.Id != cause.Id;

        async Task MoveAsync(Case moved, string fact, DateOnly day) =>
            await corrections.ChangeFactsAsync(
                work,
                await loader.LoadAsync(work.Db, moved),
                new Dictionary<string, string> { [fact] = day.Iso() },
                $"The date follows {changed.Number}."
            );
    }
}
