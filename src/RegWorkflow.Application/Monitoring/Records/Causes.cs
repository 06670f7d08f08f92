using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Facilities;

namespace RegWorkflow.Application.Monitoring;

public sealed class Causes(Database database)
{
    /// <summary>Gives each incident the cause, in place of any that it had.</summary>
    public async Task ExplainAsync(Actor actor, IReadOnlyCollection<Incident> incidents, Cause typed)
    {
        Entered.Require(incidents.Count > 0, "Periods", "choose at least one.");
        var cause = typed with
        {
            Text = Entered.Needed(typed.Text, "Cause"),
            CorrectiveAction = Entered.Needed(typed.CorrectiveAction, "Corrective action"),
        };
        await using var work = await database.BeginAsync(actor);
        foreach (var ofMonitor in incidents.GroupBy(incident => incident.Monitor.Id))
        {
            var monitor = await work.Db.RequirePartAsync<CemsMonitor>(actor, ofMonitor.Key, Permission.Edit);
            var whole = ofMonitor.Select(incident => incident.Period).Aggregate((all, each) => all.With(each));
            await MonitoringChanges.RecordAsync(work, monitor.DeviceId, whole);
            var earlier = await work
                .Db.Set<Explanation>()
                .Where(given => given.MonitorId == monitor.Id && given.Start < whole.End && whole.Start < given.End)
                .ToListAsync();
            foreach (var incident in ofMonitor)
            {
                work.Db.RemoveRange(
                    earlier.Where(given => given.IsOf(incident) && incident.Period.Contains(given.Start))
                );
                work.Db.Add(
                    new Explanation
                    {
                        FacilityId = monitor.FacilityId,
                        MonitorId = monitor.Id,
                        Kind = incident.Kind,
                        LimitId = incident.Standard?.Limit.Id,
                        Start = incident.Period.Start,
                        End = incident.GoesOn ? incident.Period.Start.AddMinutes(1) : incident.Period.End,
                        Cause = cause,
                    }
                );
            }

            var periods = ofMonitor.Select(incident =>
                $"{incident.Title}, {incident.When}{(incident.Cause is { } was ? $" (was: {was.Text})" : "")}"
            );
            work.Audit(
                monitor.FacilityId,
                $"Gave the cause of {Plural.Of(ofMonitor.Count(), "period")} of {monitor.Name}",
                details: string.Join(
                    '\n',
                    [$"Cause: {cause.Text}", $"Corrective action: {cause.CorrectiveAction}", .. periods]
                )
            );
        }

        await work.CommitAsync();
    }
}
