using System.Text.RegularExpressions;

namespace RegWorkflow.Application.Monitoring.Imports;

/// <summary>Converts between units that differ by a constant alone. From mg/m³ to ppm, or wet to dry, takes more.</summary>
public static partial class UnitConversion
{
    private const double PoundsPerTon = Calculations.Inventory.Quantities.PoundsPerTon;

    // The international pound of 1959 and the International Table Btu.
    private const double PoundsPerKilogram = 1 / 0.45359237;
    private const double JoulesPerBtu = 1055.05585262;

    private static readonly (string Name, double Size)[][] Families =
    [
        [("ppm", 1), ("ppb", 1e-3), ("%", 1e4)],
        [("mg/m3", 1), ("µg/m3", 1e-3)],
        [("lb/MMBtu", 1), ("ng/J", 1e-12 * PoundsPerKilogram * JoulesPerBtu * 1e6), ("tons/MMBtu", PoundsPerTon)],
        [("lb/hr", 1), ("kg/hr", PoundsPerKilogram), ("g/s", 3.6 * PoundsPerKilogram), ("tons/hr", PoundsPerTon)],
        [("lb", 1), ("kg", PoundsPerKilogram), ("tons", PoundsPerTon)],
        [("scfh", 1), ("scfm", 60), ("kscfh", 1e3), ("kscfm", 6e4)],
        [("dscfh", 1), ("dscfm", 60), ("kdscfh", 1e3), ("kdscfm", 6e4)],
        [("acfh", 1), ("acfm", 60), ("kacfm", 6e4)],
        [("MMBtu/hr", 1)],
        [("MMBtu", 1)],
        [("hr", 1), ("min", 1 / 60.0), ("s", 1 / 3600.0)],
    ];

    /// <summary>The units that can be turned into this one, itself among them.</summary>
    public static IReadOnlyList<string> Into(string unit) =>
        Find(unit) is { } known ? [.. known.Family.Select(each => each.Name)] : [];

    /// <summary>What to multiply by: 1 where either unit is absent or unknown, and null where they measure different things.</summary>
    public static double? Factor(string? from, string to) =>
        (Find(from), Find(to)) switch
        {
            ({ } source, { } target) => source.Family == target.Family ? source.Size / target.Size : null,
            _ => 1,
        };

    /// <summary>True where both are known, and the one can be turned into the other.</summary>
    public static bool Converts(string? from, string to) =>
        Find(from) is { } source && source.Family == Find(to)?.Family;

    private static ((string Name, double Size)[] Family, double Size)? Find(string? unit)
    {
        var key = Key(unit ?? "") switch
        {
            "µmol/mol" or "μmol/mol" or "umol/mol" => "ppm",
            "nmol/mol" => "ppb",
            var other => other,
        };
        foreach (var family in Families)
        {
            if (Array.FindIndex(family, each => Key(each.Name) == key) is >= 0 and var index)
            {
                return (family, family[index].Size);
            }
        }

        return null;
    }

    private static string Key(string unit) =>
        string.Join(
            '/',
            Padding()
                .Replace(unit.ToLowerInvariant(), "")
                .Split('/')
                .Select(part =>
                    part switch
                    {
                        ['p', 'p', 'm' or 'b', ..] when part[3..].All(c => c is 'v' or 'd' or 'w') => part[..3],
                        "percent" or "pct" or "%o2" or "%co2" or "%opacity" or "%v" => "%",
                        "lbs" or "pounds" => "lb",
                        "ton" => "tons",
                        "h" or "hrs" or "hour" or "hours" => "hr",
                        "mins" or "minutes" => "min",
                        "sec" or "secs" or "seconds" => "s",
                        "ug" or "μg" => "µg",
                        "m³" or "m^3" or "nm3" or "nm³" or "dscm" => "m3",
                        "wscfh" or "wscfm" => part[1..],
                        _ => part,
                    }
                )
        );

    [GeneratedRegex(@"[\s.-]|vol|dry|wet")]
    private static partial Regex Padding();
}
