using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Obligations;

namespace RegWorkflow.Application.Tests.Cases;

/// <summary>A facility's own small process, on which the engine is tested apart from the rule's.</summary>
public abstract class FilterChange : IAsyncLifetime
{
    internal const string Workflow = """
        id: filter-change
        version: 1
        title: Filter change
        citation: Permit condition 12
        summary: Change the filters.
        group: Other
        facts:
          planned: { label: Day of the change, type: date, required: true, phrase: the change }
          finished: { label: Day it was finished, type: date, notBefore: planned, later: true }
          contractor: { label: Contractor, type: contact, of: contractor }
        deadlines:
          notice: { title: Notice, citation: Permit condition 12(a), due: { days: 10, before: planned }, metBy: send-notice }
          report: { title: Report, citation: Permit condition 12(b), due: { days: 20, after: planned }, metBy: send-report }
        tracks:
          notice:
            title: Notice
            start: Not sent
            done: Sent
            steps:
              send-notice: { title: Send the notice, recorded: Notice sent, from: Not sent, to: Sent, sends: notice }
          work:
            title: Work
            start: Planned
            done: Done
            steps:
              change:
                title: Record the change
                recorded: Filters changed
                from: Planned
                to: Done
                asks: finished
                fields:
                  count: { label: Filters fitted, type: whole-number, least: 1 }
              again:
                title: Plan another
                recorded: Another planned
                optional: true
                fields:
                  next: { label: Next change, type: date }
                opens: { process: filter-change, with: { planned: $next, details.reason: $next } }
              followed:
                title: Record that the other was done
                recorded: The other was done
                optional: true
                follows: { process: filter-change, step: change }
          report:
            title: Report
            start: Open
            done: Filed
            steps:
              send-report: { title: File the report, recorded: Report filed, from: Open, to: Filed, after: change, sends: report }
        forms:
          details:
            title: Details
            carriesOver: true
            fields:
              reason: { label: Reason, type: paragraph, section: (a) Why }
              place: { label: Place, default: "{{ device.name }}", section: (b) Where }
              filters:
                label: Filters
                type: table
                required: false
                columns:
                  part: { label: Part }
                  area: { label: Area, type: number, unit: ft² }
              papers: { label: Papers, type: files, required: false }
        documents:
          notice: { title: Filter notice, citation: Permit condition 12(a), template: filter-notice }
          report: { title: Filter report, citation: Permit condition 12(b), template: filter-report, layout: report, signer: official, needs: details }
        """;

    internal TestApp App { get; private set; } = null!;

    internal TestPlant Plant { get; private set; } = null!;

    internal CaseFlow Flow { get; private set; } = null!;

    public async ValueTask InitializeAsync()
    {
        App = await TestApp.StartAsync();
        await WriteTemplateAsync(
            "filter-notice",
            "<p>We will change the filters of\n  <b>{{ device.name }}</b> on {{ facts.planned }}.</p>"
        );
        await WriteTemplateAsync(
            "filter-report",
            """<summary><facts /></summary><form id="details" /><events step="change" />"""
        );
        await DefineAsync(Workflow);
        Plant = await TestPlant.AddAsync(App);
        Flow = await CaseFlow.OpenAsync(App, Plant, "filter-change", ("planned", "2/10/2027"));
    }

    public async ValueTask DisposeAsync()
    {
        await App.DisposeAsync();
        GC.SuppressFinalize(this);
    }

    internal async Task DefineAsync(string workflow)
    {
        await File.WriteAllTextAsync(
            Path.Combine(Directory.CreateDirectory(App.Folder.Workflows).FullName, "filter-change.yaml"),
            workflow
        );
        await App.RestartAsync();
    }

    internal Task WriteTemplateAsync(string name, string liquid) =>
        File.WriteAllTextAsync(
            Path.Combine(Directory.CreateDirectory(App.Folder.Templates).FullName, $"{name}.liquid"),
            liquid
        );

    internal Obligation ObligationOf(string key)
    {
        using var db = App.Read();
        return db.Set<Obligation>().Single(obligation => obligation.SourceId == Flow.Id && obligation.Key == key);
    }

    internal async Task VoidLastAsync() =>
        await App.Get<CaseCorrections>()
            .VoidAsync(Plant.Manager, Flow.Id, (await Flow.GetAsync()).Events[^1].Id, "A mistake");

    /// <summary>Brings the case to where its report can be certified.</summary>
    internal async Task ChangeTheFiltersAsync()
    {
        App.GoTo(new(2027, 2, 10));
        await Flow.StepAsync("change", ("count", "12"));
        await Flow.TypeAsync("details", ("reason", "They were worn."));
    }
}
