using System.Globalization;
using System.Text.RegularExpressions;

namespace RegWorkflow.Calculations;

/// <summary>Reads a quantity that names a metric unit, such as "200 l", into a field's US unit.</summary>
internal static partial class Metric
{
    public const double LitersPerGallon = 3.785411784;
    public const double KilogramsPerPound = 0.45359237;
    public const double MetersPerFoot = 0.3048;
    public const double CentimetersPerInch = 2.54;
    public const double KgPerLiterPerLbPerGallon = KilogramsPerPound / LitersPerGallon;

    private const double CubicMetersPerCubicFoot = MetersPerFoot * MetersPerFoot * MetersPerFoot;

    private static readonly Conversion[] Conversions =
    [
        new("gal", "l", LitersPerGallon),
        new("lb", "kg", KilogramsPerPound),
        new("lb/gal", "kg/l", KgPerLiterPerLbPerGallon),
        new("lb/gal", "g/l", KgPerLiterPerLbPerGallon * 1000),
        new("in", "cm", CentimetersPerInch),
        new("in", "mm", CentimetersPerInch * 10),
        new("in", "m", CentimetersPerInch / 100),
        new("ft", "m", MetersPerFoot),
        new("ft²", "m²", MetersPerFoot * MetersPerFoot),
        new("ft³", "m³", CubicMetersPerCubicFoot),
        new("cfm", "m³/min", CubicMetersPerCubicFoot),
        new("scfm", "m³/min", CubicMetersPerCubicFoot),
        new("scfh", "m³/h", CubicMetersPerCubicFoot),
        new("fpm", "m/h", MetersPerFoot * 60),
        new("in. Hg", "mm Hg", CentimetersPerInch * 10),
        new("in. H2O", "mm H2O", CentimetersPerInch * 10),
        new("°F", "°C", 1 / 1.8, UsAtMetricZero: 32),
    ];

    public static IReadOnlyList<string> UnitsFor(string unit) =>
        [.. Conversions.Where(conversion => conversion.Us == unit).Select(conversion => conversion.Metric)];

    public static double? Read(string text, string unit)
    {
        if (Quantity().Match(text) is not { Success: true } quantity)
        {
            return null;
        }

        var number = double.Parse(quantity.Groups[1].Value, CultureInfo.InvariantCulture);
        var named = quantity.Groups[2].Value;
        var conversion = Conversions.FirstOrDefault(c => c.Us == unit && FieldChoice.Same(named, c.Metric));
        return number / conversion?.MetricPerUs + conversion?.UsAtMetricZero;
    }

    [GeneratedRegex(@"^\s*(-?[0-9]*\.?[0-9]+) ?([A-Za-z°][A-Za-z23²³/ ]{0,8})$")]
    private static partial Regex Quantity();

    private sealed record Conversion(string Us, string Metric, double MetricPerUs, double UsAtMetricZero = 0);
}
