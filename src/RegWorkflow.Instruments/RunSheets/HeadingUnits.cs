using System.Text.RegularExpressions;
using RegWorkflow.Instruments.Cells;

namespace RegWorkflow.Instruments.RunSheets;

/// <summary>
/// Spells the unit in a tester's heading as the test's own units are spelled. One that only looks like them keeps what
/// sets it apart, so that it is not taken for them.
/// </summary>
internal static partial class HeadingUnits
{
    public static string? In(string text)
    {
        var plain = Headings.Normalize(text.Replace("10⁶", "10^6").Replace("10³", "10^3")).ToLowerInvariant();
        var diluent = Diluent().Match(plain);
        var unit = Measure(text, plain, isCorrected: diluent.Success);
        var isConcentration = unit is ['p', 'p', ..] || unit?.Contains("g/") == true || unit == "gr/dscf";
        return diluent.Success && (diluent.Groups["said"].Success ? unit is null || isConcentration : isConcentration)
            ? $"{(unit is null or "ppm wet" ? "ppm" : unit)} at {diluent.Groups["level"]}% {diluent.Groups["gas"].Value.ToUpperInvariant()}"
            : unit;
    }

    private static string? Measure(string text, string plain, bool isCorrected)
    {
        var packed = plain.Replace(" ", "", StringComparison.Ordinal).Replace("lbs", "lb", StringComparison.Ordinal);
        bool Has(params string[] spellings) =>
            spellings.Any(spelling => packed.Contains(spelling, StringComparison.Ordinal));

        return Has("lb/mmbtu", "#/mmbtu", "lb_mmbtu", "lbpermmbtu", "lb/10^6btu", "lb/millionbtu") ? "lb/MMBtu"
            : Has("klb") ? "klb/hr"
            : PerHorsepower().Match(packed) is { Success: true } work ? $"{work.Groups[1]}/{work.Groups[2]}-hr"
            : Has("lb/h", "#/h", "lb_hr") ? "lb/hr"
            : Has("gr/dscf") ? "gr/dscf"
            : Has("ppmvw", "ppmw") || (Has("ppm") && Has("wet")) ? "ppm wet"
            : Has("ppm") ? "ppm"
            : Has("ppb") ? "ppb"
            : PerVolume().Match(plain) is { Success: true } mass ? mass.Value
            : FlowUnit().Match(plain) is { Success: true } flow ? (Thousand().IsMatch(plain) ? "k" : "") + flow.Value
            : Has("reduction", "removal", "destruction") ? "% reduction"
            : isCorrected && plain.AsSpan().Count('%') == 1 && Diluent().Match(plain).Groups["said"].Success ? null
            : Has("%", "percent") ? (Has("wet") ? "% wet" : "%")
            : Units.InHeading(Headings.Normalize(text));
    }

    [GeneratedRegex(
        @"(?<said>(?:@|\bat|\bto|\bcorr\w*\.?)\s*)?(?<![\w.])(?<level>\d+(?:\.\d+)?)\s*%\s*(?<gas>c?o2)|(?<said>at|to)(?<level>\d+)\s*%\s*(?<gas>c?o2)"
    )]
    private static partial Regex Diluent();

    [GeneratedRegex("(lb|g)/(b?hp)")]
    private static partial Regex PerHorsepower();

    [GeneratedRegex(@"\b[mμun]?g/(?:d?scm|n?m3)")]
    private static partial Regex PerVolume();

    [GeneratedRegex(@"\b(?:k|mm)?[adw]?s?cf[mh]\b")]
    private static partial Regex FlowUnit();

    [GeneratedRegex(@"10\^3|\b1,?000\b|x ?1,?000\b|thousand")]
    private static partial Regex Thousand();
}
