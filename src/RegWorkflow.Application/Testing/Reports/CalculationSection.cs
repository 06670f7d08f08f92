using RegWorkflow.Application.Calculators;
using RegWorkflow.Application.Testing.Results;
using RegWorkflow.Calculations;
using RegWorkflow.Calculations.GasMonitors;
using RegWorkflow.Calculations.InstrumentalMethods;
using RegWorkflow.Pdf;

namespace RegWorkflow.Application.Testing.Reports;

/// <summary>Every calculation with its numbers put in. An equation is spelled out and cited where it is first used.</summary>
internal static class CalculationSection
{
    private static readonly (string Symbol, string Meaning)[] Symbols =
    [
        ("ACE", "Analyzer calibration error"),
        ("Cavg", "Run average as the analyzer read it"),
        ("Cdir", "Response to a gas led directly into the analyzer"),
        ("Cgas", "Run average corrected for bias"),
        ("Cm", "Mean system response to the upscale gas, before and after the run"),
        ("Cma", "Certified value of the upscale gas"),
        ("Co", "Mean system response to the low-level gas, before and after the run"),
        ("Coa", "Certified value of the low-level gas"),
        ("Cs", "Response to a gas led through the whole system"),
        ("CS", "Calibration span"),
        ("Cv", "Certified value of a calibration gas"),
        ("SB", "System bias"),
        ("E", "Emission rate, lb/MMBtu"),
        ("K", "Pounds per standard cubic foot of the pollutant at 1 ppm"),
        ("MW", "Molecular weight"),
        ("Cd", "Concentration, ppm dry"),
        ("Cw", "Concentration, ppm wet"),
        ("Cadj", "Concentration at the reference level of O2"),
        ("O2d", "Oxygen, percent dry"),
        ("O2w", "Oxygen, percent wet"),
        ("O2ref", "Reference level of O2, percent"),
        ("Fd", "Dry combustion gas per unit of heat input, scf/MMBtu"),
        ("Fc", "Carbon dioxide per unit of heat input, scf/MMBtu"),
        ("Bws", "Fraction of water vapor in the stack gas"),
        ("d", "Reference method's value less the CEMS's, in one run"),
        ("dm", "Mean difference"),
        ("Sd", "Standard deviation of the differences"),
        ("CC", "Confidence coefficient"),
        ("RM", "Mean of the reference method"),
        ("RA", "Relative accuracy"),
        ("BAF", "Bias adjustment factor"),
        ("n", "Number of values"),
    ];

    public static IEnumerable<Block> Of(TestResults results, bool isRata)
    {
        List<(string Title, List<(string Title, Worked Worked)> Parts)> groups =
        [
            .. results.Measurements.Select(result => (result.Measurement.Title, result.Workings.ToList())),
            ("Operating and sampling conditions", [.. results.Checks.Select(check => (check.Title, check.Worked))]),
        ];
        var words = groups
            .SelectMany(group => group.Parts)
            .SelectMany(part => part.Worked.Steps)
            .SelectMany(step => step.Equation.Split([.. " ()[]|,²Σ√"]))
            .ToHashSet();
        if (Array.FindAll(Symbols, entry => words.Contains(entry.Symbol)) is { Length: > 0 } used)
        {
            yield return new Table(
                ["Symbol", "Meaning"],
                [.. used.Select(entry => new TableRow([entry.Symbol, entry.Meaning]))]
            );
            yield return new Paragraph(
                "Numbers are rounded for print only. Each step takes the unrounded result of the one before."
            )
            {
                IsNote = true,
            };
        }

        HashSet<string> shown = [];
        foreach (var (title, parts) in groups.Where(group => group.Parts.Count > 0))
        {
            yield return new Heading(title, 2);
            var (samples, rows) = (new List<EquationStep>(), new List<TableRow>());
            foreach (var (part, worked) in parts)
            {
                foreach (
                    var step in WorkedBlocks
                        .Steps(worked)
                        .Steps.Where(step => shown.Add(step.Formula) || worked is Worked<RataResult>)
                )
                {
                    samples.Add(
                        part.StartsWith("Run ", StringComparison.Ordinal)
                            ? step with
                            {
                                Label = $"{part}: {step.Label}",
                            }
                            : step
                    );
                }

                rows.AddRange(Rows(part, [.. Tabulated(worked, isRata)]));
            }

            if (samples.Count > 0)
            {
                yield return new EquationList(samples);
            }

            if (rows.Count > 0)
            {
                yield return new Table(["Step", "With its numbers", "Result"], rows)
                {
                    Caption = $"{title}: run by run",
                };
            }
        }
    }

    private static IEnumerable<TableRow> Rows(string part, List<WorkedStep> steps) =>
        steps switch
        {
            [] => [],
            [var only] =>
            [
                new([
                    part.StartsWith("Mean", StringComparison.Ordinal) ? part : $"{part}: {only.Label}",
                    only.Numbers,
                    only.ValueText,
                ]),
            ],
            _ =>
            [
                new([part, "", ""], RowStyle.Total),
                .. steps.Select(step => new TableRow([step.Label, step.Numbers, step.ValueText])),
            ],
        };

    /// <summary>Env-A 802.11(b)(8) wants every input of every run, where (c)(7) is content with samples of a RATA's checks.</summary>
    private static IEnumerable<WorkedStep> Tabulated(Worked worked, bool isRata) =>
        worked switch
        {
            Worked<RataResult> => [],
            Worked<AnalyzerRunResult> when isRata => worked.Steps.TakeLast(1),
            _ => worked.Steps,
        };
}
