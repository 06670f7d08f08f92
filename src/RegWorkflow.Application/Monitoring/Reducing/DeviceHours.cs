using RegWorkflow.Calculations.Reduction;

namespace RegWorkflow.Application.Monitoring;

/// <summary>Every channel of a device, reduced to hours over the window around a quarter.</summary>
internal sealed class DeviceHours
{
    private readonly Dictionary<Channel, Hour[]> _hours = [];
    private readonly Dictionary<Guid, (Quantity Quantity, MonitorMinutes Minutes)> _main = [];

    private readonly DeviceReadings _readings;

    private DeviceHours(DeviceRecords records, DeviceReadings readings, Operation operation) =>
        (Records, _readings, Operation) = (records, readings, operation);

    public DeviceRecords Records { get; }

    public Operation Operation { get; }

    /// <summary>In MMBtu/hr.</summary>
    public Hour[]? HeatInput => Of(Records.Device.Id, Quantity.HeatInput) ?? Of(Records.Device.Id, Quantity.HeatInHour);

    public static async Task<DeviceHours> LoadAsync(DeviceRecords records, DeviceReadings readings, Period quarter)
    {
        var window = await ReductionWindow.AroundAsync(quarter, records, readings);
        var all = new DeviceHours(records, readings, await readings.OperationAsync(window));
        foreach (var quantity in (Quantity[])[Quantity.HeatInput, Quantity.HeatInHour, Quantity.Load])
        {
            var channel = new Channel(records.Device.Id, quantity);
            if (readings.Has(channel, quarter))
            {
                all.Add(channel, new(await readings.LoadAsync(channel, window), all.Operation, []));
            }
        }

        foreach (var monitor in records.Monitors)
        {
            var main = new Channel(monitor.Monitor.Id, readings.MainQuantity(monitor.Monitor.Id, quarter));
            var imported = await readings.LoadAsync(main, window);
            var minutes = monitor.Judge(imported, all.Operation, takesValues: true);
            all._main[main.OwnerId] = (main.Quantity, minutes);
            all.Add(main, minutes);
            foreach (
                var rate in Enum.GetValues<Quantity>()
                    .Select(quantity => main with { Quantity = quantity })
                    .Where(channel => channel != main && readings.Has(channel, quarter))
            )
            {
                all.Add(
                    rate,
                    monitor.Judge(
                        (await readings.LoadAsync(rate, window)).FlaggedLike(imported),
                        all.Operation,
                        takesValues: false
                    )
                );
            }
        }

        return all;
    }

    /// <summary>An amount in the hour comes as the rate while the device ran. Null where the quarter has no such channel.</summary>
    public Hour[]? Of(Guid ownerId, Quantity quantity) => _hours.GetValueOrDefault(new(ownerId, quantity));

    public (Quantity Quantity, MonitorMinutes Minutes) Main(Guid monitorId) => _main[monitorId];

    public DateTime ImportedUntil(Guid monitorId) => _readings.EndOf(new(monitorId, Main(monitorId).Quantity));

    private void Add(Channel channel, MonitorMinutes minutes)
    {
        var hours = HourlyReduction.Of(minutes);
        _hours[channel] = channel.Quantity is Quantity.PoundsInHour or Quantity.HeatInHour
            ? [.. hours.Select(hour => hour.Times(60.0 / Math.Max(1, hour.OperatingMinutes)))]
            : hours;
    }
}
