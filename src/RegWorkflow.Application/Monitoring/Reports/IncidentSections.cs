using RegWorkflow.Calculations.Reduction;
using RegWorkflow.Pdf;
using static RegWorkflow.Application.Monitoring.Tables;

namespace RegWorkflow.Application.Monitoring;

/// <summary>The periods and statements of Env-A 808.13(a) on outages, events and substitute data.</summary>
internal static class IncidentSections
{
    public static IEnumerable<Block> InoperativeStatement(DeviceQuarter quarter)
    {
        var (outages, repairs) = (
            quarter.IncidentsOf(IncidentKind.Inoperative).Count(),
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
                quarter
                    .IncidentsOf(IncidentKind.Inoperative)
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
                quarter
                    .IncidentsOf(IncidentKind.OutOfControl)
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
