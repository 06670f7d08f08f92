using RegWorkflow.Calculations.Capture;
using RegWorkflow.Calculations.Voc;
using static RegWorkflow.Calculations.Calculation;

namespace RegWorkflow.Calculations;

internal static class VocCalculations
{
    public static Calculation[] All =>
        [
            .. InGroup(
                "VOC",
                Of<VocContentInput>(
                    "voc-content",
                    "VOC content from Method 24 results",
                    VocContent.Citation,
                    VocContent.Calculate
                ),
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
                ),
                Of<Method25AInput>(
                    "method-25a",
                    "Method 25A calibration and drift",
                    Method25A.Citation,
                    Method25A.Calculate
                ),
                Of<RemovalEfficiencyInput>(
                    "removal-efficiency",
                    "Removal efficiency of a control device",
                    RemovalEfficiency.Citation,
                    RemovalEfficiency.Calculate
                ),
                Of<InkBlendInput>("ink-blend", "VOC content of an ink blend", InkBlend.Citation, InkBlend.Calculate),
                Of<FountainSolutionInput>(
                    "fountain-solution",
                    "Fountain solution",
                    FountainSolution.Citation,
                    FountainSolution.Calculate
                ),
                Of<CleaningSolutionInput>(
                    "cleaning-solution",
                    "Vapor pressure of a cleaning solution",
                    CleaningSolution.Citation,
                    CleaningSolution.Calculate
                ),
                Of<SealGapInput>("seal-gap", "Seal gap area of a floating roof", SealGap.Citation, SealGap.Calculate)
            ),
            .. InGroup(
                "Capture",
                Of<CaptureEfficiencyInput>(
                    "capture-efficiency",
                    "Capture efficiency",
                    CaptureEfficiency.Citation,
                    CaptureEfficiency.Calculate
                ),
                Of<CaptureConfidenceInput>(
                    "capture-confidence",
                    "Capture efficiency by DQO or LCL",
                    CaptureConfidence.Citation,
                    CaptureConfidence.Calculate
                ),
                Of<TotalEnclosureInput>(
                    "total-enclosure",
                    "Total enclosure criteria (Method 204)",
                    TotalEnclosure.Citation,
                    TotalEnclosure.Calculate
                ),
                Of<SolventRecoveryInput>(
                    "solvent-recovery",
                    "Solvent recovery",
                    SolventRecovery.Citation,
                    SolventRecovery.Calculate
                ),
                Of<CaptureChangeInput>(
                    "capture-change",
                    "Changes that call for a new capture test",
                    CaptureChange.Citation,
                    CaptureChange.Calculate
                )
            ),
        ];
}
