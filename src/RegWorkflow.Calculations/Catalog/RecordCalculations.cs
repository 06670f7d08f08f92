using RegWorkflow.Calculations.Inventory;
using RegWorkflow.Calculations.Monitoring;
using static RegWorkflow.Calculations.Calculation;

namespace RegWorkflow.Calculations;

internal static class RecordCalculations
{
    public static Calculation[] All =>
        [
            .. InGroup(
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
}
