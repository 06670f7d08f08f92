using System.Text.RegularExpressions;
using RegWorkflow.Instruments.Cells;

namespace RegWorkflow.Instruments.RunSheets;

/// <summary>What a heading says of its column. Parameter and unit are null where it does not say.</summary>
public sealed partial record ColumnMeaning(ColumnRole Role, string? Parameter, string? Unit)
{
    private static readonly Dictionary<string, string> Parameters = new()
    {
        ["nox"] = "NOx",
        ["co"] = "CO",
        ["so2"] = "SO2",
        ["o2"] = "O2",
        ["oxygen"] = "O2",
        ["co2"] = "CO2",
        ["voc"] = "VOC",
        ["thc"] = "VOC",
        ["pm"] = "PM",
        ["particulate"] = "PM",
        ["nh3"] = "NH3",
        ["ammonia"] = "NH3",
        ["hcl"] = "HCl",
        ["hf"] = "HF",
        ["hg"] = "Hg",
        ["trs"] = "TRS",
        ["h2s"] = "H2S",
        ["opacity"] = "Opacity",
        ["flow"] = "Flow",
        ["dscfm"] = "Flow",
        ["dscfh"] = "Flow",
        ["moisture"] = "Moisture",
        ["h2o"] = "Moisture",
    };

    public static ColumnMeaning Of(string heading)
    {
        var words = new HeadingWords(heading);
        var role = RoleOf(words);
        return new(role, role == ColumnRole.Load ? null : ParameterIn(heading), HeadingUnits.In(heading));
    }

    /// <summary>The first parameter that the text names: "NOx at 15% O2" is about NOx.</summary>
    internal static string? ParameterIn(string text)
    {
        var plain = Aside().Replace(Headings.Normalize(text), " ").ToLowerInvariant();
        plain = plain
            .Replace("carbon monoxide", "co", StringComparison.Ordinal)
            .Replace("carbon dioxide", "co2", StringComparison.Ordinal)
            .Replace("sulfur dioxide", "so2", StringComparison.Ordinal)
            .Replace("nitrogen oxides", "nox", StringComparison.Ordinal)
            .Replace("oxides of nitrogen", "nox", StringComparison.Ordinal);
        return new HeadingWords(plain)
            .All.Select(Parameters.GetValueOrDefault)
            .FirstOrDefault(name => name is not null);
    }

    private static ColumnRole RoleOf(HeadingWords words)
    {
        if (
            words.Has(
                "diff",
                "difference",
                "d",
                "di",
                "d2",
                "delta",
                "δ",
                "limit",
                "error",
                "drift",
                "duration",
                "factor",
                "baf",
                "ra"
            )
        )
        {
            return ColumnRole.Other;
        }

        var (before, after) = (
            words.Has("pre", "initial", "before", "pretest"),
            words.Has("post", "final", "after", "posttest")
        );
        var (low, upscale) = (words.Has("zero", "low"), words.Has("upscale", "span", "mid", "high"));
        if (before != after && low != upscale)
        {
            return low
                ? (before ? ColumnRole.LowBefore : ColumnRole.LowAfter)
                : (before ? ColumnRole.UpscaleBefore : ColumnRole.UpscaleAfter);
        }

        if (words.Has("load", "mw", "mwe", "steam", "production", "input", "throughput", "firing"))
        {
            return ColumnRole.Load;
        }

        var reference = words.Has("rm", "ref", "reference", "method", "tester", "trailer");
        var monitor = words.Has("cems", "cem", "cms", "cerms", "monitor", "plant", "facility", "dahs");
        return (reference, monitor) switch
        {
            (true, true) => ColumnRole.Other,
            (true, false) => ColumnRole.Reference,
            (false, true) => ColumnRole.Monitor,
            _ => words.Has("fuel", "gas") && words.Has("flow") && !words.Has("stack", "flue", "exhaust")
                ? ColumnRole.Other
                : ColumnRole.Value,
        };
    }

    /// <summary>Words that look like a parameter and are none: a pressure's unit, an oxygen basis, a company.</summary>
    [GeneratedRegex(@"\b(?:in|mm)\.? ?(?:hg|h2o)|\d\s*%\s*c?o2|\d\s*pm\b|\bco\.", RegexOptions.IgnoreCase)]
    private static partial Regex Aside();
}
