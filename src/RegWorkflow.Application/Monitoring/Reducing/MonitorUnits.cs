using RegWorkflow.Application.Facilities;

namespace RegWorkflow.Application.Monitoring;

/// <summary>Understands the unit that was typed for a monitor. One that it does not know is never guessed at.</summary>
internal static class MonitorUnits
{
    public static double? PpmPerUnit(CemsMonitor monitor) =>
        Plain(monitor) switch
        {
            "ppm" or "ppmv" or "ppmd" or "ppmvd" or "ppmdv" or "ppmdry" or "ppmw" or "ppmvw" or "ppmwv" or "ppmwet" =>
                1,
            "ppb" or "ppbv" or "ppbvd" => 0.001,
            _ => null,
        };

    public static double? ScfhPerUnit(CemsMonitor monitor) =>
        Plain(monitor) switch
        {
            "scfh" or "dscfh" or "wscfh" or "scf/hr" or "dscf/hr" => 1,
            "scfm" or "dscfm" or "wscfm" or "scf/min" or "dscf/min" => 60,
            "kscfh" or "kdscfh" => 1000,
            "kscfm" or "kdscfm" => 60_000,
            _ => null,
        };

    public static bool SaysWet(CemsMonitor monitor) =>
        Plain(monitor) is "ppmw" or "ppmvw" or "ppmwv" or "ppmwet" or "wscfh" or "wscfm" or "%wet";

    /// <summary>The unit of a channel's hours.</summary>
    public static string Of(CemsMonitor monitor, Quantity quantity) =>
        (quantity, Plain(monitor)) switch
        {
            (Quantity.PoundsPerMMBtu, _) or (Quantity.Reading, "lb/mmbtu" or "lbs/mmbtu") => Rate.PerMMBtu,
            (not Quantity.Reading, _) or (_, "lb/hr" or "lbs/hr" or "lb/h") => Rate.PerHour,
            _ => monitor.Unit,
        };

    public static string AsImported(CemsMonitor monitor, Quantity quantity) =>
        quantity == Quantity.PoundsInHour ? "lb in the hour" : Of(monitor, quantity);

    private static string Plain(CemsMonitor monitor) =>
        string.Concat(monitor.Unit.Where(letter => letter is not (' ' or ',' or '(' or ')'))).ToLowerInvariant();
}
