namespace RegWorkflow.Calculations;

/// <summary>Steps and checks that many calculations have.</summary>
internal static class CommonSteps
{
    public static double Sum(this Working work, string label, IEnumerable<double> values, string unit) =>
        work.Step(label, "Σx", $"{values}", values.Sum(), unit);

    public static double SumOfProducts(
        this Working work,
        string label,
        string equation,
        IEnumerable<(double, double)> pairs,
        string unit
    ) =>
        work.Step(
            label,
            equation,
            $"{pairs.Select(FormattableString (pair) => $"{pair.Item1} × {pair.Item2}")}",
            pairs.Sum(pair => pair.Item1 * pair.Item2),
            unit
        );

    public static double Share(this Working work, string label, double value, double whole, string wholeName) =>
        work.Step(
            label,
            $"value / {wholeName} × 100",
            $"{value} / {whole} × 100",
            value / whole * 100,
            $"% of {wholeName}"
        );

    public static double EquivalentDiameter(this Working work, double length, double width, string unit) =>
        work.Step(
            "Equivalent diameter",
            "De = 2 × L × W / (L + W)",
            $"2 × {length} × {width} / ({length} + {width})",
            2 * length * width / (length + width),
            unit
        );

    /// <summary>Null, and no check, where the value or the limit was not given.</summary>
    public static bool? AtMost(this Working work, string label, double? value, double? limit, string unit) =>
        (value, limit) is ({ } given, { } most) ? work.Check(label, Criterion.AtMost(given, most, unit)) : null;

    /// <inheritdoc cref="AtMost"/>
    public static bool? AtLeast(this Working work, string label, double? value, double? limit, string unit) =>
        (value, limit) is ({ } given, { } least) ? work.Check(label, Criterion.AtLeast(given, least, unit)) : null;
}
