using RegWorkflow.Calculations.Audits;
using RegWorkflow.Calculations.GasMonitors;
using RegWorkflow.Calculations.Opacity;
using static RegWorkflow.Calculations.Calculation;

namespace RegWorkflow.Calculations;

internal static class MonitorCalculations
{
    public static Calculation[] All =>
        [
            .. InGroup(
                "Gas monitors",
                Of<RataInput>("rata", "Relative accuracy test audit (RATA)", Rata.Citation, Rata.Calculate),
                Of<DriftTestInput>(
                    "drift-test",
                    "7-day calibration drift test",
                    DriftTest.Citation,
                    DriftTest.Calculate
                ),
                Of<FlowDriftInput>("flow-drift", "Flow and temperature drift", FlowDrift.Citation, FlowDrift.Calculate),
                Of<ResponseTimeInput>(
                    "response-time",
                    "Response time of a gas monitor",
                    ResponseTime.Citation,
                    ResponseTime.Calculate
                ),
                Of<SpanCheckInput>("span-check", "Span and high-level checks", SpanCheck.Citation, SpanCheck.Calculate),
                Of<AlternativeAccuracyInput>(
                    "alternative-accuracy",
                    "Cylinder gas alternative to the RATA",
                    AlternativeAccuracy.Citation,
                    AlternativeAccuracy.Calculate
                ),
                Of<RataTraverseInput>(
                    "rata-traverse-points",
                    "Traverse points for a RATA",
                    RataTraverse.Citation,
                    RataTraverse.Calculate
                )
            ),
            .. InGroup(
                "Audits",
                Of<CylinderGasAuditInput>(
                    "cylinder-gas-audit",
                    "Cylinder gas audit (CGA)",
                    CylinderGasAudit.Citation,
                    CylinderGasAudit.Calculate
                ),
                Of<RelativeAccuracyAuditInput>(
                    "relative-accuracy-audit",
                    "Relative accuracy audit (RAA)",
                    ThreeRunAudits.GasCitation,
                    ThreeRunAudits.OfGas
                ),
                Of<FlowAuditInput>(
                    "flow-audit",
                    "Stack flow audit",
                    ThreeRunAudits.FlowCitation,
                    ThreeRunAudits.OfFlow
                ),
                Of<LinearityInput>("linearity", "Linearity check", Linearity.Citation, Linearity.Calculate)
            ),
            .. InGroup(
                "Opacity",
                Of<OpacityAuditInput>(
                    "opacity-audit",
                    "Quarterly opacity audit",
                    OpacityAudit.Citation,
                    OpacityAudit.Calculate
                ),
                Of<ZeroAlignmentInput>(
                    "zero-alignment",
                    "Zero alignment",
                    ZeroAlignment.Citation,
                    ZeroAlignment.Calculate
                ),
                Of<OpacityCalibrationInput>(
                    "opacity-calibration-error",
                    "Opacity calibration error",
                    OpacityCalibration.Citation,
                    OpacityCalibration.Calculate
                ),
                Of<OpacityResponseTimeInput>(
                    "opacity-response-time",
                    "Opacity response time",
                    OpacityResponseTime.Citation,
                    OpacityResponseTime.Calculate
                ),
                Of<OpacityAveragingInput>(
                    "opacity-averaging",
                    "Opacity averaging and recording",
                    OpacityAveraging.Citation,
                    OpacityAveraging.Calculate
                ),
                Of<OpacityDriftInput>(
                    "opacity-drift",
                    "Opacity zero and upscale drift",
                    OpacityDrift.Citation,
                    OpacityDrift.Calculate
                ),
                Of<OpacityTestPeriodInput>(
                    "opacity-test-period",
                    "168-hour test period",
                    OpacityTestPeriod.Citation,
                    OpacityTestPeriod.Calculate
                ),
                Of<OpacityDesignInput>(
                    "opacity-design",
                    "Opacity monitor design",
                    OpacityDesign.Citation,
                    OpacityDesign.Calculate
                ),
                Of<AttenuatorSelectionInput>(
                    "attenuator-selection",
                    "Attenuator selection",
                    AttenuatorSelection.Citation,
                    AttenuatorSelection.Calculate
                ),
                Of<OpacityConversionInput>(
                    "opacity-conversion",
                    "Path length and optical density",
                    OpacityConversion.Citation,
                    OpacityConversion.Calculate
                ),
                Of<Method9Input>("method-9", "Visible opacity (Method 9)", Method9.Citation, Method9.Calculate),
                Of<Method22Input>(
                    "method-22",
                    "Fugitive emission frequency (Method 22)",
                    Method22.Citation,
                    Method22.Calculate
                )
            ),
        ];
}
