using RegWorkflow.Application.Data;
using RegWorkflow.Application.Facilities;

namespace RegWorkflow.Application.Monitoring.Imports;

/// <summary>A channel that a column can be sent to.</summary>
/// <param name="Unit">That in which the channel is stored; empty where any will do.</param>
public sealed record ImportTarget(Channel Channel, Device Device, CemsMonitor? Monitor, string Label, string Unit);

/// <summary>A facility's devices and monitors, as the places where imported data can go.</summary>
public sealed class ImportTargets
{
    private ImportTargets(Facility facility, List<Device> devices, List<CemsMonitor> monitors)
    {
        (Facility, Devices, Monitors) = (facility, devices, monitors);
        Channels =
        [
            .. devices.SelectMany(device =>
                ChannelsOf(device, monitors.FindAll(monitor => monitor.DeviceId == device.Id))
            ),
        ];
    }

    public Facility Facility { get; }

    /// <summary>Those that have a monitor.</summary>
    public IReadOnlyList<Device> Devices { get; }

    public IReadOnlyList<CemsMonitor> Monitors { get; }

    public IReadOnlyList<ImportTarget> Channels { get; }

    internal TimeZoneInfo Zone => TimeZoneInfo.FindSystemTimeZoneById(Facility.TimeZone);

    public ImportTarget? Find(Channel channel) => Channels.FirstOrDefault(target => target.Channel == channel);

    internal static async Task<ImportTargets> LoadAsync(RegWorkflowDb db, Guid facilityId)
    {
        var monitors = await db.Set<CemsMonitor>()
            .Where(m => m.FacilityId == facilityId)
            .OrderBy(m => m.Name)
            .ToListAsync();
        var devices = await db.Set<Device>().Where(d => d.FacilityId == facilityId).OrderBy(d => d.Name).ToListAsync();
        return new(
            await db.Set<Facility>().SingleAsync(facility => facility.Id == facilityId),
            devices.FindAll(device => monitors.Exists(monitor => monitor.DeviceId == device.Id)),
            monitors
        );
    }

    private static IEnumerable<ImportTarget> ChannelsOf(Device device, List<CemsMonitor> monitors)
    {
        var quantities = Enum.GetValues<Quantity>();
        foreach (var monitor in monitors)
        {
            var hasRates =
                monitor.Parameter
                is not (Pollutants.Opacity or Pollutants.O2 or Pollutants.Flow or Pollutants.Moisture);
            foreach (
                var quantity in quantities.Where(quantity =>
                    quantity == Quantity.Reading || (hasRates && !quantity.IsOfDevice())
                )
            )
            {
                var (label, unit) =
                    quantity == Quantity.Reading
                        ? (monitor.Unit.Length == 0 ? "Reading" : $"Reading ({monitor.Unit})", monitor.Unit)
                        : (quantity.Label(), UnitOf(quantity));
                yield return new(
                    new(monitor.Id, quantity),
                    device,
                    monitor,
                    $"{device.Name}, {monitor.Name}: {label}",
                    unit
                );
            }
        }

        foreach (var quantity in quantities.Where(quantity => quantity.IsOfDevice()))
        {
            yield return new(
                new(device.Id, quantity),
                device,
                null,
                $"{device.Name}: {quantity.Label()}",
                UnitOf(quantity)
            );
        }
    }

    private static string UnitOf(Quantity quantity) =>
        quantity switch
        {
            Quantity.PoundsPerMMBtu => "lb/MMBtu",
            Quantity.PoundsPerHour => "lb/hr",
            Quantity.PoundsInHour => "lb",
            Quantity.OperatingTime => "hr",
            Quantity.HeatInput => "MMBtu/hr",
            Quantity.HeatInHour => "MMBtu",
            _ => "",
        };
}
