using System.Globalization;
using RegWorkflow.Application.Monitoring;
using RegWorkflow.Calculations;
using RegWorkflow.Calculations.Reduction;
using RegWorkflow.Pdf;
using static RegWorkflow.Application.Calculators.CalculationSections;

namespace RegWorkflow.Application.Calculators;

/// <summary>The quarter's daily checks and out-of-control periods, from the monitors' records.</summary>
internal static class DriftAssessment
{
    public static List<Block> Of(IReadOnlyList<MonitorRecords> monitors, CalendarQuarter quarter)
    {
        if (monitors is [])
        {
            return [];
        }

        List<TableRow> periods =
        [
            .. monitors.SelectMany(monitor =>
                monitor.OutOfControl(quarter.Period).Select(found => Row(monitor, found))
            ),
        ];
        return
        [
            new Heading("Calibration drift assessment"),
            new Table(
                ["Monitor", "Daily checks on record", "Largest drift", "Specification's limit"],
                [.. monitors.Select(monitor => Row(monitor, quarter))]
            ),
            new Heading("Out-of-control periods"),
            periods is []
                ? new Paragraph("The audits and daily checks on record show no out-of-control period in the quarter.")
                : new Table(["Monitor", "From", "To", "Days", "Cause", "Corrective action"], periods),
        ];
    }

    private static TableRow Row(MonitorRecords monitor, CalendarQuarter quarter)
    {
        var checks = monitor.Checks.Where(check => quarter.Period.Contains(check.Completed)).ToList();
        return new([
            monitor.Monitor.Name,
            checks.Count.ToString(CultureInfo.InvariantCulture),
            Amount(checks.Max(check => (double?)check.AsDailyCheck().Drift)),
            Amount(monitor.Drift.Min(rule => (double?)rule.Allowable)),
        ]);

        string Amount(double? value) =>
            value is { } known ? Figures.WithUnit(Figures.Significant(known, 3), monitor.Monitor.Unit) : "Not known";
    }

    private static TableRow Row(MonitorRecords monitor, OutOfControlPeriod found) =>
        new([
            monitor.Monitor.Name,
            Moment(found.Period.Start),
            found.IsOpen ? "Not ended" : Moment(found.Period.End),
            found.IsOpen ? "" : Figures.Fixed((found.Period.End - found.Period.Start).TotalDays, 1),
            string.Join('\n', found.Reasons.Select(reason => $"{reason.Text} ({reason.Citation})")),
            monitor
                .Explanations.LastOrDefault(given =>
                    given.Kind == IncidentKind.OutOfControl && given.Period.Contains(found.Period.Start)
                )
                ?.Cause.CorrectiveAction
                ?? monitor.RepairOf(found.Period)?.Cause.CorrectiveAction
                ?? "",
        ]);
}
