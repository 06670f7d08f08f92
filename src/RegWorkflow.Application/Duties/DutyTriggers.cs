using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Application.Sweeps;

namespace RegWorkflow.Application.Duties;

/// <summary>Runs the planner once a day for each facility, and whenever a description changes.</summary>
internal sealed class DutyTriggers(Database database, DutyPlanner planner, ProcessCatalog catalog, TimeProvider clock)
    : ISweepStep,
        IFacilityObserver
{
    public SweepStage Stage => SweepStage.OpenCases;

    public async Task RunAsync(CancellationToken cancellation)
    {
        List<Exception> failures = [];
        foreach (var facilityId in await BehindAsync(cancellation))
        {
            cancellation.ThrowIfCancellationRequested();
            try
            {
                await using var work = await database.BeginAsync(Actor.System);
                await planner.RunAsync(work, facilityId);
                await work.CommitHousekeepingAsync();
            }
            catch (Exception failure) when (!cancellation.IsCancellationRequested)
            {
                // One facility's fault must not keep the others from their cases.
                failures.Add(failure);
            }
        }

        if (failures.Count > 0)
        {
            throw new AggregateException(failures);
        }
    }

    public async Task ChangedAsync(Work work, Facility facility, FacilityPart? part)
    {
        if (part is not (null or Device or CemsMonitor))
        {
            return;
        }

        await planner.RunAsync(work, facility.Id);
        if (part is Device { RetiredOn: { } retired } device)
        {
            var plant = await Plant.LoadAsync(work.Db, catalog, facility.Id, work.Now);
            foreach (
                var test in plant.Cases.Values.Where(c =>
                    c.DeviceId == device.Id
                    && c.DateOf("testStart") > retired
                    && DutyPlanner.IsUnperformedTest(plant, c)
                )
            )
            {
                await planner.CancelAsync(work, plant, test, DutyPlanner.Retired(device));
            }
        }
    }

    public async Task RemovingAsync(Work work, FacilityPart part) =>
        work.Db.RemoveRange(
            await work.Db.Set<DeviceAnswers>().Where(answers => answers.DeviceId == part.Id).ToListAsync()
        );

    private async Task<List<Guid>> BehindAsync(CancellationToken cancellation)
    {
        await using var db = database.Read();
        var now = clock.GetUtcNow();
        var through = await db.Set<DutyProgress>().ToDictionaryAsync(p => p.FacilityId, p => p.Through, cancellation);
        var facilities = await db.Set<Facility>().ToListAsync(cancellation);
        return
        [
            .. facilities
                .Where(facility => through.GetValueOrDefault(facility.Id) != facility.DayAt(now))
                .Select(facility => facility.Id),
        ];
    }
}
