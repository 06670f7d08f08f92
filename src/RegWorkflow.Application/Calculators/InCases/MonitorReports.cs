using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Application.Monitoring;
using RegWorkflow.Application.Submissions;
using RegWorkflow.Calculations;
using RegWorkflow.Calculations.Reduction;
using RegWorkflow.Pdf;
using RegWorkflow.Processes;
using static RegWorkflow.Application.Calculators.CalculationSections;

namespace RegWorkflow.Application.Calculators;

/// <summary>The bodies of the reports on a monitoring system's audits and certification.</summary>
internal sealed class MonitorReports(QuarterReducer reducer)
{
    public static CalendarQuarter? QuarterOf(CaseRecord record) => QuarterCases.QuarterOf(record.Facts);

    /// <summary>PS-1 §9 and PS-2 §9 of 1991, whose contents the specifications in force keep.</summary>
    public static IReadOnlyList<Block> PerformanceTest(CaseRecord record)
    {
        var entries = CaseCalculation.Of(record);
        var design = entries.ToLookup(one => one.Calculation.Name == "opacity-design");
        var statements = entries
            .Where(one => one is { Calculation.Name: "opacity-test-period", Worked: not null, IsRepeated: false })
            .Select(one => new Paragraph(
                one.Failed
                    ? $"{one.Title}. The test period was not completed as PS-1 requires. {one.Worked!.Summary}"
                    : $"{one.Title}. {one.Worked!.Summary}"
            ));
        var tested = record.Setting.Monitors.Where(monitor => entries.Any(one => one.Entry.MonitorId == monitor.Id));
        return
        [
            .. Under("General information", Identify(record, [.. tested])),
            .. Results("Design specification test results", design[true]),
            .. Results("Performance specification test results", design[false]),
            .. Under("Statements", [.. statements]),
            .. Appendix(entries),
        ];
    }

    /// <summary>Procedure 1 §7, as Env-A 808.07(b)(1) asks.</summary>
    public Task<IReadOnlyList<Block>> DataAssessmentAsync(DocumentDraft draft) =>
        AuditAsync(draft, "Data assessment report", "Accuracy assessment results", monitor =>
            !MonitorTest.IsOpacity(monitor)
        );

    /// <summary>Env-A 808.07(b)(2).</summary>
    public Task<IReadOnlyList<Block>> OpacityAuditAsync(DocumentDraft draft) =>
        AuditAsync(draft, "Opacity monitoring system", "Performance audit results", MonitorTest.IsOpacity);

    private static List<Block> Identify(CaseRecord record, List<CemsMonitor> monitors)
    {
        var facility = record.Facility;
        Labelled[] source =
        [
            new("Period ending", QuarterOf(record)?.LastDay.InWords() ?? ""),
            new("Owner or operator", $"{facility.OwnerName}\n{facility.OwnerAddress}".Trim()),
            new("Plant", $"{facility.Name}\n{facility.Address}".Trim()),
            new("Source unit", record.Device?.Name ?? ""),
        ];
        var rows = monitors.ConvertAll(monitor => new TableRow([
            monitor.Name,
            Show.Text($"{monitor.Manufacturer} {monitor.Model}".Trim()),
            Show.Text(monitor.SerialNumber),
            Show.Text(monitor.MeasurementMethod),
            monitor.Span is { } span ? Figures.WithUnit(Figures.Significant(span), monitor.Unit) : "Not given",
            monitor.IsPart75 ? $"{monitor.Specification}; Part 75" : monitor.Specification,
        ]));
        return
        [
            new LabelList([.. source.Where(item => item.Value is not "")]),
            .. rows is []
                ? (Block[])[]
                :
                [
                    new Table(
                        ["Monitor", "Manufacturer and model", "Serial number", "Type", "Span", "Specification"],
                        rows
                    ),
                ],
        ];
    }

    private async Task<IReadOnlyList<Block>> AuditAsync(
        DocumentDraft draft,
        string title,
        string resultsTitle,
        Func<CemsMonitor, bool> isCovered
    )
    {
        var record = draft.Record;
        var entries = CaseCalculation.Of(record);
        List<Block> control = [];
        IEnumerable<CemsMonitor> monitors = record.Setting.Monitors;
        if (record.Device is { } device && QuarterOf(record) is { } quarter)
        {
            var (records, _) = await reducer.OpenAsync(
                draft.Db,
                device.Id,
                record.Case.DateOf("audited") ?? quarter.LastDay
            );
            monitors = records.Monitors.Select(each => each.Monitor);
            control = DriftAssessment.Of([.. records.Monitors.Where(each => isCovered(each.Monitor))], quarter);
        }

        return
        [
            .. Under(title, Identify(record, [.. monitors.Where(isCovered)])),
            .. Results(resultsTitle, entries),
            .. control,
            .. Appendix(entries),
        ];
    }
}
