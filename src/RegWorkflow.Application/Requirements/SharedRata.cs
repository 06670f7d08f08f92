using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Data;
using RegWorkflow.Processes;

namespace RegWorkflow.Application.Requirements;

/// <summary>Lets a quarter's audit follow a RATA that was opened for another reason, as it follows one of its own.</summary>
internal sealed class SharedRata(CaseLoader loader, CaseSteps steps, CaseCorrections corrections) : ICaseObserver
{
    public const string Process = "rata";
    private const string Audit = "quarterly-audit";
    private const string Step = "use-rata";

    public async Task ChangedAsync(Work work, Case changed)
    {
        if (changed.ProcessId is not (Audit or Process))
        {
            return;
        }

        var uses = await work
            .Db.Set<CaseEvent>()
            .Where(e => e.Key == Step)
            .Where(e => work.Db.Set<Case>().Any(c => c.Id == e.CaseId && c.DeviceId == changed.DeviceId))
            .ToListAsync();
        foreach (var use in uses.Where(use => use.Voided is null))
        {
            if (
                Guid.TryParse(use.Details.GetValueOrDefault("rata"), out var rataId)
                && (changed.Id == use.CaseId || changed.Id == rataId)
            )
            {
                await FollowAsync(
                    work,
                    await loader.LoadAsync(work.Db, use.CaseId),
                    await loader.LoadAsync(work.Db, rataId)
                );
            }
        }
    }

    // One change at a time: each comes back here with the audit as it then stands.
    private async Task FollowAsync(Work work, CaseRecord audit, CaseRecord rata)
    {
        if (rata.Process.Id != Process || rata.Case.DeviceId != audit.Case.DeviceId)
        {
            throw new RefusedException("RATA: Choose one of this device.", "rata");
        }

        if (audit.Status != CaseStatus.Open || rata.Cancellation is not null)
        {
            return;
        }

        if (rata.Facts.Date("testStart") is { } start && start != audit.Facts.Date("auditDate"))
        {
            var facts = new Dictionary<string, string> { ["auditDate"] = start.Iso() };
            await corrections.ChangeFactsAsync(work, audit, facts, $"The date follows {rata.Case.Number}.");
            return;
        }

        foreach (var step in audit.Offers.Where(offer => offer.IsOpen).Select(offer => offer.Step))
        {
            if (step.Follows is { Process: Process } follows && rata.Taken(follows.Step).FirstOrDefault() is { } done)
            {
                var note = $"Recorded in {rata.Case.Number}.";
                await steps.AppendAsync(
                    work,
                    audit.Case,
                    step,
                    StepEvents.Of(step, done.On, [], note, done.SubmissionId, done.Id)
                );
                return;
            }
        }
    }
}
