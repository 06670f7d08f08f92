using RegWorkflow.Calculations.GasMonitors;

namespace RegWorkflow.Calculations.Reduction;

/// <summary>The drift rules that apply to a monitor, from its performance specification in 40 CFR 60, Appendix B.</summary>
public static class DriftRules
{
    private const string Part75Citation = "40 CFR 75, Appendix B, section 2.1.4";

    public static IReadOnlyList<string> Specifications { get; } =
    ["PS-1", "PS-2", "PS-3", "PS-4", "PS-4A", "PS-5", "PS-6", "PS-7"];

    public static bool Knows(string specification) => Find(specification) is not null;

    /// <param name="checks">PS-6 states its limit as a share of their high-level reference.</param>
    /// <param name="allowable">A limit in the monitor's units that replaces the specification's.</param>
    public static IReadOnlyList<DriftRule> For(
        string specification,
        double span,
        bool isPart75,
        IReadOnlyCollection<DailyCheck> checks,
        double? allowable = null
    )
    {
        var known = Find(specification);
        var state = known switch
        {
            "PS-1" => DriftRule.Opacity(allowable ?? DriftLimits.Opacity),
            _ when allowable is { } given => DriftRule.Gas(given),
            "PS-2" => DriftRule.Gas(span * DriftLimits.Of(Specification.Ps2) / 100),
            "PS-3" => DriftRule.Gas(DriftLimits.Of(Specification.Ps3)),
            "PS-6" => DriftRule.Gas(
                (checks.Max(check => (double?)check.HighReference) ?? span) * DriftLimits.Of(Specification.Ps6) / 100
            ),
            "PS-4" or "PS-4A" or "PS-5" or "PS-7" => DriftRule.Gas(
                span * DriftLimits.Of(Enum.Parse<Specification>(Key(known), ignoreCase: true)) / 100
            ),
            _ => throw new CalculationInputException("specification", $"\"{specification}\" has no drift limit here."),
        };
        return isPart75 && Part75Limit(known, span) is { } limit
            ? [state, new(limit, FiveDays: null, FromCheck: new(limit, Part75Citation), FromPrecedingCheck: null)]
            : [state];
    }

    private static double? Part75Limit(string? specification, double span) =>
        specification switch
        {
            "PS-2" when span <= 50 => 5,
            "PS-2" when span <= 200 => 10,
            "PS-2" => span * 5 / 100,
            "PS-3" => 1,
            "PS-6" => span * 6 / 100,
            _ => null,
        };

    private static string? Find(string specification) =>
        Specifications.FirstOrDefault(known =>
            Key(known).Equals(Key(specification), StringComparison.OrdinalIgnoreCase)
        );

    private static string Key(string specification) => string.Concat(specification.Where(char.IsAsciiLetterOrDigit));
}
