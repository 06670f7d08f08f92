using RegWorkflow.Application.Facilities;
using RegWorkflow.Calculations;

namespace RegWorkflow.Application.Calculators;

/// <summary>A calculation that tests one monitor.</summary>
/// <param name="Audit">Its kind, where a failure puts the monitor out of control until the same kind passes.</param>
public sealed record MonitorTest(
    Func<CemsMonitor, bool> Fits,
    string? Audit = null,
    string Citation = "Env-A 808.01(g)(1)c"
)
{
    public static MonitorTest? Of(Calculation calculation) =>
        calculation.Name switch
        {
            "rata" => new(monitor => !IsOpacity(monitor), "RATA"),
            "cylinder-gas-audit" => new(IsGas, "cylinder gas audit"),
            "relative-accuracy-audit" => new(IsGas, "relative accuracy audit"),
            "linearity" => new(IsGas, "linearity check", "Env-A 808.08(a); 40 CFR 75, App. B"),
            "flow-audit" => new(IsFlow, "flow audit", "Env-A 808.09(d)(9)"),
            "opacity-audit" or "opacity-calibration-error" => new(IsOpacity, "opacity audit", "Env-A 808.01(g)(2)c"),
            "zero-alignment" => new(IsOpacity, "zero alignment", "Env-A 808.01(g)(2)d"),
            "drift-test" or "span-check" or "response-time" or "alternative-accuracy" => new(IsGas),
            "flow-drift" => new(IsFlow),
            "opacity-response-time"
            or "opacity-averaging"
            or "opacity-drift"
            or "opacity-test-period"
            or "opacity-design" => new(IsOpacity),
            _ => null,
        };

    internal static bool IsOpacity(CemsMonitor monitor) => monitor.Parameter == Pollutants.Opacity;

    private static bool IsFlow(CemsMonitor monitor) =>
        monitor.Parameter.EndsWith(Pollutants.Flow, StringComparison.OrdinalIgnoreCase);

    private static bool IsGas(CemsMonitor monitor) => !IsOpacity(monitor) && !IsFlow(monitor);
}
