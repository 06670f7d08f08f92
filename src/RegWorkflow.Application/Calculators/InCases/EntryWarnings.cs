using System.Text.Json.Nodes;
using RegWorkflow.Application.Cases;
using RegWorkflow.Processes;

namespace RegWorkflow.Application.Calculators;

/// <summary>What the user should know about an entry. None of it holds a report back.</summary>
internal static class EntryWarnings
{
    public static IEnumerable<string> Of(CaseCalculation one, CaseRecord record)
    {
        var test = MonitorTest.Of(one.Calculation);
        if (one is { Failed: true, IsRepeated: false })
        {
            yield return test?.Audit is null
                ? one.Summary
                : $"{one.Summary} The monitor is out of control until a repeat passes ({test.Citation}).";
        }

        if (test?.Audit is null || one is not { Worked: { } worked, Entry.Completed: { } completed })
        {
            yield break;
        }

        var day = DateOnly.FromDateTime(completed);
        if (one.Failed && !record.Setting.Monitors.Any(monitor => monitor.Id == one.Entry.MonitorId))
        {
            yield return "It names none of the device's monitors, so no data is marked out of control.";
        }

        if (day > record.Today)
        {
            yield return $"{day.InWords()} has not come yet.";
        }

        // Only the repeat after a failure may fall in the next quarter.
        if (
            MonitorReports.QuarterOf(record) is { } quarter
            && (day < quarter.FirstDay || (day > quarter.LastDay && !one.IsRepeat))
        )
        {
            yield return $"{day.InWords()} is not in this case's quarter.";
        }

        foreach (var gas in worked.Inputs.Values["points"] as JsonArray ?? [])
        {
            if (DayText.TryParse($"{gas!["expires"]}", out var expires) && expires < day)
            {
                yield return $"The gas of {gas["certified"]} expired on {expires.InWords()}, before the audit.";
            }
        }
    }
}
