using System.Buffers;
using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace RegWorkflow.Instruments.Cells;

/// <summary>Which mark groups thousands. It matters only for a number such as 1,234 or 1.234.</summary>
internal enum Thousands
{
    None,
    Comma,
    Point,
}

/// <summary>Numbers as instruments, spreadsheets and people write them.</summary>
internal static class NumberText
{
    private const int LongestNumber = 64;

    // Up to 15 digits and their power of ten are both exact doubles, so one division rounds correctly.
    private const int ExactDigits = 15;

    private static readonly SearchValues<char> NumberCharacters = SearchValues.Create("0123456789+-−., \u00a0\u202f");

    private static ReadOnlySpan<double> PowersOfTen =>
        [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];

    public static bool IsNumber(ReadOnlySpan<char> text) => !double.IsNaN(Parse(text, Thousands.None));

    /// <summary>The finite number that the whole text spells, or NaN.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Parse(ReadOnlySpan<char> text, Thousands thousands)
    {
        if (text.IsEmpty)
        {
            return double.NaN;
        }

        if (text.Length > ExactDigits)
        {
            return ParseUnusual(text, thousands);
        }

        var mark = thousands == Thousands.Point ? ',' : '.';
        var start = text[0] == '-' ? 1 : 0;
        var markAt = -1;
        var digits = 0L;
        for (var i = start; i < text.Length; i++)
        {
            var digit = (uint)(text[i] - '0');
            if (digit <= 9)
            {
                digits = digits * 10 + digit;
            }
            else if (text[i] == mark && markAt < 0)
            {
                markAt = i;
            }
            else
            {
                return char.IsAsciiLetter(text[0]) ? double.NaN : ParseUnusual(text, thousands);
            }
        }

        if (text.Length == start + (markAt < 0 ? 0 : 1))
        {
            return double.NaN;
        }

        var value = markAt < 0 ? digits : digits / PowersOfTen[text.Length - markAt - 1];
        return start == 0 ? value : -value;
    }

    /// <summary>Splits "12.3 ppm" or "12.3C" into its number and what follows. NaN when no number leads.</summary>
    public static double ParseLeading(ReadOnlySpan<char> text, Thousands thousands, out ReadOnlySpan<char> suffix)
    {
        var end = text.IndexOfAnyExcept(NumberCharacters);
        suffix = end > 0 ? text[end..] : default;
        return end > 0 ? Parse(text[..end].TrimEnd(), thousands) : double.NaN;
    }

    private static double ParseUnusual(ReadOnlySpan<char> text, Thousands thousands)
    {
        if (text.Length > LongestNumber)
        {
            return double.NaN;
        }

        if (!Ascii.IsValid(text))
        {
            text = Headings.Normalize(text.ToString()).Replace('−', '-').Replace('–', '-').Replace('’', '\'');
        }

        // Spreadsheets keep a number as text with ="12" or '12.
        text = text.TrimStart("='\"").TrimEnd('"');
        var negative = true;
        switch (text)
        {
            case ['(', .. var inner, ')']:
                text = inner;
                break;
            case [.. var before, '-']:
                text = before;
                break;
            case ['-', .. var after]:
                text = after;
                break;
            default:
                negative = false;
                text = text is ['+', .. var rest] ? rest : text;
                break;
        }

        // Recorders keep the sign at the left edge of the field.
        text = text.TrimStart(' ');
        Span<char> plain = stackalloc char[LongestNumber];
        const NumberStyles Style = NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;
        return
            text.Length <= LongestNumber
            && double.TryParse(
                plain[..Ungroup(text, thousands, plain)],
                Style,
                CultureInfo.InvariantCulture,
                out var value
            )
            && double.IsFinite(value)
            ? (negative ? -value : value)
            : double.NaN;
    }

    /// <summary>Copies the number with a decimal point and no grouping. Returns 0 when its groups are malformed.</summary>
    private static int Ungroup(ReadOnlySpan<char> text, Thousands thousands, Span<char> plain)
    {
        var markAt = DecimalMarkAt(text, thousands);
        var whole = markAt < 0 ? text : text[..markAt];
        var separatorAt = whole.IndexOfAny(",. '");
        if (separatorAt >= 0 && !IsGrouped(whole, whole[separatorAt]))
        {
            return 0;
        }

        var length = 0;
        for (var i = 0; i < text.Length; i++)
        {
            if (separatorAt < 0 || i >= whole.Length || text[i] != whole[separatorAt])
            {
                plain[length++] = i == markAt ? '.' : text[i];
            }
        }

        return length;
    }

    /// <summary>Where the decimal mark is, or -1 when every comma or point groups thousands.</summary>
    public static int DecimalMarkAt(ReadOnlySpan<char> text, Thousands thousands)
    {
        var at = text.LastIndexOfAny(',', '.');
        if (at < 0)
        {
            return -1;
        }

        var mark = text[at];
        var groups = thousands == (mark == ',' ? Thousands.Comma : Thousands.Point) && IsGrouped(text, mark);
        return groups || text.IndexOf(mark) != at ? -1 : at;
    }

    public static bool IsGrouped(ReadOnlySpan<char> text, char separator)
    {
        var first = text.IndexOf(separator);
        if (first is < 1 or > 3 || text[0] == '0' || (text.Length - first) % 4 != 0)
        {
            return false;
        }

        for (var i = 0; i < text.Length; i++)
        {
            if (i >= first && (i - first) % 4 == 0 ? text[i] != separator : !char.IsAsciiDigit(text[i]))
            {
                return false;
            }
        }

        return true;
    }
}
