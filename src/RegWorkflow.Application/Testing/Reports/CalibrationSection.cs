using RegWorkflow.Application.Testing.Results;
using RegWorkflow.Calculations.InstrumentalMethods;
using RegWorkflow.Pdf;

namespace RegWorkflow.Application.Testing.Reports;

/// <summary>Each analyzer's calibration error test, and the bias and drift around each run.</summary>
public static class CalibrationSection
{
    /// <summary>Empty where the measurement has no calibration, or not yet a complete one.</summary>
    public static IEnumerable<Table> Tables(MeasurementResult result)
    {
        if (result is not { Measurement.Calibration: { } gases, CalibrationError: { } test })
        {
            yield break;
        }

        double[] errors = [test.Result.Low, test.Result.Mid, test.Result.High];
        var format = TestText.Column(
            gases.Levels.SelectMany(level => new[] { level.Gas.Certified, level.Gas.Direct }),
            digits: 5
        );
        yield return new(
            [
                "Gas",
                "Cylinder",
                "Certified value",
                gases.Dilution ? "System response" : "Direct response",
                "Error (% of span)",
            ],
            [
                .. gases.Levels.Select(
                    (level, index) =>
                        new TableRow([
                            level.Level,
                            level.Gas.Id,
                            format(level.Gas.Certified),
                            format(level.Gas.Direct),
                            Show.Number(errors[index], 2),
                        ])
                ),
            ]
        )
        {
            Caption = $"Calibration error test: {(test.Result.Passed ? "passed" : "failed")}",
        };

        var response = TestText.Column(
            result.Measurement.Runs.SelectMany(run =>
                new[] { run.LowBefore, run.LowAfter, run.UpscaleBefore, run.UpscaleAfter }
            ),
            digits: 5
        );
        var checkedRuns = result.Runs.Where(run => run.Analyzer is not null).ToList();
        if (checkedRuns.Count > 0)
        {
            yield return new(
                [
                    "Run",
                    "Gas",
                    "Response before",
                    "Response after",
                    "Bias before (%)",
                    "Bias after (%)",
                    "Drift (%)",
                    "Run is",
                ],
                [
                    .. checkedRuns.SelectMany(run =>
                        new[]
                        {
                            Row(run, "Low", run.Responses!.Low, run.Analyzer!.Result.Low),
                            Row(
                                run,
                                gases.UpscaleIsHigh ? "High" : "Mid",
                                run.Responses.Upscale,
                                run.Analyzer.Result.Upscale
                            ),
                        }
                    ),
                ]
            )
            {
                Caption = "System bias and drift, in percent of span",
            };
        }

        TableRow Row(RunResult run, string gas, GasResponses responses, GasChecks checks) =>
            new(
                [
                    $"{run.Run.Number}",
                    gas,
                    response(responses.Pre),
                    response(responses.Post),
                    Show.Number(checks.PreBias, 2),
                    Show.Number(checks.PostBias, 2),
                    Show.Number(checks.Drift, 2),
                    run.Valid ? "Valid" : "Void",
                ],
                run.Valid ? RowStyle.Plain : RowStyle.Marked
            );
    }

    internal static IEnumerable<Block> Of(TestResults results) =>
        results
            .Measurements.Where(result => result.CalibrationError is not null)
            .SelectMany(result =>
                (Block[])
                    [
                        new Heading(result.Measurement.Title, 2),
                        .. Tables(result),
                        new Paragraph(Limits(result)) { IsNote = true },
                    ]
            );

    private static string Limits(MeasurementResult result)
    {
        var checks = result.Runs.Select(run => run.Analyzer).FirstOrDefault(worked => worked is not null)?.Checks ?? [];
        var limits =
            from kind in (string[])["calibration error", "bias", "drift"]
            from check in checks.Where(check => check.Label.Contains(kind, StringComparison.Ordinal)).Take(1)
            select $"Limit on {kind}: {string.Join(" or ", check.AnyOf.Select(criterion => criterion.LimitText))}.";
        return string.Join(' ', [$"{result.CalibrationError!.Citation}.", .. limits, .. result.CalibrationError.Notes]);
    }
}
