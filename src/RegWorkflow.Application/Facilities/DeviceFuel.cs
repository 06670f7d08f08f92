using System.Text.RegularExpressions;
using RegWorkflow.Calculations.InstrumentalMethods;

namespace RegWorkflow.Application.Facilities;

public static partial class DeviceFuel
{
    /// <summary>
    /// The row of Method 19's Table 19-2 that covers all that the device burns. Null where its fuels need different
    /// rows or one is not plainly named ("coal", "landfill gas"), so that a person chooses.
    /// </summary>
    public static Fuel? OnlyFuel(this Device device) =>
        Separator().Split(device.Fuels).Select(Letters).Where(name => name.Length > 0).Select(Named).Distinct().ToList()
            is [var only]
            ? only
            : null;

    private static string Letters(string name) => string.Concat(name.Where(char.IsLetter)).ToUpperInvariant();

    private static Fuel? Named(string letters) =>
        letters switch
        {
            "NATURALGAS" or "PIPELINENATURALGAS" => Fuel.NaturalGas,
            "PROPANE" => Fuel.Propane,
            "BUTANE" => Fuel.Butane,
            "ANTHRACITE" or "ANTHRACITECOAL" => Fuel.Anthracite,
            "BITUMINOUS" or "BITUMINOUSCOAL" => Fuel.Bituminous,
            "LIGNITE" => Fuel.Lignite,
            "WOOD" or "WOODCHIPS" => Fuel.Wood,
            "WOODBARK" or "BARK" => Fuel.WoodBark,
            "MUNICIPALSOLIDWASTE" or "MSW" => Fuel.MunicipalSolidWaste,
            _ => Oil().IsMatch(letters) ? Fuel.Oil : null,
        };

    [GeneratedRegex(@"[,;/&+]|\b(?:and|or)\b", RegexOptions.IgnoreCase)]
    private static partial Regex Separator();

    // The table's one row for oil covers crude, residual and distillate.
    [GeneratedRegex("^(?:(?:NO|RESIDUAL|DISTILLATE)?(?:FUEL)?OIL|(?:ULTRALOWSULFUR|OFFROAD)?DIESEL|ULSD)$")]
    private static partial Regex Oil();
}
