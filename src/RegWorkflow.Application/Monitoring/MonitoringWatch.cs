using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Application.Notices;
using RegWorkflow.Application.Sweeps;
using RegWorkflow.Calculations.Monitoring;
using RegWorkflow.Calculations.Reduction;
using RegWorkflow.Processes;

namespace RegWorkflow.Application.Monitoring;

/// <summary>After data has changed, tells the managers of new excess emissions and out-of-control periods, and opens availability plans.</summary>
internal sealed class MonitoringWatch(
    Database database,
    QuarterReducer reducer,
    CaseOpening opening,
    Messages messages,
    TimeProvider clock
) : ISweepStep
{
    private const int MostListed = 20;

    public SweepStage Stage => SweepStage.OpenCases;

    public async Task RunAsync(CancellationToken cancellation)
    {
        await using var db = database.Read();
        foreach (
            var changes in (await db.Set<UnwatchedChange>().ToListAsync(cancellation)).GroupBy(change =>
                change.DeviceId
            )
        )
        {
            await WatchAsync(db, changes.Key, changes.Min(change => change.From));
            await using var work = await database.BeginAsync(Actor.System);
            List<Guid> seen = [.. changes.Select(change => change.Id)];
            await work
                .Db.Set<UnwatchedChange>()
                .Where(change => seen.Contains(change.Id))
                .ExecuteDeleteAsync(cancellation);
            await work.CommitHousekeepingAsync();
        }
    }

    private async Task WatchAsync(RegWorkflowDb db, Guid deviceId, DateTime from)
    {
        if (await db.FindAsync<Device>(deviceId) is not { } device)
        {
            return;
        }

        // History that is imported from before both the tracking and the previous quarter calls for no action.
        var facility = await db.Set<Facility>().SingleAsync(each => each.Id == device.FacilityId);
        var today = facility.DayAt(clock.GetUtcNow());
        var previous = CalendarQuarter.Of(today).Plus(-1);
        foreach (var quarter in await QuarterReducer.QuartersAsync(db, deviceId))
        {
            // A daily check can reach back into the quarter before its own.
            if (
                quarter.Plus(1).Period.End > from
                && (quarter.LastDay >= facility.TrackedFrom || quarter.LastDay >= previous.LastDay)
            )
            {
                var reduced = await reducer.ReduceAsync(db, deviceId, quarter);
                await using var work = await database.BeginAsync(Actor.System);
                await TellAsync(work, reduced);
                await OpenPlanAsync(work, reduced, today);
                await work.CommitHousekeepingAsync();
            }
        }
    }

    /// <summary>An incident that has grown or merged with another still holds the moment that was told of, and is not new.</summary>
    private async Task TellAsync(Work work, DeviceQuarter reduced)
    {
        var (start, end) = reduced.Quarter.Period;
        List<Guid> monitors = [.. reduced.Monitors.Select(each => each.Monitor.Id)];
        var told = (
            await work
                .Db.Set<ToldIncident>()
                .Where(each => monitors.Contains(each.MonitorId) && each.Start >= start && each.Start < end)
                .ToListAsync()
        ).ToLookup(each => (each.MonitorId, each.Kind, each.LimitId), each => each.Start);
        var news = reduced
            .Incidents.Where(incident =>
                incident.Kind != IncidentKind.Inoperative
                && !told[(incident.Monitor.Id, incident.Kind, incident.Standard?.Limit.Id)]
                    .Any(incident.Period.Contains)
            )
            .ToList();
        if (news.Count == 0)
        {
            return;
        }

        var rows = news.ConvertAll(incident => new ToldIncident
        {
            MonitorId = incident.Monitor.Id,
            Kind = incident.Kind,
            LimitId = incident.Standard?.Limit.Id,
            Start = incident.Period.Start,
        });
        work.Db.AddRange(rows);
        var lines = news.Take(MostListed)
            .Select(incident => $"{incident.Title}, {incident.Monitor.Name}, {incident.When}: {incident.What}.");
        var more = news.Count > MostListed ? $"And {news.Count - MostListed} more. " : "";
        await messages.AlertManagersAsync(
            work,
            reduced.Device.FacilityId,
            $"incidents:{rows[0].Id:N}",
            new(
                $"{reduced.Device.Name}, {string.Join(" and ", news.Select(incident => incident.Title.ToLowerInvariant()).Distinct())}",
                string.Join(
                    "\n\n",
                    lines.Append(
                        $"{more}Times are standard time. Each needs a cause and a corrective action for the quarterly report, and may also need a deviation report under Env-A 911."
                    )
                ),
                DeviceQuarter.LinkTo(reduced.Device.Id, reduced.Quarter, "periods"),
                "Review the periods"
            )
        );
    }

    private async Task OpenPlanAsync(Work work, DeviceQuarter reduced, DateOnly today)
    {
        var (device, quarter) = (reduced.Device, reduced.Quarter);
        var failed = string.Join(
            ", ",
            reduced
                .Monitors.Where(each => each.HasFailedAvailability)
                .Select(each => $"{each.Monitor.Name} ({MonitorText.Of(each.Availability)})")
        );
        if (
            failed is ""
            || (await QuarterCases.OfAsync(work.Db, QuarterCases.AvailabilityPlan, device.Id, quarter)).Count > 0
        )
        {
            return;
        }

        var because =
            $"Data availability in {quarter.Words()} is below {DataAvailability.RequiredPercent}% for {failed}.";
        var key = $"{QuarterCases.AvailabilityPlan}:{device.Id:N}:{quarter}";
        var facts = new Dictionary<string, string> { ["quarter"] = $"{quarter}", ["discovered"] = today.Iso() };
        var plan = await opening.OpenAsync(
            work,
            new(device.FacilityId, QuarterCases.AvailabilityPlan, device.Id, facts) { DutyKey = key, Because = because }
        );
        await messages.AlertManagersAsync(
            work,
            device.FacilityId,
            key,
            new(
                $"{device.Name}, data availability too low",
                $"{because}\n\nEnv-A 808.11(e) calls for a plan, so case {plan.Number} has been opened.",
                plan.Link,
                "Open the case"
            )
        );
    }
}
