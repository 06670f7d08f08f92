using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Obligations;
using RegWorkflow.Application.Submissions;
using RegWorkflow.Processes;

namespace RegWorkflow.Application.Cases;

/// <summary>The manager's changes to a case that are no step of its process.</summary>
public sealed class CaseCorrections(Database database, CaseLoader loader, CaseWriter writer, CaseExtensions extensions)
{
    /// <param name="typed">The facts to change, as typed; an empty value clears one.</param>
    /// <param name="read">The facts as the user saw them. One that has changed since is a conflict.</param>
    public Task ChangeFactsAsync(
        Actor actor,
        Guid caseId,
        IReadOnlyDictionary<string, string> typed,
        IReadOnlyDictionary<string, string> read
    ) => ManageAsync(actor, caseId, (work, record) =>
        {
            var mine = typed.Where(fact => fact.Value != read.GetValueOrDefault(fact.Key, "")).ToDictionary();
            return mine.Keys.FirstOrDefault(id => record.Facts.Text(id) != read.GetValueOrDefault(id, "")) is { } id
                ? throw new ConflictException(
                    $"Someone else changed “{record.Process.Fact(id).Label}” to {record.Facts.Show(id)} while you were editing, so nothing was saved.",
                    id
                )
                : ChangeFactsAsync(work, record, mine, "");
        });

    /// <summary>Sets another date for a deadline, because a permit or federal rule says so or the agency granted it.</summary>
    public Task OverrideAsync(Actor actor, Guid caseId, string deadlineId, DateOnly due, string source) =>
        ManageAsync(actor, caseId, (work, record) =>
        {
            var deadline = record.Deadlines.FirstOrDefault(d => d.Deadline.Id == deadlineId)?.Deadline
                ?? throw new RefusedException("The case has no such deadline now.");
            return writer.AppendAsync(
                work,
                record.Case,
                new()
                {
                    Kind = CaseEventKind.Override,
                    Key = deadlineId,
                    Title = $"“{deadline.Definition.Title}” moved to {due.InWords()}",
                    On = record.Today,
                    Due = DayText.IsInRange(due.Year) ? due : throw new RefusedException("Give the new date.", "due"),
                    Note = Required(
                        source,
                        "Name the permit condition, federal rule or letter that sets this date.",
                        "source"
                    ),
                }
            );
        });

    public Task CancelAsync(Actor actor, Guid caseId, string reason) =>
        ManageAsync(actor, caseId, (work, record) =>
            CancelAsync(work, record, Required(reason, "Give the reason for cancelling.", "reason"))
        );

    /// <summary>Strikes out a mistaken event, and with it what was recorded or opened only because of it.</summary>
    public Task VoidAsync(Actor actor, Guid caseId, Guid eventId, string reason) =>
        ManageAsync(actor, caseId, (work, record) =>
            record.Events.FirstOrDefault(e => e.Id == eventId) is { Voided: null } mistaken && CanVoid(mistaken)
                ? VoidAsync(work, mistaken, Required(reason, "Give the reason for voiding.", "reason"))
                : throw new RefusedException("This entry cannot be voided, or already is.")
        );

    public static bool CanVoid(CaseEvent recorded) =>
        recorded is { Voided: null, Kind: not (CaseEventKind.Opened or CaseEventKind.MovedToVersion) };

    /// <summary>Hands over the case, and those of its open obligations that were not given to someone else.</summary>
    public Task AssignAsync(Actor actor, Guid caseId, Guid assigneeId) =>
        ManageAsync(actor, caseId, async (work, record) =>
        {
            await Assignees.RequireAsync(work.Db, record.Case.FacilityId, assigneeId);
            var theirs = work
                .Db.Set<Obligation>()
                .Where(o =>
                    o.CaseId == caseId && o.Status != ObligationStatus.Met && o.AssigneeId == record.Case.AssigneeId
                );
            await theirs.ForEachAsync(obligation => obligation.AssigneeId = assigneeId);
            record.Case.AssigneeId = assigneeId;
            var name = await work.Db.Users.Where(user => user.Id == assigneeId).Select(user => user.Name).SingleAsync();
            work.Audit(record.Case.FacilityId, $"{record.Case.Number}: Assigned to {name}", caseId);
            await writer.RefreshAsync(work, caseId);
        });

    internal async Task ChangeFactsAsync(
        Work work,
        CaseRecord record,
        IReadOnlyDictionary<string, string> typed,
        string note
    )
    {
        var facts = Facts.Read(record.Process, record.Facts.Concat(typed));
        var changed = typed
            .Keys.Where(id => facts.Text(id) != record.Facts.Text(id))
            .ToDictionary(id => id, facts.Text);
        if (changed.Count == 0)
        {
            return;
        }

        if (facts.Missing.FirstOrDefault(fact => changed.ContainsKey(fact.Id)) is { } emptied)
        {
            throw new RefusedException($"{emptied.Label}: It is empty.", emptied.Id);
        }

        var added = new CaseEvent
        {
            Kind = CaseEventKind.FactsChanged,
            Title = "Facts changed",
            On = record.Today,
            Facts = changed,
            Note = note,
        };
        FactChecks.Require(
            await loader.LoadAsync(work.Db, record.Case, record.Process, [.. record.Events, added]),
            changed.Keys,
            extensions
        );
        await writer.AppendAsync(work, record.Case, added);
    }

    internal async Task CancelAsync(Work work, CaseRecord record, string reason)
    {
        if (record.Cancellation is null)
        {
            await writer.AppendAsync(
                work,
                record.Case,
                new()
                {
                    Kind = CaseEventKind.Cancelled,
                    Title = "Case cancelled",
                    On = record.Today,
                    Note = reason,
                }
            );
        }
    }

    private static string Required(string text, string refusal, string field) =>
        string.IsNullOrWhiteSpace(text) ? throw new RefusedException(refusal, field) : text.Trim();

    private async Task VoidAsync(Work work, CaseEvent mistaken, string reason)
    {
        mistaken.Voided = new(work.Now, work.Actor.Name, reason);
        var submission = await work
            .Db.Set<Submission>()
            .SingleOrDefaultAsync(s => s.Id == mistaken.SubmissionId && s.CaseId == mistaken.CaseId);
        // Its delivery and proof stay on record until a true one is entered, but no longer count.
        submission?.Status = SubmissionStatus.Frozen;
        var record = await writer.RefreshAsync(work, mistaken.CaseId, mistaken);
        foreach (var observer in submission is null ? [] : extensions.Observers)
        {
            await observer.DeliveryVoidedAsync(work, record.Case, submission!);
        }

        work.Audit(record.Case.FacilityId, $"{record.Case.Number}: Voided “{mistaken.Title}”", mistaken.CaseId, reason);
        foreach (var caused in await work.Db.Set<CaseEvent>().Where(e => e.CauseId == mistaken.Id).ToListAsync())
        {
            var because = $"“{mistaken.Title}” was voided in {record.Case.Number}.";
            if (CanVoid(caused))
            {
                await VoidAsync(work, caused, because);
            }
            else if (await loader.LoadAsync(work.Db, caused.CaseId) is { Events.Count: 1 } untouched)
            {
                await CancelAsync(work, untouched, because);
            }
        }
    }

    private async Task ManageAsync(Actor actor, Guid caseId, Func<Work, CaseRecord, Task> change)
    {
        await using var work = await database.BeginAsync(actor);
        await change(
            work,
            await loader.LoadAsync(work.Db, await work.Db.RequireCaseAsync(actor, caseId, Permission.Manage))
        );
        await work.CommitHousekeepingAsync();
    }
}
