using System.Text.RegularExpressions;

namespace RegWorkflow.Instruments.Cells;

/// <summary>Recognizes units of measure, to tell a units row from a heading row and "5 ppm" from a flagged "5 C".</summary>
internal static partial class Units
{
    private const string Measure = """
        pp[mbt]h?[vwdc]{0,3}|(?:vol|wt)?[-. ]?%[ ]?(?:vol|v|rh|o2|co2)?|percent|pct|[°º][ ]?[cfk]?|[cf][°º]|deg(?:rees?)?[ _.]?[cfk]?
        |[mµμunk]?g|lbs?|tons?|gr|[mµμun]?mol|[khm]?pa|mbar|mb|bar|atm|torr|psi[ag]?|(?:mm|in)[. ]?(?:hg|h2o|wc)
        |[km]w[eh]?|(?:mm)?btu|k?[adw]{0,2}s?cf[mh]?|mm[s]?cf|mcf|s?lpm|s?ccm?|gal(?:lons?)?|gpm|mph|mv|volts?|vdc|ma
        |n?m[23²³]|ft[23²³]?|secs?|seconds|min|minutes|hrs?|hours|counts|klbs?|kpph|therms?
        """;

    public static bool IsUnit(ReadOnlySpan<char> text) => text.Length is > 0 and < 32 && Unit().IsMatch(text);

    /// <summary>Also what stands in a units row without being a measure: a bracketed text, a letter, a date pattern.</summary>
    public static bool FitsUnitsRow(string text) => IsUnit(text.AsSpan().Trim("()[] ")) || Filler().IsMatch(text);

    /// <summary>The unit that a heading carries, as in "NOx (ppm)", "NOx[ppm]" or "NOx ppm".</summary>
    public static string? InHeading(string heading)
    {
        // LI-COR writes a quotient as "µmol_mol⁻¹".
        heading = heading.Replace("_mol⁻¹", "/mol", StringComparison.Ordinal);
        var words = heading.Split(' ', '_');

        // The percent of "NOx at 3 % O2" and the hour of "NOx 1 hr" are not the unit of the readings.
        var later = words.Skip(1).Where((_, before) => !NumberText.IsNumber(words[before].TrimStart('@')));
        var leading = words is [var first, _, ..] && first is ['p', 'p', ..] or "%" ? [first] : Array.Empty<string>();
        return heading
            .Split('(', ')', '[', ']')
            .Skip(1)
            .Concat(later)
            .Concat(leading)
            .Select(part => part.Trim())
            .FirstOrDefault(part => IsUnit(part));
    }

    [GeneratedRegex(
        $@"^(?:(?:{Measure})(?:[ ]?/[ ]?[\w³²^ ]+|[ ](?:dry|wet))?|(?:m|l|ml|w|\#)/[\w³²^]+)$",
        RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace | RegexOptions.CultureInvariant
    )]
    private static partial Regex Unit();

    [GeneratedRegex(
        @"^(?:[(\[].*[)\]]|[cfkvms#-]|units?|ts|rn|[ymdhs]{1,4}(?:[-/.: ][ymdhs]{1,4})+)$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Filler();
}
