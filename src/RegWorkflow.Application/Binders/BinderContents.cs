using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Documents;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Application.Obligations;
using RegWorkflow.Application.Submissions;
using static System.FormattableString;

namespace RegWorkflow.Application.Binders;

/// <summary>Gathers what an inspector asks for.</summary>
public sealed class BinderContents(Database database, ProcessCatalog catalog, TimeProvider clock)
{
    /// <summary>As far back as a Title V source keeps its records, 40 CFR 70.6(a)(3)(ii)(B).</summary>
    public const int UsualYears = 5;

    /// <param name="from">Without it, the usual years before <paramref name="to"/>.</param>
    /// <param name="to">Without it, today.</param>
    public async Task<Binder> GatherAsync(Actor actor, Guid facilityId, DateOnly? from = null, DateOnly? to = null)
    {
        await using var db = await database.ReadSnapshotAsync();
        await db.RequireAsync(actor, facilityId, Permission.View);
        var facility = await db.Set<Facility>().SingleAsync(f => f.Id == facilityId);
        var now = clock.GetUtcNow();
        var (first, last) = Period(from, to ?? facility.DayAt(now));

        // What was due in the period, met in it, or outstanding during it. The agency's own clocks are not the facility's duty.
        var obligations = await db.Set<Obligation>()
            .Where(o => o.FacilityId == facilityId && !o.IsAgencys && o.Status != ObligationStatus.Cancelled)
            .Where(o => (o.Due <= last || o.MetOn <= last) && (o.Due >= first || o.MetOn == null || o.MetOn >= first))
            .Where(o => o.MetOn != null || o.Due >= facility.TrackedFrom)
            .OrderBy(o => o.Due)
            .ThenBy(o => o.Title)
            .ToListAsync();
        var cited = obligations.Select(obligation => obligation.SubmissionId).ToHashSet();
        var sent = (
            await db.Set<Submission>()
                .Where(s => s.FacilityId == facilityId && s.Status == SubmissionStatus.Sent)
                .ToListAsync()
        )
            .Where(s => cited.Contains(s.Id) || IsInPeriod(s.Delivery!.On))
            .OrderBy(s => s.Delivery!.On)
            .ThenBy(s => s.PreparedAt);
        var cases = await db.Set<Case>().Where(c => c.FacilityId == facilityId).ToDictionaryAsync(c => c.Id);
        var paths = new BinderPaths();
        var agency = await AgencyAnswers.LoadAsync(db, catalog, facilityId, cases, paths);
        Dictionary<Guid, BinderSubmission> bound = [];
        foreach (var submission in sent)
        {
            var number = cases[submission.CaseId].Number;
            var folder = Invariant($"{bound.Count + 1:000} {number} {submission.DocumentId}");
            bound[submission.Id] = new(
                bound.Count + 1,
                number,
                submission,
                paths.Place(folder, [submission.File, .. submission.Enclosures]),
                paths.Place($"{folder}/proof", agency.ProofsOf(submission)),
                await agency.ToAsync(submission, $"{folder}/answer")
            );
        }

        return new(
            facility,
            first,
            last,
            now,
            [
                .. obligations.Select(o => new BinderObligation(
                    o,
                    o.CaseId is { } id ? cases[id].Number : null,
                    bound.GetValueOrDefault(o.SubmissionId ?? Guid.Empty),
                    facility.DayAt(now)
                )),
            ],
            [.. bound.Values.OrderBy(submission => submission.Number)],
            agency.Others(bound.ContainsKey, IsInPeriod, "other decisions")
        );

        bool IsInPeriod(DateOnly day) => day >= first && day <= last;
    }

    private static (DateOnly, DateOnly) Period(DateOnly? from, DateOnly to)
    {
        DocumentDetails.CheckYear(from, "first day", nameof(from));
        DocumentDetails.CheckYear(to, "last day", nameof(to));
        return from > to
            ? throw new RefusedException("The period's first day lies after its last.", nameof(from))
            : (from ?? to.AddYears(-UsualYears), to);
    }
}
