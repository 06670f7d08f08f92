using RegWorkflow.Pdf;
using static RegWorkflow.Application.Monitoring.Tables;

namespace RegWorkflow.Application.Monitoring;

/// <summary>The analyzers, their calibration and its gases: Env-A 808.13(a)(1), (12) and (13).</summary>
internal static class MonitorSections
{
    public static IEnumerable<Block> Analyzers(DeviceQuarter quarter) =>
        [
            Of(
                "Analyzers",
                ["Monitor", "Span value", "Unit", "Specification", "Make and model", "Serial number", "Certified"],
                quarter
                    .Monitors.Select(each => each.Monitor)
                    .Select(monitor =>
                        Row(
                            monitor.Name,
                            Show.Number(monitor.Span),
                            monitor.Unit,
                            monitor.Specification,
                            $"{monitor.Manufacturer} {monitor.Model}".Trim(),
                            monitor.SerialNumber,
                            Show.PaddedDate(monitor.CertifiedOn)
                        )
                    )
            ),
        ];

    public static IEnumerable<Block> Audits(DeviceQuarter quarter) =>
        [
            Of(
                "Audits",
                ["Monitor", "Completed", "Audit", "Result"],
                from each in quarter.Monitors
                from audit in each.Audits
                select Row(
                        each.Monitor.Name,
                        Show.PaddedTime(audit.Completed),
                        audit.Audit,
                        audit.Passed ? "Passed" : "Failed"
                    )
                    .MarkedIf(!audit.Passed),
                "This report includes no audit result. Audits are reported under Env-A 808.07(b)."
            ),
            .. quarter
                .Monitors.Where(each => each.AuditPeriods.Count > 0)
                .Select(each => new Paragraph(
                    $"{each.Monitor.Name} was out of service for audits: {string.Join("; ", each.AuditPeriods.Select(MonitorText.Span))}."
                )),
        ];

    /// <summary>One row a day: when the monitor was in calibration, and the drift of each check.</summary>
    public static IEnumerable<Block> Calibration(DeviceQuarter quarter) =>
        from each in quarter.Monitors
        let periods = each.Calibrations.ToLookup(period => period.Start.Date)
        let checks = each.Checks.Select(check => check.AsDailyCheck()).ToLookup(check => check.Completed.Date)
        select Of(
            $"{each.Monitor.Name}: daily calibration",
            [
                "Day",
                "In calibration",
                "Check completed",
                $"Zero drift ({each.Monitor.Unit})",
                $"High drift ({each.Monitor.Unit})",
                "Drift limit",
            ],
            from day in periods.Select(day => day.Key).Union(checks.Select(day => day.Key)).Order()
            select Row(
                    Show.PaddedDate(day),
                    string.Join(
                        ", ",
                        periods[day].Select(period => $"{Show.Clock(period.Start)}–{Show.Clock(period.End)}")
                    ),
                    string.Join('\n', checks[day].Select(check => Show.Clock(check.Completed))),
                    string.Join('\n', checks[day].Select(check => Show.Number(check.ZeroDrift, 2))),
                    string.Join('\n', checks[day].Select(check => Show.Number(check.HighDrift, 2))),
                    Show.Number(each.DriftLimit, 2)
                )
                .MarkedIf(checks[day].Any(each.IsAboveDriftLimit)),
            $"{each.Monitor.Name}: no daily calibration is on record."
        );

    public static IEnumerable<Block> Bottles(DeviceQuarter quarter)
    {
        var used = quarter
            .Monitors.SelectMany(each =>
                each.Bottles.Select(use => (each.Monitor, use.Bottle, use.Replaced, use.RemovedOn))
            )
            .ToList();
        yield return Of(
            "Calibration gas bottles used",
            ["Monitor", "Level", "Cylinder", "Concentration", "Installed", "Removed", "Expires"],
            used.Select(use =>
                Row(
                    use.Monitor.Name,
                    $"{use.Bottle.Level}",
                    use.Bottle.Cylinder,
                    Gas(use.Bottle, use.Monitor.Unit),
                    Show.PaddedDate(use.Bottle.InstalledOn),
                    use.RemovedOn <= quarter.Quarter.LastDay ? Show.PaddedDate(use.RemovedOn) : "In use",
                    Show.PaddedDate(use.Bottle.ExpiresOn)
                )
            ),
            "No use of calibration gas is on record."
        );
        if (used.Count > 0)
        {
            yield return Of(
                "Bottle changes",
                ["Monitor", "Changed", "Level", "Concentration before", "Concentration after"],
                from use in used
                where use.Replaced is not null && use.Bottle.InstalledOn >= quarter.Quarter.FirstDay
                select Row(
                    use.Monitor.Name,
                    Show.PaddedDate(use.Bottle.InstalledOn),
                    $"{use.Bottle.Level}",
                    Gas(use.Replaced!, use.Monitor.Unit),
                    Gas(use.Bottle, use.Monitor.Unit)
                ),
                "No bottle was changed during the quarter."
            );
        }
    }

    private static string Gas(GasBottle bottle, string unit) => $"{Show.Number(bottle.Concentration)} {unit}";
}
