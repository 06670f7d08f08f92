using System.Text.Json.Nodes;
using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Facilities;

namespace RegWorkflow.Application.Requirements;

/// <summary>Starts a case about a monitoring system from the device's monitors, and lists them for its templates.</summary>
internal sealed class MonitorFactsModule : CaseModule
{
    public override string Name => "monitor-facts";

    public override Task<IReadOnlyDictionary<string, string>> SuggestFactsAsync(RegWorkflowDb db, CaseRecord planned)
    {
        var monitors = planned.Setting.Monitors;
        var opacityOnly = monitors.Count > 0 && monitors.All(m => m.SystemOf() == MonitorSystems.Opacity);
        Dictionary<string, string> facts = new()
        {
            [MonitorSystems.Fact] = opacityOnly ? MonitorSystems.Opacity : MonitorSystems.Gas,
            ["part75"] = monitors.Any(monitor => monitor.IsPart75) ? "true" : "false",

            // That the last repair needed no recertification says nothing about this one.
            ["effects"] = planned.Facts.Text("effects"),
            ["component"] = "",
        };
        if (opacityOnly)
        {
            facts["audit"] = "opacity";
        }

        return Task.FromResult<IReadOnlyDictionary<string, string>>(
            facts.IntersectBy(planned.Process.Facts.Select(f => f.Id), f => f.Key).ToDictionary()
        );
    }

    public override Task AddValuesAsync(RegWorkflowDb db, CaseRecord record, JsonObject values)
    {
        values["systemMonitors"] = new JsonArray([.. record.SystemMonitors().Select(TemplateValues.Of)]);
        return Task.CompletedTask;
    }
}
