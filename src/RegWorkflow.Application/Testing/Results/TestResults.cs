using RegWorkflow.Calculations;
using RegWorkflow.Calculations.GasMonitors;
using RegWorkflow.Calculations.InstrumentalMethods;
using RegWorkflow.Calculations.StackTests;

namespace RegWorkflow.Application.Testing.Results;

/// <summary>All that follows from a test's data. The page and the report show the same results.</summary>
/// <param name="Problems">What keeps the test as a whole from being reported.</param>
/// <param name="Cautions">What the department will notice, and the report therefore says.</param>
public sealed record TestResults(
    IReadOnlyList<MeasurementResult> Measurements,
    IReadOnlyList<SiteCheck> Checks,
    IReadOnlyList<string> Problems,
    IReadOnlyList<string> Cautions
)
{
    public IEnumerable<string> AllProblems =>
        Problems.Concat(
            Measurements.SelectMany(result =>
                result.Problems.Select(problem => $"{result.Measurement.Title}: {problem}")
            )
        );

    internal static TestResults Of(TestData data, string? twoRunApproval)
    {
        // Each of a device's monitors is offered for a RATA, and not every RATA audits them all.
        var corrected = data
            .Measurements.Where(measurement => data.Kind == TestKind.StackTest || measurement.HasValues)
            .Select(measurement => BiasCorrection.Correct(measurement, data.Kind))
            .ToList();
        var rates = new RateConversion(corrected, data.Conditions);
        List<MeasurementResult> results =
        [
            .. corrected.Select(result =>
                data.Kind == TestKind.Rata
                    ? RataOutcome.Assess(result, rates)
                    : StackTestOutcome.Assess(result, rates, twoRunApproval)
            ),
        ];
        var problems = new List<string>();
        var checks = SiteChecks.Of(data, results, problems);
        return new(results, checks, problems, [.. TestCautions.Of(data, results, checks)]);
    }
}

/// <param name="Problems">What keeps it from having a result, each with what to do about it.</param>
public sealed record MeasurementResult(
    Measurement Measurement,
    IReadOnlyList<RunResult> Runs,
    IReadOnlyList<string> Problems
)
{
    internal const string NoValues = "No run has a value yet. Enter its runs, or remove it from the test.";

    public Worked<CalibrationErrorResult>? CalibrationError { get; init; }

    public Worked<RataResult>? Rata { get; init; }

    /// <summary>A stack test's result in each unit that can be had, once for every limit in that unit.</summary>
    public IReadOnlyList<RateResult> Rates { get; init; } = [];

    /// <summary>Every calculation behind the result, in the order in which they were made.</summary>
    public IEnumerable<(string Title, Worked Worked)> Workings
    {
        get
        {
            var rates = Rates.DistinctBy(rate => rate.Unit).ToList();
            IEnumerable<(string Title, Worked? Worked)> all =
            [
                ("Calibration error", CalibrationError),
                .. Runs.Select(run => ($"Run {run.Run.Number}, bias check", (Worked?)run.Analyzer)),
                .. Runs.Select(run => ($"Run {run.Run.Number}, reference value", run.Conversion)),
                .. rates.SelectMany(rate =>
                    rate.Runs.Select(run => ($"Run {run.Run.Number} in {rate.Unit}", run.Conversion))
                ),
                .. rates.Select(rate => ($"Mean in {rate.Unit}", (Worked?)rate.Average)),
                ("Relative accuracy", Rata),
            ];
            return all.Where(part => part.Worked is not null).Select(part => (part.Title, part.Worked!));
        }
    }
}

/// <param name="Value">Corrected for bias where there is a calibration; null while unknown.</param>
/// <param name="Valid">False when a quality check voids the run, whatever the tester chose.</param>
public sealed record RunResult(TestRun Run, double? Value, bool Valid = true)
{
    public Worked<AnalyzerRunResult>? Analyzer { get; init; }

    /// <summary>What <see cref="Analyzer"/> was worked out from, with responses taken over from neighboring runs.</summary>
    public AnalyzerRunInput? Responses { get; init; }

    public Worked? Conversion { get; init; }

    public bool Counts => Run.Used && Valid && Value is not null;

    public string Status =>
        !Valid ? "Void"
        : !Run.Used ? "Not used"
        : Value is null ? "No value"
        : "Used";
}

public sealed record RateResult(
    string Unit,
    TestLimit? Limit,
    IReadOnlyList<RunResult> Runs,
    Worked<StackTestAverageResult>? Average
);

public sealed record SiteCheck(string Title, Worked Worked)
{
    public const string Load = "Load";

    internal string Failure => $"{Title}: the check fails ({Worked.Citation}). {Worked.Summary}";
}
