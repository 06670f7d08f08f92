using System.Globalization;
using RegWorkflow.Calculations;

namespace RegWorkflow.Application.Testing;

/// <summary>How a test's times and numbers are written, alike on the page, in the report and in the history.</summary>
public static class TestText
{
    public const string Unknown = "—";

    public static string Date(DateTime? time) => time?.ToString("M/d/yyyy", CultureInfo.InvariantCulture) ?? Unknown;

    public static string Clock(DateTime? time) => time?.ToString("HH:mm", CultureInfo.InvariantCulture) ?? Unknown;

    public static string Period(TestRun run) => run.Start is null ? Unknown : $"{Clock(run.Start)}–{Clock(run.End)}";

    public static string Number(double? value) => value is { } known ? Figures.Significant(known) : Unknown;

    public static string Fixed(double? value, int decimals) =>
        value is { } known ? Figures.Fixed(known, decimals) : Unknown;

    /// <summary>Writes a column's numbers with equal decimals: as few as show them all, up to so many digits of the largest.</summary>
    public static Func<double?, string> Column(IEnumerable<double?> values, int digits = 4)
    {
        var known = values.OfType<double>().ToList();
        var largest = known.Select(Math.Abs).DefaultIfEmpty().Max();
        var most = largest == 0 ? 0 : Math.Clamp(digits - 1 - (int)Math.Floor(Math.Log10(largest)), 0, 10);
        var decimals = Enumerable
            .Range(0, most)
            .FirstOrDefault(
                count => known.TrueForAll(value => Math.Abs(Math.Round(value, count) - value) < 1e-11),
                most
            );
        return value => Fixed(value, decimals);
    }
}
