using RegWorkflow.Calculations;
using RegWorkflow.Calculations.Inventory;

namespace RegWorkflow.Application.Inventory;

/// <summary>Where a record falls short of the rule. It is kept all the same: it says what happened.</summary>
internal static class RecordFlags
{
    public static IEnumerable<string> Of(InventoryRecord record, RecordNames names) =>
        (
            record switch
            {
                FuelDelivery delivery => FuelSulfur.Faults(ToSulfurRecord(delivery, names)),
                BlendPart part =>
                [
                    FuelSulfur.MethodFault(names.Fuels[part.FuelId].Type, part.Method),
                    part.Meter.Length == 0 || !(part.CalibratedOn <= part.On)
                        ? "Name the meter, and the day of its last calibration before the blending (Env-A 806.02(c))."
                        : null,
                ],
                Material
                {
                    Data: MaterialData.Supplier or MaterialData.OwnFormulation,
                    Kind: MaterialKind.Coating or MaterialKind.Ink,
                    Paper: null
                } => ["Formulation data needs its VOC data sheet on file (Env-A 804.03)."],
                FountainReading reading =>
                [
                    IsOver(reading.Voc, reading.VocLimit) ? "The VOC content is over its limit." : null,
                    IsOver(reading.Temperature, reading.TemperatureLimit) ? "The temperature is over its limit." : null,
                    reading is { TemperatureLimit: not null, Temperature: null }
                        ? "The temperature must be read once an operating day (Env-A 804.17(b)(2))."
                        : null,
                    reading is { Method: not FountainMethod.Method24, CalibratedOn: null }
                        ? "The instrument's calibration is not on record (Env-A 804.17(a))."
                        : null,
                ],
                _ => Enumerable.Empty<string?>(),
            }
        ).OfType<string>();

    private static bool IsOver(double? value, double? limit) =>
        value is { } read && limit is { } most && Limit.Above(read, most);

    private static SulfurRecord ToSulfurRecord(FuelDelivery delivery, RecordNames names)
    {
        var supplier = names.Suppliers.GetValueOrDefault(delivery.SupplierId ?? Guid.Empty);
        var isTraceable = supplier is { Address.Length: > 0, Telephone.Length: > 0 };
        return new(
            names.Fuels[delivery.FuelId].Type,
            delivery.MaximumSulfur,
            delivery.Method,
            delivery.Result,
            delivery.Mercury,
            isTraceable,
            delivery.HasStatement
        );
    }
}
