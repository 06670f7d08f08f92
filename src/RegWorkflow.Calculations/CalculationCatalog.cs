using System.Text.Json.Nodes;
using RegWorkflow.Calculations.GasMonitors;
using RegWorkflow.Calculations.InstrumentalMethods;
using RegWorkflow.Calculations.Inventory;
using RegWorkflow.Calculations.Monitoring;
using RegWorkflow.Calculations.StackGas;
using RegWorkflow.Calculations.StackTests;
using RegWorkflow.Calculations.Voc;
using static RegWorkflow.Calculations.Calculation;

namespace RegWorkflow.Calculations;

/// <summary>Every calculation by its lasting name, in the order they are listed to users.</summary>
public static class CalculationCatalog
{
    public static IReadOnlyList<Calculation> All { get; } =
    [
        .. Group(
            "Gas monitors",
            Of<RataInput>("rata", "Relative accuracy test audit (RATA)", Rata.Citation, Rata.Calculate)
        ),
        .. Group(
            "Stack tests",
            Of<StackTestAverageInput>(
                "stack-test-average",
                "Mean of the runs against the limit",
                StackTestAverage.Citation,
                StackTestAverage.Calculate
            ),
            Of<LoadCheckInput>("load-check", "Operating load during a test", LoadCheck.Citation, LoadCheck.Calculate)
        ),
        .. Group(
            "Instrumental methods",
            Of<AnalyzerRunInput>(
                "analyzer-run",
                "Bias, drift and corrected concentration of a run",
                AnalyzerRun.Citation,
                AnalyzerRun.Calculate
            ),
            Of<StratificationInput>(
                "stratification",
                "Stratification check",
                Stratification.Citation,
                Stratification.Calculate
            ),
            Of<EmissionRateInput>(
                "emission-rate",
                "Emission rate and corrected concentration",
                EmissionRate.Citation,
                EmissionRate.Calculate
            )
        ),
        .. Group(
            "Stack gas flow",
            Of<CyclonicFlowInput>(
                "cyclonic-flow",
                "Cyclonic flow check",
                CyclonicFlow.Citation,
                CyclonicFlow.Calculate
            ),
            Of<StackFlowInput>("stack-flow", "Stack gas velocity and flow", StackFlow.Citation, StackFlow.Calculate)
        ),
        .. Group(
            "VOC",
            Of<CoatingVocInput>(
                "coating-voc",
                "VOC content of a formulation or a day's coatings",
                CoatingVoc.Citation,
                CoatingVoc.Calculate
            ),
            Of<CoatingControlInput>(
                "coating-control",
                "Coating line with add-on control",
                CoatingControl.Citation,
                CoatingControl.Calculate
            )
        ),
        .. Group(
            "Monitoring and inventory",
            Of<DataAvailabilityInput>(
                "data-availability",
                "CEM data availability",
                DataAvailability.Citation,
                DataAvailability.Calculate
            ),
            Of<RollingAverageInput>(
                "rolling-average",
                "Rolling average over operating days",
                RollingAverage.Citation,
                RollingAverage.Calculate
            ),
            Of<VocStatementInput>(
                "voc-statement",
                "Annual VOC emissions of a material",
                VocStatement.Citation,
                VocStatement.Calculate
            ),
            Of<So2StatementInput>(
                "so2-statement",
                "Annual SO2 emissions of a device",
                So2Statement.Citation,
                So2Statement.Calculate
            )
        ),
    ];

    public static Calculation? Find(string name) =>
        All.FirstOrDefault(calculation => calculation.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    internal static JsonObject ExampleOf(string name)
    {
        using var examples = typeof(CalculationCatalog).Assembly.GetManifestResourceStream("examples.json")!;
        return JsonNode.Parse(examples)![name]!.DeepClone().AsObject();
    }

    private static Calculation[] Group(string group, params Calculation[] calculations)
    {
        Array.ForEach(calculations, calculation => calculation.Group = group);
        return calculations;
    }
}
