namespace RegWorkflow.Calculations;

/// <summary>
/// Comparisons against a legal limit. A value that is on the limit in decimal arithmetic is on it here too,
/// although binary arithmetic may leave it a few units in the last place to either side.
/// </summary>
public static class Limit
{
    private const double RelativeTolerance = 1e-10;
    private const double AbsoluteTolerance = 1e-14;

    public static bool IsOn(double value, double limit) =>
        Math.Abs(value - limit) <= Math.Max(AbsoluteTolerance, RelativeTolerance * Math.Abs(limit));

    public static bool AtMost(double value, double limit) => value < limit || IsOn(value, limit);

    public static bool AtLeast(double value, double limit) => value > limit || IsOn(value, limit);

    public static bool Above(double value, double limit) => value > limit && !IsOn(value, limit);

    public static bool Below(double value, double limit) => value < limit && !IsOn(value, limit);
}
