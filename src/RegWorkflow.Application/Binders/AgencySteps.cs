using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Files;
using RegWorkflow.Processes;

namespace RegWorkflow.Application.Binders;

/// <summary>A step that the agency took in a case.</summary>
/// <param name="Answers">The submission that was last sent on the same track of the case, if any was.</param>
internal sealed record AgencyStep(CaseEvent Event, Guid? Answers, IReadOnlyList<StoredFile> Files)
{
    public static async Task<List<AgencyStep>> AllAsync(
        RegWorkflowDb db,
        ProcessCatalog catalog,
        Guid facilityId,
        IReadOnlyDictionary<Guid, Case> cases
    )
    {
        var events = await db.Set<CaseEvent>()
            .Where(e =>
                e.Kind == CaseEventKind.Step && db.Set<Case>().Any(c => c.Id == e.CaseId && c.FacilityId == facilityId)
            )
            .OrderBy(e => e.Sequence)
            .ToListAsync();
        List<AgencyStep> found = [];
        foreach (var ofCase in events.Where(e => e.Voided is null).GroupBy(e => e.CaseId))
        {
            var process = await catalog.OfAsync(db, cases[ofCase.Key]);
            found.AddRange(process.Tracks.SelectMany(track => On(track, ofCase)));
        }

        return found;
    }

    private static IEnumerable<AgencyStep> On(TrackDefinition track, IEnumerable<CaseEvent> events)
    {
        Guid? lastSent = null;
        foreach (var (taken, step) in events.Join(track.Steps, e => e.Key, s => s.Id, (e, s) => (e, s)))
        {
            lastSent = taken.SubmissionId ?? lastSent;
            if (step.By == Party.Agency)
            {
                var files = step.Fields.Where(field => field.Type == FilesField.Type);
                yield return new(
                    taken,
                    lastSent,
                    [.. files.SelectMany(field => FilesField.Read(taken.Details.GetValueOrDefault(field.Id, "")))]
                );
            }
        }
    }
}
