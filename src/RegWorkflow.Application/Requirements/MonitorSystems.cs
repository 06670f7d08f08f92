using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Facilities;

namespace RegWorkflow.Application.Requirements;

/// <summary>A device's monitors as the two kinds of system that Env-A 808 knows, by the values of the fact "system".</summary>
internal static class MonitorSystems
{
    public const string Fact = "system";
    public const string Gas = "gas";
    public const string Opacity = "opacity";

    public static string SystemOf(this CemsMonitor monitor) => monitor.Parameter == Pollutants.Opacity ? Opacity : Gas;

    public static IEnumerable<CemsMonitor> SystemMonitors(this CaseRecord record) =>
        record.Setting.Monitors.Where(monitor => monitor.SystemOf() == record.Facts.Text(Fact));
}
