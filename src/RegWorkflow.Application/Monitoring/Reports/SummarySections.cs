using RegWorkflow.Calculations.Monitoring;
using RegWorkflow.Calculations.Reduction;
using RegWorkflow.Pdf;
using static RegWorkflow.Application.Monitoring.Tables;

namespace RegWorkflow.Application.Monitoring;

/// <summary>The report's verdicts: compliance, availability, totals, and the summary form of 40 CFR 60.7(d).</summary>
internal static class SummarySections
{
    public static IEnumerable<Block> Results(DeviceQuarter quarter)
    {
        var excess = quarter.Incidents.Count(incident => incident.Kind == IncidentKind.Excess);
        var low = quarter.Monitors.Where(each => each.Availability.IsTooLow).Select(each => each.Monitor.Name).ToList();
        yield return new CallOut(
            excess > 0 ? $"{Plural.Of(excess, "period")} of excess emission"
                : !ExcessSections.IsFullyAssessed(quarter) ? "Not fully assessed"
                : low.Count > 0 ? "No excess emissions, but data availability was too low"
                : "No excess emissions",
            $"{quarter.Device.Name} operated for {MonitorText.Duration(quarter.Operation.OperatingMinutes)} from {Show.PaddedDate(quarter.Quarter.FirstDay)} to {Show.PaddedDate(quarter.Quarter.LastDay)}."
                + (
                    low.Count > 0
                        ? $" Data availability was below {DataAvailability.RequiredPercent}% for {string.Join(", ", low)}."
                        : ""
                ),
            excess + low.Count > 0 ? Tone.Bad
                : ExcessSections.IsFullyAssessed(quarter) ? Tone.Good
                : Tone.Neutral
        );
        yield return Of(
            "Emission standards",
            ["Standard", "Set by", "Highest average", "Averages above it", "Result"],
            from limit in quarter.Limits
            let above = limit.Exceedances.Count(found => !found.Exempt)
            select Row(
                    limit.Name,
                    limit.Limit.Citation,
                    MonitorText.Beside(limit.Highest, limit.Limit.Value),
                    limit.Highest is null ? Show.Unknown : Show.Number(above),
                    limit.Verdict
                )
                .MarkedIf(above > 0),
            "No standard of this device is based on CEM data."
        );
        yield return Of(
            "Monitors",
            ["Monitor", "Data availability", "Out-of-control periods", "Hours substituted"],
            quarter.Monitors.Select(each =>
                Row(
                        each.Monitor.Name,
                        MonitorText.Of(each.Availability),
                        Show.Number(each.Incidents.Count(incident => incident.Kind == IncidentKind.OutOfControl)),
                        each.IsGaseousPollutant
                            ? Show.Number(each.Substitutes.Values.Count(hour => hour.Value is not null))
                            : Show.Unknown
                    )
                    .MarkedIf(each.Availability.IsTooLow)
            )
        );
        if (quarter.Totals.ToList() is { Count: > 0 } totals)
        {
            yield return Of(
                "Total emissions, substitute data included (Env-A 808.12(d))",
                [
                    "Monitor and period",
                    "Measured (lb)",
                    "Substitute (lb)",
                    "Total (lb)",
                    "Total (tons)",
                    "Hours lacking",
                ],
                totals.Select(each => new TableRow(
                    [
                        each.Label,
                        .. new[]
                        {
                            each.Total.MeasuredPounds,
                            each.Total.SubstitutePounds,
                            each.Total.Pounds,
                            each.Total.Tons,
                        }.Select(amount => Show.Number(amount, 3)),
                        Show.Number(each.Total.UnfilledHours),
                    ],
                    each.IsQuarter ? RowStyle.Total : RowStyle.Plain
                ))
            );
        }
    }

    public static IEnumerable<Block> Availability(DeviceQuarter quarter)
    {
        yield return Of(
            "Data availability",
            [
                "Monitor",
                "Method",
                "Operating hours (OH)",
                "Valid hours (VH)",
                "Calibration hours (CalDT)",
                "Audit hours (AH)",
                "Availability",
            ],
            from each in quarter.Monitors
            let hours = each.Availability
            select Row(
                    each.Monitor.Name,
                    each.AvailabilityCitation,
                    Show.Number(hours.OperatingHours),
                    Show.Number(hours.ValidHours),
                    Show.Number(hours.CalibrationHours),
                    Show.Number(hours.AuditHours),
                    MonitorText.Of(hours)
                )
                .MarkedIf(hours.IsTooLow)
        );
        yield return Note(
            $"Availability = (VH + CalDT) × 100 / (OH − AH). Env-A 808.11(b) requires {DataAvailability.RequiredPercent}%. Substitute data does not count."
                + (
                    quarter.Monitors.Any(each => each.Settings.Availability == AvailabilityMethod.Part75)
                        ? " Under 40 CFR 75.32 the hours are the last 8,760 with any operation on record, within three years, with no credit for calibrations or audits."
                        : ""
                )
        );
    }

    public static IEnumerable<Block> Federal(DeviceQuarter quarter) =>
        quarter.Monitors.Where(each => each.IsPollutant).SelectMany(Federal);

    private static IEnumerable<Block> Federal(MonitorQuarter reduced)
    {
        var (monitor, summary) = (reduced.Monitor, reduced.Summary);
        yield return new Heading(monitor.Name, 3);
        yield return new LabelList([
            new("Pollutant", monitor.Parameter),
            new(
                "Emission limitation",
                reduced.Limits.Count > 0 ? string.Join("; ", reduced.Limits.Select(limit => limit.Name)) : "None"
            ),
            new(
                "Monitor manufacturer and model",
                $"{monitor.Manufacturer} {monitor.Model}".Trim() is { Length: > 0 } make ? make : Show.Unknown
            ),
            new("Latest certification or audit", Show.PaddedDate(reduced.LastAudited)),
        ]);
        yield return Of(
            $"{monitor.Name}: excess emissions and monitor downtime",
            ["Item", reduced.IsOpacity ? "Minutes" : "Hours", "Of operating time"],
            [
                Total("Source operating time", summary.OperatingMinutes, null),
                .. summary.Excess.Select(cause => Row($"Excess emissions: {cause.Key.Words()}", Time(cause.Value), "")),
                Total("Total duration of excess emissions", summary.Excess.Values.Sum(), summary.ExcessPercent),
                .. summary.Downtime.Select(cause => Row($"Downtime: {cause.Key.Words()}", Time(cause.Value), "")),
                Total("Total monitor downtime", summary.Downtime.Values.Sum(), summary.DowntimePercent),
            ]
        );
        var (excess, downtime) = (PerformanceSummary.ExcessPercentLimit, PerformanceSummary.DowntimePercentLimit);
        yield return Note(
            summary.NeedsFullReport
                ? $"Excess emissions reached {excess}% or downtime {downtime}% of operating time, so 40 CFR 60.7(d)(2) also calls for the full report: items (6) to (10) here."
                : $"Excess emissions were below {excess}% and downtime below {downtime}% of operating time (40 CFR 60.7(d)(1))."
        );

        string Time(int minutes) => reduced.IsOpacity ? Show.Number(minutes) : Show.Number(minutes / 60.0, 1);

        TableRow Total(string label, int minutes, double? percent) =>
            new([label, Time(minutes), percent is null ? "" : MonitorText.Percent(percent)], RowStyle.Total);
    }
}
