using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Obligations;

namespace RegWorkflow.Soak.Activities;

/// <summary>Opens a case and types into its form.</summary>
internal sealed class Saving : Activity
{
    public override Task<Func<Task<Guid>>> PrepareAsync(Site site) =>
        Task.FromResult<Func<Task<Guid>>>(async () =>
        {
            var opened = await site.OpenCaseAsync();
            await site.Get<CaseForms>().SaveAsync(site.Manager, opened.Id, "report", "remark", opened.Number);
            return opened.Id;
        });

    public override async Task CheckAsync(Site site, Ledger ledger)
    {
        var values = (await site.AllAsync<FormValue>()).ToLookup(value => value.CaseId, value => value.Value);
        var events = (await site.AllAsync<CaseEvent>())
            .Where(e => e.Kind == CaseEventKind.Opened)
            .ToLookup(e => e.CaseId);
        var obligations = (await site.AllAsync<Obligation>()).ToLookup(obligation => obligation.SourceId);
        var openings = (await site.HistoryAsync("Case opened")).ToLookup(entry => entry.CaseId);
        var edits = (await site.HistoryAsync("Edited")).ToLookup(entry => entry.CaseId);
        var cases = (await site.AllAsync<Case>()).FindAll(c => c.ProcessId == "soak");
        ledger.RequireKept(this, cases.Where(c => values[c.Id].Contains(c.Number)).Select(c => c.Id));
        foreach (var c in cases)
        {
            ledger.Require(
                (events[c.Id].Count(), obligations[c.Id].Count(), openings[c.Id].Count(), edits[c.Id].Count())
                    == (1, 1, 1, values[c.Id].Count()),
                $"{c.Number} lacks its event, its deadline or a line of its history."
            );
        }
    }
}
