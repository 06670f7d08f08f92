using RegWorkflow.Calculations.Reduction;
using RegWorkflow.Pdf;
using static RegWorkflow.Application.Monitoring.Tables;

namespace RegWorkflow.Application.Monitoring;

/// <summary>The periods and statements of Env-A 808.13(a)(2) and (6) to (11).</summary>
internal static class IncidentSections
{
    private static readonly string[] When = ["Began", "Ended", "Duration"];
    private static readonly string[] Why = ["Cause", "Corrective action"];

    public static bool IsFullyAssessed(DeviceQuarter quarter) =>
        quarter is { UnknownOperation: [], HasEnded: true }
        && (quarter.Operation.OperatingMinutes == 0 || quarter.Limits.All(limit => limit.Highest is not null));

    public static IEnumerable<Block> Excess(DeviceQuarter quarter)
    {
        var standards = Of(quarter, IncidentKind.Excess)
            .GroupBy(incident =>
                $"Excess over {quarter.Monitors.First(each => each.Monitor == incident.Monitor).NameOf(incident.Standard!)}"
            )
            .ToList();
        foreach (var standard in standards)
        {
            yield return Tables.Of(
                standard.Key,
                [.. When, "Measured", "Highest", "Above the standard", .. Why],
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

    public static IEnumerable<Block> ExcessStatement(DeviceQuarter quarter)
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

    public static IEnumerable<Block> InoperativeStatement(DeviceQuarter quarter)
    {
        var (outages, repairs) = (
            Of(quarter, IncidentKind.Inoperative).Count(),
            quarter.Log.Count(entry => entry.Kind == LogKind.Adjustment) + quarter.Repairs.Count
        );
        yield return new Paragraph(
            outages + repairs == 0
                ? "The CEM system was not inoperative, repaired or adjusted during the quarter, apart from its daily calibrations and audits."
                : $"The CEM system was inoperative, repaired or adjusted during the quarter. Item (9) lists {Plural.Of(outages + repairs, "occasion")}."
        );
    }

    public static IEnumerable<Block> Inoperative(DeviceQuarter quarter) =>
        [
            Tables.Of(
                "Periods when a monitor was inoperative while the device operated",
                ["Monitor", .. When, "Reason", "Corrective action"],
                Of(quarter, IncidentKind.Inoperative)
                    .Select(incident =>
                        Row([incident.Monitor.Name, .. Cells(incident.Period), .. Cells(incident.Cause)])
                    ),
                "No monitor was inoperative while the device operated."
            ),
            .. quarter.Repairs.Count > 0 ? [Repairs(quarter)] : (Block[])[],
            Logged(
                quarter,
                "Repairs and adjustments",
                entry => entry.Kind == LogKind.Adjustment,
                "No other repair or adjustment was logged."
            ),
        ];

    public static IEnumerable<Block> OutOfControl(DeviceQuarter quarter) =>
        [
            Tables.Of(
                "Out-of-control periods",
                ["Monitor", .. When, "Criterion", "Reason", "Corrective action"],
                Of(quarter, IncidentKind.OutOfControl)
                    .Select(incident =>
                        Row([
                            incident.Monitor.Name,
                            .. Cells(incident.Period, incident.GoesOn),
                            incident.What,
                            .. Cells(incident.Cause),
                        ])
                    ),
                "There were no out-of-control periods."
            ),
        ];

    public static IEnumerable<Block> NotOperating(DeviceQuarter quarter)
    {
        yield return Tables.Of(
            "Periods when the source was not operating",
            When,
            quarter.Operation.NotOperating.Select(period => Row(Cells(period))),
            "None was recorded."
        );
        if (quarter.Operation.Unknown is { Count: > 0 } unknown)
        {
            yield return Tables.Of(
                "Periods for which operation is not known",
                When,
                unknown.Select(period => Row(Cells(period)))
            );
        }
    }

    public static IEnumerable<Block> Events(DeviceQuarter quarter) =>
        [
            Logged(
                quarter,
                "Start-ups, shutdowns and malfunctions",
                entry => entry.Kind.IsUnsteady(),
                "No start-up, shutdown or malfunction was logged."
            ),
            Logged(
                quarter,
                "Exempt periods and edits of the data",
                entry =>
                    !entry.Kind.IsUnsteady()
                    && entry.Kind is not (LogKind.Adjustment or LogKind.Note or LogKind.OutOfControl),
                "No data was edited, and no period was marked exempt."
            ),
        ];

    public static IEnumerable<Block> Substitutes(DeviceQuarter quarter)
    {
        foreach (var each in quarter.Monitors.Where(each => each.IsGaseousPollutant))
        {
            yield return Tables.Of(
                $"{each.Monitor.Name}: substitute data",
                [.. When, each.SubstituteUnit, "Method of Env-A 808.12", "Basis"],
                each.SubstituteRuns.Select(run =>
                    Row([
                            .. Cells(run.Period),
                            MonitorText.Of(run.Like.Value),
                            run.Like.Method.Words(),
                            run
                                is {
                                    Period.Minutes: 60,
                                    Like: { Method: SubstitutionMethod.BeforeAndAfter, Value: not null }
                                }
                                ? "Neighboring hours"
                                : run.Like.Basis,
                        ])
                        .MarkedIf(run.Like.Value is null)
                ),
                each.Settings.ReportsByEmissionFactor
                    ? $"{each.Monitor.Name}: annual emissions are reported by emission factor. The data file holds all valid hours (Env-A 808.12(h))."
                    : $"{each.Monitor.Name}: no hour needed substitute data."
            );
        }

        yield return Note(
            "Substitute data counts in totals only, never in compliance averages or availability (Env-A 808.12(d), (e) and (g))."
        );
    }

    private static IEnumerable<Incident> Of(DeviceQuarter quarter, IncidentKind kind) =>
        quarter.Incidents.Where(incident => incident.Kind == kind);

    private static Block Repairs(DeviceQuarter quarter) =>
        Tables.Of(
            "Replacements and corrective actions",
            ["Day", "What", "Reason", "Corrective action", "Our reference"],
            quarter.Repairs.Select(repair =>
                Row([Show.PaddedDate(repair.On), repair.What, .. Cells(repair.Cause), repair.Case.Number])
            )
        );

    private static Block Logged(DeviceQuarter quarter, string caption, Func<LogEntry, bool> belongs, string ifNone) =>
        Tables.Of(
            caption,
            ["Of", "Began", "Ended", "What", "Reason", "Corrective action"],
            quarter
                .Log.Where(belongs)
                .Select(entry =>
                    Row(
                        quarter.NameOf(entry.MonitorId),
                        Show.PaddedTime(entry.Start),
                        Show.PaddedTime(entry.End ?? entry.Start),
                        entry.What,
                        entry.Reason,
                        entry.CorrectiveAction
                    )
                ),
            ifNone
        );
}
