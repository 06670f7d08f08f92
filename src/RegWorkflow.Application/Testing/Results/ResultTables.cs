using RegWorkflow.Application.Calculators;
using RegWorkflow.Calculations;
using RegWorkflow.Pdf;

namespace RegWorkflow.Application.Testing.Results;

/// <summary>The tables of results that the page and the report both show.</summary>
public static class ResultTables
{
    /// <summary>A row for each monitor, or for each pollutant and limit.</summary>
    public static Table Summary(TestResults results) =>
        results.Measurements.Any(result => result.Measurement.Audit is not null)
            ? new(
                ["Monitor", "Runs used", "Reference mean", "CEMS mean", "Relative accuracy", "Requirement", "Outcome"],
                [.. results.Measurements.Where(result => result.Measurement.Audit is not null).Select(Audited)]
            )
            : new(
                ["Pollutant", "Unit", "Runs used", "Mean", "Limit", "Share of limit", "Outcome"],
                [.. results.Measurements.Where(result => result.Measurement.IsPollutant).SelectMany(Tested)]
            );

    /// <summary>A pollutant's runs in every unit that it has a result in.</summary>
    public static Table Rates(MeasurementResult result)
    {
        var rates = result.Rates.DistinctBy(rate => rate.Unit).ToList();
        var formats = rates.ConvertAll(rate =>
            TestText.Column(rate.Runs.Select(run => run.Value).Append(rate.Average?.Result.Mean))
        );
        TableRow Row(RunResult run, int index) =>
            new(
                [
                    $"{run.Run.Number}",
                    Show.ShortDate(run.Run.Start),
                    TestText.Period(run.Run),
                    .. rates.Select(
                        (rate, column) =>
                            formats[column](rate.Runs[index].Value)
                            + (run.Counts && !rate.Runs[index].Valid ? " (void)" : "")
                    ),
                    run.Status,
                ],
                StyleOf(run)
            );

        return new(
            ["Run", "Date", "Time", .. rates.Select(rate => rate.Unit), "Status"],
            [
                .. result.Runs.Select(Row),
                new(
                    ["Mean", "", "", .. rates.Select((rate, column) => formats[column](rate.Average?.Result.Mean)), ""],
                    RowStyle.Total
                ),
            ]
        );
    }

    /// <summary>A monitor's runs against the reference method's.</summary>
    public static Table Pairs(MeasurementResult result)
    {
        var rata = result.Rata?.Result;
        var format = TestText.Column(result.Runs.SelectMany(run => new[] { run.Value, run.Run.Monitor }));
        var rows = result.Runs.Select(run => new TableRow(
            [
                $"{run.Run.Number}",
                Show.ShortDate(run.Run.Start),
                TestText.Period(run.Run),
                format(run.Value),
                format(run.Run.Monitor),
                format(run.Value - run.Run.Monitor),
                run.Status,
            ],
            StyleOf(run)
        ));
        var means = new[] { rata?.MeanReference, rata?.MeanMonitor, rata?.MeanDifference };
        return new(
            ["Run", "Date", "Time", "Reference method", "CEMS", "Difference", "Status"],
            [.. rows, new(["Mean", "", "", .. means.Select(TestText.Column(means)), ""], RowStyle.Total)]
        );
    }

    /// <summary>The statistics of a RATA, and what Part 75 draws from them.</summary>
    public static IReadOnlyList<Labelled> Statistics(Worked rata) =>
        [
            .. SheetLayout
                .OfResults(rata)
                .Values.Where(value =>
                    value.Label is not ("Passed" or "Mean of the reference method" or "Mean of the CEMS")
                ),
        ];

    /// <summary>Empty where the rule allows no further run to be rejected.</summary>
    public static Table IfRejected(MeasurementResult result) =>
        new(
            ["If this run were rejected too", "Relative accuracy", "Outcome"],
            [
                .. from pair in result.Runs.Where(RataOutcome.IsPair).Zip(result.Rata?.Result.Runs ?? [])
                where pair.Second.PassedIfRejected is not null
                select new TableRow([
                    $"Run {pair.First.Run.Number}",
                    Percent(pair.Second.RelativeAccuracyIfRejected, 2),
                    pair.Second.PassedIfRejected == true ? "Would pass" : "Would fail",
                ]),
            ]
        );

    internal static RowStyle StyleOf(RunResult run) =>
        run is { Valid: true, Run.Used: true } ? RowStyle.Plain : RowStyle.Muted;

    private static TableRow Audited(MeasurementResult result)
    {
        if (result.Rata is not { Result: var rata } worked)
        {
            return Incomplete(result.Measurement.Title);
        }

        // Where only an alternative is met, the row must show that one, or it would seem to pass above its limit.
        var criteria = worked.Checks[0].AnyOf;
        var deciding = criteria.FirstOrDefault(criterion => criterion.Met) ?? criteria[0];
        var requirement =
            deciding == criteria[0] && rata.RelativeAccuracy is not null
                ? deciding.LimitText
                : $"{deciding.LimitText}; found {deciding.ValueText}";
        var format = TestText.Column([rata.MeanReference, rata.MeanMonitor]);
        return new(
            [
                result.Measurement.Title,
                $"{rata.RunsUsed}",
                format(rata.MeanReference),
                format(rata.MeanMonitor),
                Percent(rata.RelativeAccuracy, 2),
                requirement,
                worked.Verdict.Words(),
            ],
            rata.Passed ? RowStyle.Plain : RowStyle.Marked
        );
    }

    private static IEnumerable<TableRow> Tested(MeasurementResult result) =>
        result
            .Rates.Select(rate =>
                rate.Average is not { Result: var average } worked
                    ? Incomplete(result.Measurement.Name, rate.Unit)
                    : new(
                        [
                            result.Measurement.Name,
                            rate.Unit,
                            $"{average.RunsUsed}",
                            worked.Checks is [{ AnyOf: [var criterion] }]
                                ? criterion.ValueText[..^criterion.Unit.Length].Trim()
                                : Figures.Significant(average.Mean, 4),
                            Show.Significant(rate.Limit?.Value),
                            Percent(average.PercentOfLimit, 1),
                            average.Passed is null ? "No limit" : worked.Verdict.Words(),
                        ],
                        average.Passed == false ? RowStyle.Marked : RowStyle.Plain
                    )
            )
            .DefaultIfEmpty(Incomplete(result.Measurement.Name, result.Measurement.Unit));

    private static TableRow Incomplete(params string[] first) =>
        new([.. first, .. Enumerable.Repeat(Show.Unknown, 6 - first.Length), "Incomplete"], RowStyle.Muted);

    private static string Percent(double? value, int decimals) =>
        value is null ? Show.Unknown : $"{Show.Number(value, decimals)}%";
}
