using RegWorkflow.Application.Facilities;

namespace RegWorkflow.Application.Monitoring;

/// <summary>What tells one analyzer from another, Env-A 808.04(c)(1)b. A null part is not stated.</summary>
internal sealed record Nameplate(string? Manufacturer, string? Model, string? SerialNumber)
{
    public void PutOn(CemsMonitor monitor) =>
        (monitor.Manufacturer, monitor.Model, monitor.SerialNumber) = (
            Manufacturer ?? monitor.Manufacturer,
            Model ?? monitor.Model,
            SerialNumber ?? monitor.SerialNumber
        );
}

/// <summary>A monitor's old and new analyzer, as a replacement case gives them.</summary>
internal sealed record AnalyzerSwap(Guid MonitorId, Nameplate Removed, Nameplate Installed)
{
    public const string Process = "component-replacement";
    public const string Form = "change";

    public static AnalyzerSwap? Of(IReadOnlyDictionary<string, string> facts, IReadOnlyDictionary<string, string> form)
    {
        return
            facts.GetValueOrDefault("analyzer") == "true"
            && Guid.TryParse(facts.GetValueOrDefault("monitor"), out var monitorId)
            ? new(monitorId, Read("removed"), Read("installed"))
            : null;

        Nameplate Read(string side) => new(Part($"{side}Manufacturer"), Part($"{side}Model"), Part($"{side}Serial"));

        string? Part(string field) => form.GetValueOrDefault(field)?.Trim();
    }
}
