using System.Runtime.CompilerServices;

namespace RegWorkflow.Instruments.Cells;

/// <summary>A short cut for 2026-03-14 08:00:00, the spelling of most long files. All else is left to <see cref="StampParser"/>.</summary>
internal static class IsoStamp
{
    // Beyond the range of every part, so that one test finds both a letter and a 61st minute.
    private const int NotDigits = 10_000;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static bool TryParse(ReadOnlySpan<char> text, out Stamp stamp)
    {
        stamp = default;
        if (text is not [_, _, _, _, '-', _, _, '-', _, _, ' ' or 'T', _, _, ':', _, _, ':', _, _])
        {
            return false;
        }

        var (year, month, day) = (Pair(text, 0) * 100 + Pair(text, 2), Pair(text, 5), Pair(text, 8));
        var (hour, minute, second) = (Pair(text, 11), Pair(text, 14), Pair(text, 17));
        stamp = new()
        {
            Shape = DateShape.Settled,
            First = year,
            Second = month,
            Third = day,
            Time = new TimeSpan(hour, minute, second),
        };
        return year < NotDigits && month <= 12 && day <= 31 && hour < 24 && minute < 60 && second < 60;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Pair(ReadOnlySpan<char> text, int at) =>
        char.IsAsciiDigit(text[at]) && char.IsAsciiDigit(text[at + 1])
            ? (text[at] - '0') * 10 + (text[at + 1] - '0')
            : NotDigits;
}
