using RegWorkflow.Application.Data;
using RegWorkflow.Application.Monitoring.Imports;
using RegWorkflow.Calculations.Reduction;

namespace RegWorkflow.Application.Monitoring;

/// <summary>Reads a device's stored channels.</summary>
internal sealed class DeviceReadings(
    RegWorkflowDb db,
    DeviceRecords records,
    IReadOnlyDictionary<Channel, Period> extents
)
{
    private static readonly Quantity[] SignsOfOperation =
    [
        Quantity.OperatingTime,
        Quantity.Operating,
        Quantity.HeatInput,
        Quantity.HeatInHour,
        Quantity.Load,
    ];

    /// <summary>The whole days from the first reading to the last; null without any.</summary>
    public Period? Extent =>
        extents.Count == 0 ? null : extents.Values.Aggregate((all, each) => all.With(each)).WholeDays;

    public bool Has(Channel channel, Period period) =>
        extents.TryGetValue(channel, out var extent) && extent.Overlaps(period);

    public DateTime EndOf(Channel channel) => extents.GetValueOrDefault(channel).End;

    /// <summary>What stands for the monitor itself: its reading or, where only rates were imported, the first of those.</summary>
    public Quantity MainQuantity(Guid monitorId, Period period) =>
        Enum.GetValues<Quantity>().FirstOrDefault(quantity => Has(new(monitorId, quantity), period));

    public async Task<MinuteSeries> LoadAsync(Channel channel, Period days) =>
        Has(channel, days) ? await ReadingStore.LoadAsync(db, channel, days) : MinuteSeries.Empty(days);

    /// <summary>From the log where it says, and otherwise from the most direct signal that does.</summary>
    public async Task<Operation> OperationAsync(Period days)
    {
        var device = records.Device;
        var operation = Operation.NotKnown(days);
        foreach (var quantity in SignsOfOperation.Where(quantity => Has(new(device.Id, quantity), days)))
        {
            var signal = await LoadAsync(new(device.Id, quantity), days);
            operation = operation.Or(
                quantity == Quantity.OperatingTime
                    ? Operation.FromHourFractions(signal)
                    : Operation.Above(signal, quantity == Quantity.Operating ? records.Settings.OperatingAbove : 0)
            );
        }

        var before = new Period(
            DateTime.MinValue,
            device.StartedOn?.ToDateTime(TimeOnly.MinValue) ?? DateTime.MinValue
        );
        var after = new Period(device.RetiredOn?.ToDateTime(TimeOnly.MaxValue) ?? DateTime.MaxValue, DateTime.MaxValue);
        return operation
            .Or(Operation.NotKnown(days).Stated([(before, false), (after, false)]))
            .Stated(
                from entry in records.Log
                where entry.Kind is LogKind.Operating or LogKind.NotOperating
                select (entry.Period, entry.Kind == LogKind.Operating)
            );
    }
}
