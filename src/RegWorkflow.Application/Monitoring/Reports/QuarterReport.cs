using RegWorkflow.Pdf;

namespace RegWorkflow.Application.Monitoring;

/// <summary>The sections that a template of the quarterly report can name.</summary>
internal static class QuarterReport
{
    public static IReadOnlyDictionary<string, Func<DeviceQuarter, IEnumerable<Block>>> Sections { get; } =
        new OrderedDictionary<string, Func<DeviceQuarter, IEnumerable<Block>>>
        {
            ["results"] = SummarySections.Results,
            ["availability"] = SummarySections.Availability,
            ["excess-emissions"] = ExcessSections.Periods,
            ["excess-statement"] = ExcessSections.Statement,
            ["inoperative-statement"] = IncidentSections.InoperativeStatement,
            ["inoperative"] = IncidentSections.Inoperative,
            ["out-of-control"] = IncidentSections.OutOfControl,
            ["not-operating"] = IncidentSections.NotOperating,
            ["events"] = IncidentSections.Events,
            ["substitute-data"] = IncidentSections.Substitutes,
            ["federal-summary"] = SummarySections.Federal,
            ["analyzers"] = MonitorSections.Analyzers,
            ["audits"] = MonitorSections.Audits,
            ["gas-bottles"] = MonitorSections.Bottles,
            ["daily-calibration"] = MonitorSections.Calibration,
            ["charts"] = AverageSections.Charts,
            ["daily-averages"] = AverageSections.Daily,
            ["short-term-averages"] = AverageSections.ShortTerm,
            ["rolling-averages"] = AverageSections.Rolling,
        };
}
