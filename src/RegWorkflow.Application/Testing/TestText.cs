namespace RegWorkflow.Application.Testing;

/// <summary>How a test's times and numbers are written, alike on the page, in the report and in the history.</summary>
public static class TestText
{
    public static string Period(TestRun run) =>
        run.Start is null ? Show.Unknown : $"{Show.Clock(run.Start)}–{Show.Clock(run.End)}";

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
        return value => Show.Number(value, decimals);
    }
}
