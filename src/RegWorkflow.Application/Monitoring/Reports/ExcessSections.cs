using RegWorkflow.Pdf;
using static RegWorkflow.Application.Monitoring.Tables;

namespace RegWorkflow.Application.Monitoring;

/// <summary>The periods and the statement of Env-A 808.13(a) on excess emissions.</summary>
internal static class ExcessSections
{
    public static bool IsFullyAssessed(DeviceQuarter quarter) =>
        quarter is { UnknownOperation: [], HasEnded: true }
        && (quarter.Operation.OperatingMinutes == 0 || quarter.Limits.All(limit => limit.Highest is not null));

    public static IEnumerable<Block> Periods(DeviceQuarter quarter)
    {
        var standards = quarter
            .IncidentsOf(IncidentKind.Excess)
            .GroupBy(incident =>
                $"Excess over {quarter.Monitors.First(each => each.Monitor == incident.Monitor).NameOf(incident.Standard!)}"
            )
            .ToList();
        foreach (var standard in standards)
        {
            yield return Tables.Of(
                standard.Key,
                [.. When, "Measured", "Highest", "Above the standard", "Cause", "Corrective action"],
                from incident in standard
                let excess = incident.Excess!
                let why = Cells(incident.Cause)
                select Row([
                    .. Cells(incident.Period),
                    MonitorText.Beside(excess.Mean, excess.Standard),
                    MonitorText.Beside(excess.Highest, excess.Standard),
                    excess.PercentAbove is { } above
                        ? MonitorText.Percent(above)
                        : MonitorText.Beside(excess.Mean, excess.Standard),
                    incident.During is "" ? why[0] : $"{why[0]} ({incident.During})",
                    why[1],
                ])
            );
        }

        yield return standards.Count == 0
            ? new Paragraph("None were recorded.")
            : Note(
                "Neighboring averages above a standard are one period. Measured is their mean, in the standard's unit. For a rolling average, the period is the hours or days at whose end it was above the standard."
            );
        foreach (
            var (monitor, limit) in quarter.Standards.Where(each =>
                each.Limit.Exceedances.Any(found => found.Exempt || found.MinutesInWindow is not null)
            )
        )
        {
            yield return Tables.Of(
                $"Exemptions from {monitor.NameOf(limit)}",
                [.. When, "Average", "Minutes above it in the window", "Exempt"],
                from found in limit.Exceedances
                where found.Exempt || found.MinutesInWindow is not null
                select Row([
                    .. Cells(found.Period),
                    MonitorText.Of(found.Value),
                    Show.Number(found.MinutesInWindow, 0),
                    !found.Exempt ? "No"
                    : found.MinutesInWindow is null ? "Exempt period"
                    : $"Within {monitor.Settings.AllowanceMinutes} in any {monitor.Settings.AllowanceWindowMinutes} minutes",
                ])
            );
        }
    }

    public static IEnumerable<Block> Statement(DeviceQuarter quarter)
    {
        var exceeded = quarter.Limits.Where(limit => limit.Exceedances.Any(found => !found.Exempt)).ToList();
        yield return new Paragraph(
            exceeded.Count > 0 ? "Excess emissions occurred during the quarter. Item (6) lists them."
            : IsFullyAssessed(quarter) ? "No excess emissions occurred during the quarter."
            : "No excess emissions were recorded, but not every standard or period could be assessed."
        );
        if (exceeded.Count > 0 || !IsFullyAssessed(quarter))
        {
            yield return new BulletList([
                .. quarter.Limits.Select(limit =>
                    $"{limit.Name}: {limit.Verdict.ToLowerInvariant()}. {limit.NotAssessed}".TrimEnd()
                ),
            ]);
        }
    }
}
