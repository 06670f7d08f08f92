using RegWorkflow.Application.Calculators;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Application.Testing.Results;
using RegWorkflow.Calculations;
using RegWorkflow.Pdf;

namespace RegWorkflow.Application.Testing.Reports;

/// <summary>The data as it was measured, and the conditions that it was measured under.</summary>
internal static class RunSections
{
    public static IEnumerable<Block> Runs(LoadedTest test, IReadOnlyList<CemsMonitor> monitors)
    {
        var audited = monitors
            .Where(monitor => test.Data.Measurements.Exists(one => one.Audit?.MonitorId == monitor.Id))
            .ToList();
        if (audited.Count > 0)
        {
            yield return new Table(
                ["Monitor", "Manufacturer and model", "Serial number", "Span", "Principle"],
                [
                    .. audited.Select(m => new TableRow([
                        m.Name,
                        Show.Text($"{m.Manufacturer} {m.Model}".Trim()),
                        Show.Text(m.SerialNumber),
                        m.Span is null ? Show.Unknown : Figures.WithUnit(Show.Significant(m.Span), m.Unit),
                        Show.Text(m.MeasurementMethod),
                    ])),
                ]
            )
            {
                Caption = "Monitors audited",
            };
        }

        // A monitor's runs stand with its result, unless a correction or a note adds something to them.
        foreach (var result in test.Results.Measurements.Where(result => result.Measurement.HasValues))
        {
            if (result.Rata is null || result.Runs.Any(run => run.Analyzer is not null || run.Run.Note.Length > 0))
            {
                yield return Averages(result);
            }
        }
    }

    public static IEnumerable<Block> ProcessData(LoadedTest test)
    {
        var (conditions, runs) = (test.Data.Conditions, Results.SiteChecks.Schedule(test.Results.Measurements));
        Labelled[] given =
        [
            new("Operating condition", FieldChoice.LabelOf(conditions.LoadCondition)),
            new(
                "Rated capacity",
                conditions.Capacity is null
                    ? ""
                    : Figures.WithUnit(Show.Significant(conditions.Capacity), conditions.LoadUnit)
            ),
            new("Fuel", conditions.Fuel is { } fuel ? FieldChoice.LabelOf(fuel) : ""),
        ];
        yield return new LabelList([.. given.Where(line => line.Value.Length > 0)]);
        if (runs.Exists(run => run.Run.Load is not null))
        {
            var format = TestText.Column(runs.Select(run => run.Run.Load));
            yield return new Table(
                [
                    "Run",
                    "Date",
                    "Time",
                    conditions.LoadUnit.Length > 0 ? $"Load ({conditions.LoadUnit})" : "Load",
                    "% of capacity",
                ],
                [
                    .. runs.Select(run => new TableRow(
                        [
                            $"{run.Run.Number}",
                            Show.ShortDate(run.Run.Start),
                            TestText.Period(run.Run),
                            format(run.Run.Load),
                            Show.Number(run.Run.Load / conditions.Capacity * 100, 1),
                        ],
                        ResultTables.StyleOf(run)
                    )),
                ]
            );
        }

        if (test.Results.Checks.FirstOrDefault(check => check.Title == SiteCheck.Load) is { Worked: var load })
        {
            yield return WorkedBlocks.Verdict(load) with
            {
                Title = $"{load.Verdict.Words()}: {load.Citation}",
            };
        }
    }

    public static IEnumerable<Block> SiteChecks(LoadedTest test) =>
        test
            .Results.Checks.Where(check => check.Title != SiteCheck.Load)
            .SelectMany(check =>
                (Block[])
                    [
                        new Heading(check.Title, 2),
                        new LabelList(SheetLayout.OfInputs(check.Worked).Values),
                        new Paragraph(string.Join(' ', [check.Worked.Summary, .. check.Worked.Notes])),
                        new Paragraph(check.Worked.Citation) { IsNote = true },
                    ]
            );

    public static IEnumerable<Block> Sources(LoadedTest test)
    {
        List<Labelled> sources =
        [
            .. test
                .Data.Measurements.Where(one => one.HasValues)
                .Select(one => new Labelled(one.Title, SourceOf(test.Data, one))),
        ];
        if (sources.Count > 0)
        {
            yield return new Heading("Sources of the data", 2);
            yield return new LabelList(sources);
        }

        foreach (var file in test.Data.Files)
        {
            yield return new Paragraph($"{file.Name} has the SHA-256 {file.Hash}.") { IsNote = true };
        }
    }

    private static string SourceOf(TestData data, Measurement measurement)
    {
        string? From(LogColumn? column, string whose) =>
            data.Logs.Find(log => log.File.Hash == column?.Hash) is { } found
                ? $"{whose} {(column!.GivesAverages ? "run averages and " : "")}minute data: \"{column.Heading}\" in {found.File.Name}{(found.ClockMinutes == 0 ? "" : $", with {found.ClockMinutes} minutes added to its clock")}."
                : null;

        var allLogged =
            measurement
            is { ReferenceLog.GivesAverages: true }
                and ({ Audit: null } or { MonitorLog.GivesAverages: true });
        string?[] parts =
        [
            allLogged ? null
            : measurement.Source.Length > 0 ? measurement.Source
            : "Typed in.",
            From(measurement.ReferenceLog, "Analyzer's"),
            From(measurement.MonitorLog, "CEMS's"),
        ];
        return string.Join('\n', parts.OfType<string>());
    }

    private static Table Averages(MeasurementResult result)
    {
        var format = TestText.Column(result.Runs.SelectMany(run => new[] { run.Run.Reference, run.Value }));
        (string Heading, Func<RunResult, string> Cell, bool Shown)[] all =
        [
            ("Run", run => $"{run.Run.Number}", true),
            ("Date", run => Show.ShortDate(run.Run.Start), true),
            ("Time", run => TestText.Period(run.Run), true),
            ("Run average", run => format(run.Run.Reference), true),
            ("Corrected for bias", run => format(run.Value), result.Runs.Any(run => run.Analyzer is not null)),
            ("CEMS", run => format(run.Run.Monitor), result.Measurement.Audit is not null),
            ("Status", run => run.Status, true),
            ("Note", run => run.Run.Note, result.Runs.Any(run => run.Run.Note.Length > 0)),
        ];
        var columns = Array.FindAll(all, column => column.Shown);
        return new(
            [.. columns.Select(column => column.Heading)],
            [
                .. result.Runs.Select(run => new TableRow(
                    [.. columns.Select(column => column.Cell(run))],
                    ResultTables.StyleOf(run)
                )),
            ]
        )
        {
            Caption = result.Measurement.Title,
        };
    }
}
