using System.Runtime.CompilerServices;
using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Data;
using RegWorkflow.Processes;

namespace RegWorkflow.Application.Duties;

/// <summary>Makes a facility's cases agree with its duties. It is safe to repeat, and checks no permission.</summary>
internal sealed class DutyPlanner(
    ProcessCatalog catalog,
    CaseLoader loader,
    CaseOpening opening,
    CaseCorrections corrections
)
{
    /// <summary>A round that changes a case can call for another: a monthly obligation after ten years of downtime.</summary>
    private const int MostRounds = 150;
    private const string TrackedFrom = "trackedFrom";

    // What it does to a case is itself a change of a case, which must not start it again.
    private readonly ConditionalWeakTable<Work, object> _running = [];

    public async Task RunAsync(Work work, Guid facilityId)
    {
        if (!_running.TryAdd(work, this))
        {
            return;
        }

        try
        {
            var rounds = 0;
            Plant plant;
            do
            {
                await work.Db.SaveChangesAsync();
                plant = await Plant.LoadAsync(work.Db, catalog, facilityId, work.Now);
            } while (!plant.Facility.IsArchived && await RoundAsync(work, plant) && ++rounds < MostRounds);

            var progress = await work.Db.Set<DutyProgress>().SingleOrDefaultAsync(p => p.FacilityId == facilityId)
                ?? work.Db.Add(new DutyProgress { FacilityId = facilityId, Through = plant.Today }).Entity;
            progress.Through = plant.Today;
            await work.Db.SaveChangesAsync();
        }
        finally
        {
            _running.Remove(work);
        }
    }

    /// <summary>Cancels a case, and the cases it opened for a test that has not taken place.</summary>
    public async Task CancelAsync(Work work, Plant plant, Case ended, string reason)
    {
        await corrections.CancelAsync(work, await loader.LoadAsync(work.Db, ended.Id), reason);
        foreach (var child in plant.Cases.Values.Where(c => c.ParentId == ended.Id && IsUnperformedTest(plant, c)))
        {
            await CancelAsync(work, plant, child, reason);
        }
    }

    public static bool IsUnperformedTest(Plant plant, Case found) =>
        found.Status == CaseStatus.Open
        && found.Facts.ContainsKey("testStart")
        && plant.Steps[found.Id].All(taken => taken.Step != "conduct-test");

    public static string Retired(Facilities.Device device) =>
        $"{device.Name} is retired from {device.RetiredOn?.InWords()}.";

    /// <returns>Whether a case changed.</returns>
    private async Task<bool> RoundAsync(Work work, Plant plant)
    {
        var plan = DutyPlan.Of(plant, DutyPlan.DutiesOf(plant));
        var changed = await WithdrawAsync(work, plant, plan);
        foreach (var planned in plan.Where(planned => !planned.IsPastRetirement))
        {
            if (planned.NeedsCase && planned.Occurrence.OpensOn <= plant.Today)
            {
                Link(work, planned, await OpenAsync(work, plant, planned));
                changed = true;
            }
            else if (planned.Case is { } adopted && adopted.Id != planned.Link?.CaseId)
            {
                Link(work, planned, adopted);
            }
            else if (planned is { Case.Status: CaseStatus.Open, NewFacts.Count: > 0 })
            {
                await FollowAsync(work, plant, planned);
                Link(work, planned, planned.Case);
                changed = true;
            }
        }

        return changed;
    }

    private static void Link(Work work, Planned planned, Case linked)
    {
        var link = planned.Link
            ?? work.Db.Add(
                new DutyCase
                {
                    FacilityId = linked.FacilityId,
                    Key = planned.Key,
                    CaseId = linked.Id,
                }
            ).Entity;
        (link.CaseId, link.Facts, link.IsWithdrawn) = (linked.Id, planned.Occurrence.Facts.ToDictionary(), false);
    }

    // A facility's own workflow file may have fewer facts than the built-in one.
    private static Dictionary<string, string> KnownTo(
        ProcessDefinition process,
        IEnumerable<KeyValuePair<string, string>> facts
    ) => facts.IntersectBy(process.Facts.Select(fact => fact.Id), fact => fact.Key).ToDictionary();

    private async Task<Case> OpenAsync(Work work, Plant plant, Planned planned)
    {
        var (duty, occurrence) = (planned.Duty, planned.Occurrence);
        FactSet facts = new(occurrence.Facts);
        if (occurrence.IfLate is var (after, fact) && plant.KnownSince > after)
        {
            facts.Add(fact, true);
        }

        if (plant.DeadlinesOf(duty.ProcessId, facts).Any(deadline => deadline.Due < plant.Today))
        {
            facts.Add(TrackedFrom, plant.Today);
        }

        var assignee = occurrence.AssigneeId
            ?? plant.Answers.FirstOrDefault(answers => answers.DeviceId == duty.DeviceId)?.AssigneeId;
        return await opening.OpenAsync(
            work,
            new(
                plant.Facility.Id,
                duty.ProcessId,
                duty.DeviceId,
                KnownTo(catalog.Get(duty.ProcessId), facts.Where(f => f.Value.Length > 0))
            )
            {
                AssigneeId = await Assignees.At(work.Db, plant.Facility.Id).AnyAsync(user => user.Id == assignee)
                    ? assignee
                    : null,
                DutyKey = planned.Link is null ? planned.Key : $"{planned.Key}/anew-{planned.Link.CaseId}",
                Because = duty.Why,
            }
        );
    }

    /// <summary>A fact that someone has typed over stays, and once work has begun only dates still follow.</summary>
    private async Task FollowAsync(Work work, Plant plant, Planned planned)
    {
        var record = await loader.LoadAsync(work.Db, planned.Case!.Id);
        var taken = Facts.Stored(record.Process, planned.Link!.Facts);
        var facts = KnownTo(record.Process, planned.NewFacts)
            .Where(fact => record.Facts.Text(fact.Key) == taken.Text(fact.Key))
            .Where(fact => !plant.Steps[record.Case.Id].Any() || record.Process.Fact(fact.Key).Type == FieldTypes.Date)
            .ToDictionary();
        try
        {
            await corrections.ChangeFactsAsync(
                work,
                record,
                facts,
                "It follows from the device's answers and its earlier cases."
            );
        }
        catch (Exception clash) when (clash.IsRefusal())
        {
            // They cannot stand beside what a person entered, which then holds. Nothing was stored.
            work.Audit(plant.Facility.Id, $"{record.Case.Number}: Kept its facts", record.Case.Id, clash.Message);
        }
    }

    private async Task<bool> WithdrawAsync(Work work, Plant plant, IReadOnlyList<Planned> plan)
    {
        var byKey = plan.ToDictionary(planned => planned.Key);
        var changed = false;
        foreach (
            var link in plant.Links.Values.Where(link =>
                !link.IsWithdrawn && plant.Cases[link.CaseId].Status == CaseStatus.Open
            )
        )
        {
            var linked = plant.Cases[link.CaseId];
            var reason = byKey.TryGetValue(link.Key, out var planned)
                ? planned.IsPastRetirement
                    ? Retired(planned.Device!)
                    : null
                : await IsUntouchedAsync(work, plant, linked)
                    ? "The duty no longer follows from the facility's description and its cases."
                    : null;
            if (reason is not null)
            {
                await CancelAsync(work, plant, linked, reason);
                changed = link.IsWithdrawn = true;
            }
        }

        return changed;
    }

    // What a person opened or has begun is theirs to cancel, and so is an obligation that they entered.
    private static async Task<bool> IsUntouchedAsync(Work work, Plant plant, Case linked) =>
        linked is { DutyKey: not null, ProcessId: not PermitSeries.Process }
        && !plant.Steps[linked.Id].Any()
        && !await work.Db.Set<Submissions.Submission>().AnyAsync(submission => submission.CaseId == linked.Id);
}
