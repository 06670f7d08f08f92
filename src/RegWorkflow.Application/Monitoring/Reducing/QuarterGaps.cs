using RegWorkflow.Application.Facilities;
using RegWorkflow.Calculations.Monitoring;
using RegWorkflow.Calculations.Reduction;

namespace RegWorkflow.Application.Monitoring;

/// <param name="HoldsBack">True where the report would be incomplete; false for a warning.</param>
/// <param name="Link">The page where it is mended.</param>
public sealed record QuarterGap(string Text, bool HoldsBack, string Link);

/// <summary>What a quarter's report still lacks, and what its signer should know.</summary>
public static class QuarterGaps
{
    public static IReadOnlyList<QuarterGap> Gaps(this DeviceQuarter quarter) =>
        [
            .. OfDevice(quarter)
                .Concat(quarter.Monitors.SelectMany(monitor => OfMonitor(monitor, quarter)))
                .OrderByDescending(gap => gap.HoldsBack),
        ];

    private static IEnumerable<QuarterGap> OfDevice(DeviceQuarter quarter)
    {
        if (quarter.Monitors.Count == 0)
        {
            yield return new(
                $"{quarter.Device.Name} has no monitors. Add them on the device's page.",
                true,
                quarter.Device.Link
            );
        }

        if (!quarter.HasEnded)
        {
            yield return new(
                $"The quarter runs until {Show.PaddedDate(quarter.Quarter.LastDay)}.",
                true,
                quarter.LinkTo(ReviewTab.Summary)
            );
        }

        if (quarter.UnknownOperation is [var first, ..] unknown)
        {
            var time = MonitorText.Duration(unknown.Sum(period => period.Minutes));
            yield return new(
                $"For {time}, first at {Show.PaddedTime(first.Start)}, nothing says whether the device operated. Import the data, or say whether it did.",
                true,
                quarter.LinkTo(ReviewTab.Periods)
            );
        }

        foreach (
            var (kind, count) in quarter
                .Incidents.Where(incident => !incident.IsExplained)
                .CountBy(incident => incident.Title)
        )
        {
            yield return new(
                $"{kind}: {Plural.Of(count, "period")} without a cause and corrective action.",
                true,
                quarter.LinkTo(ReviewTab.Periods)
            );
        }

        foreach (var limit in quarter.Limits.Where(limit => limit.NotAssessed is not null && quarter.HasReadings))
        {
            yield return new(
                $"{limit.Name} is not assessed. {limit.NotAssessed}",
                limit.LacksSetting,
                quarter.LinkTo(ReviewTab.Settings)
            );
        }
    }

    private static IEnumerable<QuarterGap> OfMonitor(MonitorQuarter reduced, DeviceQuarter quarter)
    {
        var monitor = reduced.Monitor;
        if (monitor.Span is null)
        {
            yield return new($"{monitor.Name}: its span value is missing.", true, quarter.Device.Link);
        }

        if (reduced.Substitutes.Values.Count(substitute => substitute.Value is null) is > 0 and var unfilled)
        {
            // Without a mass rate the monitor gives no annual emissions, and Env-A 808.12(a) does not apply.
            yield return Of(
                $"{Plural.Of(unfilled, "hour")} without valid or substitute data.",
                reduced.Mass is not null,
                ReviewTab.SubstituteData
            );
        }

        if (
            reduced.UsesCalibrationGas
            && reduced.Bottles.Count == 0
            && reduced.Checks.Count + reduced.Calibrations.Count > 0
        )
        {
            yield return Of("enter its calibration gas bottles.", true, ReviewTab.GasBottles);
        }

        var lastDay = DateOnly.FromDateTime(quarter.ToCome.Start.AddMinutes(-1));
        foreach (var used in reduced.Bottles.Where(used => used.WasUsedExpired(lastDay)))
        {
            yield return Of(
                $"bottle {used.Bottle.Cylinder} was in use after it expired on {Show.PaddedDate(used.Bottle.ExpiresOn)}.",
                false,
                ReviewTab.GasBottles
            );
        }

        if (reduced.Drift.Count == 0 && reduced.Checks.Count > 0)
        {
            yield return Of(
                "drift is not assessed. It needs a span and a specification from PS-1 to PS-7, or a drift limit.",
                false,
                ReviewTab.Settings
            );
        }

        if (
            monitor.Parameter != Pollutants.FuelFlow
            && quarter.Operation.Days.Except(reduced.Checks.Select(check => check.Completed.Date)).Count()
                is > 0
                    and var days
        )
        {
            yield return Of(
                $"no daily calibration check is on record for {Plural.Of(days, "operating day")}.",
                false,
                ReviewTab.DailyChecks
            );
        }

        if (reduced.Hours.Count(hour => hour.Kind == HourKind.Uncertified) is > 0 and var early)
        {
            yield return Of(
                $"it was certified on {Show.PaddedDate(monitor.CertifiedOn)}, so there is no valid data for {Plural.Of(early, "earlier hour")} (Env-A 808.12(f)).",
                false,
                ReviewTab.SubstituteData
            );
        }

        if (reduced.Availability.IsTooLow)
        {
            yield return Of(
                $"availability is {MonitorText.Of(reduced.Availability)}, below the {DataAvailability.RequiredPercent}% of Env-A 808.11(b).",
                false,
                ReviewTab.Periods
            );
        }

        QuarterGap Of(string text, bool holdsBack, ReviewTab tab) =>
            new($"{monitor.Name}: {text}", holdsBack, quarter.LinkTo(tab, monitor.Id));
    }
}
