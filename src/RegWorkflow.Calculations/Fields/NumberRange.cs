namespace RegWorkflow.Calculations;

internal enum Allowed
{
    NonNegative,
    Positive,
    Any,
    Percent,
    Fraction,
}

/// <summary>The numbers a field takes. The outer bounds keep every product and quotient finite.</summary>
internal sealed record NumberRange(Allowed Allowed, double Max)
{
    public const double Largest = 1e15;
    private const double Smallest = 1e-15;

    public string? ProblemWith(double value)
    {
        var max = Allowed switch
        {
            Allowed.Percent => 100,
            Allowed.Fraction => 1,
            _ => Max,
        };
        return value switch
        {
            _ when !double.IsFinite(value) || Math.Abs(value) > Largest => "must be a finite number, at most 1e15.",
            <= 0 when Allowed is Allowed.Positive => Figures.Text($"must be more than 0, not {value}."),
            < 0 when Allowed is not Allowed.Any => Figures.Text($"cannot be negative, but is {value}."),
            not 0 when Math.Abs(value) < Smallest && Allowed is not Allowed.Any => "is too small to be a measurement.",
            _ when value > max && Allowed is Allowed.Fraction => Figures.Text(
                $"must be a fraction from 0 to 1, not {value}."
            ),
            _ when value > max => Figures.Text($"must be at most {max}, not {value}."),
            _ => null,
        };
    }
}
