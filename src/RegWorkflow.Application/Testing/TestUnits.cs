using System.Globalization;
using System.Text.RegularExpressions;
using RegWorkflow.Application.Facilities;

namespace RegWorkflow.Application.Testing;

/// <summary>The units that results can be converted between. They are stored, so they never change.</summary>
public static partial class TestUnits
{
    public const string Ppm = "ppm";
    public const string PpmWet = "ppm wet";
    public const string Percent = "%";
    public const string PercentWet = "% wet";
    public const string LbPerMMBtu = "lb/MMBtu";
    public const string LbPerHour = "lb/hr";
    public const string GrainsPerDscf = "gr/dscf";
    public const string Reduction = "% reduction";
    public const string HeatInput = "MMBtu/hr";

    /// <summary>The usual units of a parameter, the most usual first. Concentrations are dry unless they say wet.</summary>
    public static IReadOnlyList<string> Of(string parameter) =>
        parameter switch
        {
            Pollutants.O2 or Pollutants.CO2 => [Percent, PercentWet],
            Pollutants.Moisture or Pollutants.Opacity => [Percent],
            Pollutants.Flow => ["dscfm", "dscfh", "scfm", "scfh"],
            "PM" => [GrainsPerDscf, LbPerHour, LbPerMMBtu, Reduction],
            _ => [Ppm, PpmWet, LbPerMMBtu, LbPerHour, AtOxygen(3), AtOxygen(7), AtOxygen(15), Reduction],
        };

    public static bool IsConcentration(string unit) => unit is Ppm or PpmWet or Percent or PercentWet;

    internal static string AtOxygen(double percent) =>
        string.Create(CultureInfo.InvariantCulture, $"ppm at {percent}% O2");

    internal static double? OxygenOf(string unit) =>
        Corrected().Match(unit) is { Success: true } match
            ? double.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture)
            : null;

    /// <summary>Null for a limit that a test of a few hours cannot be held to.</summary>
    internal static string? Of(EmissionLimit limit) =>
        limit.Unit switch
        {
            LimitUnit.Ppm => limit.ReferenceOxygen is { } oxygen ? AtOxygen(oxygen) : Ppm,
            LimitUnit.PoundsPerMMBtu => LbPerMMBtu,
            LimitUnit.PoundsPerHour => LbPerHour,
            LimitUnit.GrainsPerDryStandardCubicFoot => GrainsPerDscf,
            LimitUnit.PercentReduction => Reduction,
            _ => null,
        };

    [GeneratedRegex(@"^ppm at ([0-9]{1,2}(?:\.[0-9]+)?)% O2$")]
    private static partial Regex Corrected();
}
