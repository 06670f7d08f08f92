using RegWorkflow.Application.Facilities;

namespace RegWorkflow.Application.Testing;

/// <summary>The methods of 40 CFR 60 Appendix A against which monitors are usually audited.</summary>
internal static class ReferenceMethods
{
    private static readonly (string Parameter, string Method)[] Usual =
    [
        (Pollutants.Flow, "2"),
        (Pollutants.O2, "3A"),
        (Pollutants.CO2, "3A"),
        (Pollutants.Moisture, "4"),
        (Pollutants.SO2, "6C"),
        (Pollutants.NOx, "7E"),
        (Pollutants.CO, "10"),
    ];

    /// <summary>Such as "EPA Methods 3A, 7E". Null where a monitor has no usual method, so that no list looks whole that is not.</summary>
    public static string? Of(IEnumerable<CemsMonitor> monitors)
    {
        var audited = monitors
            .Select(monitor => monitor.Parameter)
            .Except([Pollutants.Opacity, Pollutants.FuelFlow])
            .ToList();
        var known = Usual.Where(usual => audited.Contains(usual.Parameter)).ToList();
        var methods = known.Select(usual => usual.Method).Distinct().ToList();
        return known.Count == 0 || known.Count < audited.Count
            ? null
            : $"EPA {(methods.Count > 1 ? "Methods" : "Method")} {string.Join(", ", methods)}";
    }
}
