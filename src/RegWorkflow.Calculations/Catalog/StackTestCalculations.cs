using RegWorkflow.Calculations.InstrumentalMethods;
using RegWorkflow.Calculations.StackGas;
using RegWorkflow.Calculations.StackTests;
using static RegWorkflow.Calculations.Calculation;

namespace RegWorkflow.Calculations;

internal static class StackTestCalculations
{
    public static Calculation[] All =>
        [
            .. InGroup(
                "Stack tests",
                Of<StackTestAverageInput>(
                    "stack-test-average",
                    "Mean of the runs against the limit",
                    StackTestAverage.Citation,
                    StackTestAverage.Calculate
                ),
                Of<LoadCheckInput>(
                    "load-check",
                    "Operating load during a test",
                    LoadCheck.Citation,
                    LoadCheck.Calculate
                ),
                Of<EmissionRateChangeInput>(
                    "emission-rate-change",
                    "Emission rate change",
                    EmissionRateChange.Citation,
                    EmissionRateChange.Calculate
                )
            ),
            .. InGroup(
                "Instrumental methods",
                Of<CalibrationErrorInput>(
                    "calibration-error",
                    "Calibration gases and analyzer calibration error",
                    CalibrationError.Citation,
                    CalibrationError.Calculate
                ),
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
                Of<ConverterEfficiencyInput>(
                    "converter-efficiency",
                    "NO2 converter efficiency",
                    ConverterEfficiency.Citation,
                    ConverterEfficiency.Calculate
                ),
                Of<InterferenceInput>(
                    "interference",
                    "Interference check",
                    Interference.Citation,
                    Interference.Calculate
                ),
                Of<EmissionRateInput>(
                    "emission-rate",
                    "Emission rate and corrected concentration",
                    EmissionRate.Citation,
                    EmissionRate.Calculate
                ),
                Of<OxygenCorrectionInput>(
                    "oxygen-correction",
                    "O2 correction, point by point",
                    OxygenCorrection.Citation,
                    OxygenCorrection.Calculate
                ),
                Of<FuelAnalysisInput>(
                    "f-factor",
                    "F factors from a fuel analysis",
                    FuelAnalysis.Citation,
                    FuelAnalysis.Calculate
                ),
                Of<DynamicSpikeInput>(
                    "dynamic-spike",
                    "Dynamic spiking (2003 proposal)",
                    DynamicSpike.Citation,
                    DynamicSpike.Calculate
                )
            ),
            .. InGroup(
                "Stack gas flow",
                Of<TraversePointsInput>(
                    "traverse-points",
                    "Sampling site and traverse points",
                    TraversePoints.Citation,
                    TraversePoints.Calculate
                ),
                Of<CyclonicFlowInput>(
                    "cyclonic-flow",
                    "Cyclonic flow check",
                    CyclonicFlow.Citation,
                    CyclonicFlow.Calculate
                ),
                Of<MolecularWeightInput>(
                    "molecular-weight",
                    "Molecular weight of stack gas",
                    MolecularWeight.Citation,
                    MolecularWeight.Calculate
                ),
                Of<MoistureInput>("moisture", "Moisture in stack gas", Moisture.Citation, Moisture.Calculate),
                Of<StackFlowInput>("stack-flow", "Stack gas velocity and flow", StackFlow.Citation, StackFlow.Calculate)
            ),
        ];
}
