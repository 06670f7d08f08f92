using RegWorkflow.Application.Facilities;
using RegWorkflow.Calculations.Reduction;
using static System.FormattableString;

namespace RegWorkflow.Application.Monitoring;

/// <summary>An emission standard held against a monitor's averages of a quarter.</summary>
/// <param name="Rate">The hours that were averaged; null when the standard could not be assessed.</param>
/// <param name="NotAssessed">Why it could not be.</param>
public sealed record LimitResult(EmissionLimit Limit, Rate? Rate, string? NotAssessed)
{
    public IReadOnlyList<Average> Averages { get; init; } = [];

    /// <summary>The exempt ones too.</summary>
    public IReadOnlyList<Exceedance> Exceedances { get; init; } = [];

    /// <summary>What makes an average valid.</summary>
    public string Validity { get; init; } = "";

    public string Unit => UnitOf(Limit);

    public string Name => NameOf(Limit);

    public double? Highest => Averages.Max(average => average.Value);

    public bool IsOfMinutes => Limit is { Averaging: Averaging.MinuteBlock, AveragingLength: < 60 };

    /// <summary>Whether Env-A 808.13(a)(5) wants it for each day.</summary>
    public bool RollsOverDays => Limit.Averaging is Averaging.RollingOperatingDays or Averaging.Rolling365Days;

    internal static string NameOf(EmissionLimit limit)
    {
        var length = limit.AveragingLength;
        var averaging = limit.Averaging switch
        {
            Averaging.MinuteBlock => Invariant($"{length}-minute average"),
            Averaging.HourBlock => Invariant($"{length}-hour block"),
            Averaging.RollingHours => Invariant($"{length}-hour rolling"),
            Averaging.RollingOperatingDays => Invariant($"{length} operating days rolling"),
            _ => "365 days rolling",
        };
        return Invariant($"{limit.Pollutant} {limit.Value:0.######} {UnitOf(limit)}, {averaging}").Replace(" %", "%", StringComparison.Ordinal);
    }

    private static string UnitOf(EmissionLimit limit) =>
        limit.Unit switch
        {
            LimitUnit.Ppm => limit.ReferenceOxygen is { } oxygen ? Invariant($"ppm at {oxygen}% O2") : "ppm",
            LimitUnit.PoundsPerMMBtu => Rate.PerMMBtu,
            LimitUnit.PoundsPerHour => Rate.PerHour,
            LimitUnit.TonsPerYear => "tons/yr",
            LimitUnit.GrainsPerDryStandardCubicFoot => "gr/dscf",
            LimitUnit.PoundsPerGallon => "lb/gal",
            _ => "%",
        };
}
