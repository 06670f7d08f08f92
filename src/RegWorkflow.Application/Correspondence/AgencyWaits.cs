using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Obligations;
using RegWorkflow.Processes;

namespace RegWorkflow.Application.Correspondence;

/// <summary>An answer that the agency owes in a case.</summary>
/// <param name="Since">The step after which the turn was the agency's.</param>
/// <param name="Clock">Null where the rule gives the agency no time limit.</param>
/// <param name="LastAskedOn">The latest outgoing item on the case since, such as a follow-up.</param>
public sealed record AgencyWait(
    Case Case,
    string StepId,
    CaseEvent Since,
    int Days,
    Deadline? Clock,
    int DaysOver,
    DateOnly? LastAskedOn
);

public sealed class AgencyWaits(Database database, CaseLoader loader)
{
    /// <summary>The longest wait first.</summary>
    public async Task<IReadOnlyList<AgencyWait>> ListAsync(Actor actor, Guid facilityId, Guid? caseId = null)
    {
        await using var db = database.Read();
        await db.RequireAsync(actor, facilityId, Permission.View);
        var clocks = db.Set<Obligation>()
            .Where(o => o.FacilityId == facilityId && o.IsAgencys && o.Status == ObligationStatus.Open)
            .Select(o => o.SourceId);
        var waiting = db.Set<Case>()
            .Where(c => c.FacilityId == facilityId && c.Status == CaseStatus.Open && (caseId == null || c.Id == caseId))
            .Where(c => c.Stage == Case.WaitingOnAgency || clocks.Contains(c.Id));
        List<AgencyWait> waits = [];
        foreach (var stored in await waiting.ToListAsync())
        {
            waits.AddRange(await InAsync(db, await loader.LoadAsync(db, stored)));
        }

        return [.. waits.OrderByDescending(wait => wait.Days)];
    }

    internal static async Task<List<AgencyWait>> InAsync(RegWorkflowDb db, CaseRecord record)
    {
        var lastOut = await db.FiledLetters()
            .Where(l => l.CaseId == record.Case.Id && l.Direction == LetterDirection.Outgoing && l.SubmissionId == null)
            .MaxAsync(l => (DateOnly?)l.On);
        var waits = record
            .Deadlines.Where(d => d.MetBy is null && d.Deadline.Definition is { Party: Party.Agency, MetBy.Count: > 0 })
            .Select(d => WaitFor(d.Deadline.Definition.MetBy[0], d.Deadline))
            .ToList();
        return waits.Count == 0 && record.NextStep is { By: Party.Agency } next ? [WaitFor(next.Id, null)] : waits;

        AgencyWait WaitFor(string stepId, Deadline? clock)
        {
            // The latest step that moved the track on; an acknowledgement from the agency does not restart the wait.
            var track = record.Process.Tracks.First(track => track.Steps.Any(step => step.Id == stepId));
            var own = track.Steps.Where(step => step.By != Party.Agency && step.To is not null);
            var since = own.SelectMany(step => record.Taken(step.Id)).MaxBy(e => (e.On, e.Sequence))
                ?? record.Events.Last(e => e.Voided is null && e.Kind is CaseEventKind.Opened or CaseEventKind.Step);
            var today = record.Today.DayNumber;
            return new(
                record.Case,
                stepId,
                since,
                today - since.On.DayNumber,
                clock,
                Math.Max(0, today - (clock?.Due.DayNumber ?? today)),
                lastOut > since.On ? lastOut : null
            );
        }
    }
}
