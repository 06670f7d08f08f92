using System.Globalization;

namespace RegWorkflow.Calculations;

/// <summary>Rounds numbers for display. Halves go away from zero, as on a calculator and in EPA's Part 75 software.</summary>
public static class Figures
{
    private const int LongestList = 12;

    /// <summary>The number to so many significant digits, with every digit before the decimal point kept.</summary>
    public static string Significant(double value, int digits = 5)
    {
        if (value != 0 && Math.Abs(value) < 1e-5)
        {
            // Anything smaller is what binary arithmetic leaves of an exact zero.
            return Math.Abs(value) < 1e-12 ? "0" : value.ToString("0.####e0", CultureInfo.InvariantCulture);
        }

        var decimals = value == 0 ? 0 : Math.Clamp(digits - 1 - (int)Math.Floor(Math.Log10(Math.Abs(value))), 0, 15);
        return Round(value, decimals).ToString("#,0.###############", CultureInfo.InvariantCulture);
    }

    public static string Fixed(double value, int decimals) =>
        Round(value, decimals).ToString($"N{decimals}", CultureInfo.InvariantCulture);

    public static string WithUnit(string number, string unit) =>
        unit is "" or "°" || unit.StartsWith('%') ? number + unit : $"{number} {unit}";

    /// <summary>Rounds in decimal, so that 1.0005 is a half whatever its binary form.</summary>
    public static double Round(double value, int decimals) =>
        Math.Abs(value) < NumberRange.Largest
            ? (double)Math.Round((decimal)value, decimals, MidpointRounding.AwayFromZero) + 0.0
            : value;

    /// <summary>A sentence with its numbers to five significant digits, or to the decimals given as in {x:2}.</summary>
    internal static string Text(FormattableString text) => text.ToString(new Formatter(InEquation: false));

    /// <summary>An equation with its numbers put in. A list of numbers is written as its sum.</summary>
    internal static string Equation(FormattableString text) => text.ToString(new Formatter(InEquation: true));

    internal static string Sum(IEnumerable<string> terms)
    {
        List<string> first = [.. terms.Take(LongestList + 1)];
        return string.Join(" + ", first.Count > LongestList ? [.. first[..^1], "…"] : first);
    }

    private sealed record Formatter(bool InEquation) : IFormatProvider, ICustomFormatter
    {
        public object? GetFormat(Type? formatType) => formatType == typeof(ICustomFormatter) ? this : null;

        public string Format(string? format, object? arg, IFormatProvider? formatProvider) =>
            arg switch
            {
                double number when format is not null => Fixed(number, int.Parse(format, CultureInfo.InvariantCulture)),
                double number => Number(number),
                IEnumerable<double> numbers => Sum(numbers.Select(Number)),
                IEnumerable<FormattableString> terms => Sum(terms.Select(Equation)),
                DateOnly date => date.ToString("M/d/yyyy", CultureInfo.InvariantCulture),
                _ => Convert.ToString(arg, CultureInfo.InvariantCulture) ?? "",
            };

        private string Number(double number) =>
            !double.IsFinite(number) ? "?"
            : !InEquation ? Significant(number)
            : number < 0 ? $"({Significant(number, 6)})"
            : Significant(number, 6);
    }
}
