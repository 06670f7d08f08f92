using RegWorkflow.Instruments.Cells;

namespace RegWorkflow.Instruments.Series;

/// <summary>Reads value cells, and keeps one string for each status word however often it occurs.</summary>
internal sealed class StatusWords(IReadOnlyList<double> missingCodes)
{
    private const int WordsKept = 10_000;
    private const int LongestFlag = 12;

    // Meters write 9.9E37 when out of range, and other programs the largest number they can hold.
    private const double Overflow = 1e36;

    private readonly double[] _missingCodes = [.. missingCodes];
    private readonly HashSet<string> _words = new(StringComparer.Ordinal);

    public static bool CouldBeAReading(string cell) =>
        Headings.Key(cell)
            is ""
                or "nan"
                or "na"
                or "null"
                or "nodata"
                or "invalid"
                or "invld"
                or "missing"
                or "down"
                or "offline"
        || (!double.IsNaN(NumberText.ParseLeading(cell, Thousands.None, out var suffix)) && IsFlag(suffix));

    /// <summary>What stands in place of a number, and so is no flag of the number before it.</summary>
    public static bool CouldBeMissing(ReadOnlySpan<char> cell) =>
        cell.Trim('-').IsEmpty || cell is "NaN" or "NAN" or "nan" or "NA" or "N/A";

    public Reading Read(ReadOnlySpan<char> cell, Thousands thousands)
    {
        var value = NumberText.Parse(cell, thousands);
        return value is > -999 and < Overflow && _missingCodes.Length == 0
            ? new(value, null)
            : ReadUnusual(cell, value, thousands);
    }

    public string? UnitAfterNumber(ReadOnlySpan<char> cell) =>
        cell is [.., not (>= '0' and <= '9')]
        && !double.IsNaN(NumberText.ParseLeading(cell, Thousands.None, out var suffix))
        && Units.IsUnit(suffix)
            ? Intern(suffix)
            : null;

    public string Intern(ReadOnlySpan<char> text)
    {
        if (text.IsEmpty)
        {
            return "";
        }

        if (!_words.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(text, out var word))
        {
            word = text.ToString();
            if (_words.Count < WordsKept && word.Length < 200)
            {
                _words.Add(word);
            }
        }

        return word;
    }

    private Reading ReadUnusual(ReadOnlySpan<char> cell, double value, Thousands thousands)
    {
        if (cell.IsEmpty)
        {
            return new(double.NaN, null);
        }

        var suffix = ReadOnlySpan<char>.Empty;
        if (double.IsNaN(value))
        {
            value = char.IsAsciiLetter(cell[0]) ? value : NumberText.ParseLeading(cell, thousands, out suffix);
            suffix = double.IsNaN(value) || Units.IsUnit(suffix) ? default : suffix;
        }

        return double.IsNaN(value) || IsMissingCode(value) || !(suffix.IsEmpty || IsFlag(suffix))
            ? new(double.NaN, Intern(cell))
            : new(value, suffix.IsEmpty ? null : Intern(suffix));
    }

    public static bool IsFlag(ReadOnlySpan<char> suffix) =>
        suffix.Length is > 0 and <= LongestFlag && !suffix.ContainsAnyInRange('0', '9');

    private bool IsMissingCode(double value) => IsUsualMissingCode(value) || _missingCodes.Contains(value);

    /// <summary>The usual runs of nines, and the overflow codes of Campbell loggers.</summary>
    public static bool IsUsualMissingCode(double value) =>
        value
            is -999
                or -999.9
                or -999.99
                or -999.999
                or -9999
                or -9999.9
                or -9999.99
                or -9999.999
                or -99_999
                or -99_999.9
                or -999_999
                or -9_999_999
                or -6999
                or -7999
        || Math.Abs(value) >= Overflow;
}
