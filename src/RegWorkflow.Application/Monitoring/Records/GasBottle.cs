using RegWorkflow.Application.Facilities;

namespace RegWorkflow.Application.Monitoring;

public enum GasLevel
{
    Zero,
    Low,
    Mid,
    High,
}

/// <summary>A cylinder of calibration gas, Env-A 808.13(a)(13). It is in use until the next of its monitor and level.</summary>
public sealed class GasBottle : FacilityPart
{
    public Guid MonitorId { get; set; }

    public GasLevel Level { get; set; } = GasLevel.High;

    public string Cylinder { get; set; } = "";

    /// <summary>In the monitor's unit.</summary>
    public double? Concentration { get; set; }

    public DateOnly? InstalledOn { get; set; }

    public DateOnly? ExpiresOn { get; set; }
}

/// <param name="Replaced">The bottle that it took the place of.</param>
/// <param name="RemovedOn">Null while it is in use.</param>
public sealed record BottleInUse(GasBottle Bottle, GasBottle? Replaced, DateOnly? RemovedOn)
{
    public bool WasUsedExpired(DateOnly until) => Bottle.ExpiresOn < (RemovedOn < until ? RemovedOn : until);

    internal static List<BottleInUse> Between(IEnumerable<GasBottle> ofMonitor, DateOnly first, DateOnly last) =>
        [
            .. from level in ofMonitor
                .OrderBy(bottle => bottle.Level)
                .ThenBy(bottle => bottle.InstalledOn)
                .GroupBy(bottle => bottle.Level)
            from each in level.Index()
            let removed = level.ElementAtOrDefault(each.Index + 1)?.InstalledOn
            where each.Item.InstalledOn <= last && !(removed < first)
            select new BottleInUse(each.Item, level.ElementAtOrDefault(each.Index - 1), removed),
        ];
}
