namespace RegWorkflow.Calculations;

public enum Inequality
{
    AtMost,
    Below,
    AtLeast,
    Above,
    Between,
}

/// <summary>A value held to a limit by the rule's own inequality. <c>Between</c> includes both ends.</summary>
public sealed record Criterion(
    double Value,
    Inequality Inequality,
    double Limit,
    string Unit,
    double? UpperLimit = null
)
{
    public bool Met =>
        Inequality switch
        {
            Inequality.AtMost => Calculations.Limit.AtMost(Value, Limit),
            Inequality.Below => Calculations.Limit.Below(Value, Limit),
            Inequality.AtLeast => Calculations.Limit.AtLeast(Value, Limit),
            Inequality.Above => Calculations.Limit.Above(Value, Limit),
            _ => Calculations.Limit.AtLeast(Value, Limit) && Calculations.Limit.AtMost(Value, UpperLimit ?? Limit),
        };

    /// <summary>The value, with as many digits as it takes to tell it from a limit that it is not on.</summary>
    public string ValueText =>
        Figures.WithUnit(Figures.Significant(Value, Enumerable.Range(4, 8).FirstOrDefault(IsClear, 12)), Unit);

    public string LimitText =>
        Inequality switch
        {
            Inequality.AtMost => "≤ " + Show(Limit),
            Inequality.Below => "< " + Show(Limit),
            Inequality.AtLeast => "≥ " + Show(Limit),
            Inequality.Above => "> " + Show(Limit),
            _ => $"{Figures.Significant(Limit)} to {Show(UpperLimit ?? Limit)}",
        };

    internal static Criterion AtMost(double value, double limit, string unit) =>
        new(value, Inequality.AtMost, limit, unit);

    internal static Criterion Below(double value, double limit, string unit) =>
        new(value, Inequality.Below, limit, unit);

    internal static Criterion AtLeast(double value, double limit, string unit) =>
        new(value, Inequality.AtLeast, limit, unit);

    internal static Criterion Above(double value, double limit, string unit) =>
        new(value, Inequality.Above, limit, unit);

    internal static Criterion Between(double value, double least, double most, string unit) =>
        new(value, Inequality.Between, least, unit, most);

    private string Show(double limit) => Figures.WithUnit(Figures.Significant(limit), Unit);

    private bool IsClear(int digits) =>
        new[] { Limit, UpperLimit ?? Limit }.All(limit =>
            Calculations.Limit.IsOn(Value, limit)
            || Figures.Significant(Value, digits) != Figures.Significant(limit, digits)
        );
}
