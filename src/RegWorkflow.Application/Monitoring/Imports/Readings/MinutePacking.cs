using System.Buffers.Binary;
using System.Runtime.CompilerServices;
using RegWorkflow.Calculations.Reduction;

namespace RegWorkflow.Application.Monitoring.Imports.Readings;

/// <summary>
/// Packs a day of minutes without loss. The first byte is the number of decimals that all values share, or 255. Then
/// come runs of equal minutes, each a varint of (length - 1) × 16 + 8 if it has a value + its status. A value follows as
/// the zigzag varint of its change since the last, in units of the last decimal; under 255, as a little-endian double.
/// </summary>
internal static class MinutePacking
{
    public const int MinutesInADay = 1440;

    private const byte WholeDoubles = 255;
    private const int HasValue = 8;
    private const int LongestRun = 3 + 10;
    private const double LargestExact = 1e15;

    private static ReadOnlySpan<double> Scales => [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8];

    public static Period PeriodOf(DateOnly day) => new(day.ToDateTime(default), day.AddDays(1).ToDateTime(default));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static byte[] Pack(MinuteSeries day)
    {
        var (values, statuses) = (day.Values, day.Statuses);
        Span<byte> packed = stackalloc byte[1 + (MinutesInADay * LongestRun)];
        var decimals = packed[0] = DecimalsOf(values);
        var (at, previous) = (1, 0L);
        for (int minute = 0, end; minute < values.Length; minute = end)
        {
            var (value, status) = (values[minute], statuses[minute]);
            for (end = minute + 1; end < values.Length && statuses[end] == status && values[end].Equals(value); )
            {
                end++;
            }

            Write(
                packed,
                ref at,
                (ulong)(((end - minute - 1) << 4) | (double.IsNaN(value) ? 0 : HasValue) | (int)status)
            );
            if (double.IsNaN(value))
            {
                continue;
            }

            if (decimals == WholeDoubles)
            {
                BinaryPrimitives.WriteDoubleLittleEndian(packed[at..], value);
                at += sizeof(double);
                continue;
            }

            var change = (long)Math.Round(value * Scales[decimals]) - previous;
            Write(packed, ref at, (ulong)((change << 1) ^ (change >> 63)));
            previous += change;
        }

        return packed[..at].ToArray();
    }

    public static MinuteSeries Unpack(DateOnly day, byte[] packed)
    {
        var series = MinuteSeries.Empty(PeriodOf(day));
        UnpackOnto(series, day, packed);
        return series;
    }

    /// <summary>Writes the minutes that the block holds over those of a series of whole days, and leaves the rest.</summary>
    public static void UnpackOnto(MinuteSeries series, DateOnly day, byte[] packed)
    {
        var minute = (day.DayNumber - DateOnly.FromDateTime(series.Period.Start).DayNumber) * MinutesInADay;
        var (decimals, scaled) = (packed[0], 0L);
        for (var at = 1; at < packed.Length; )
        {
            var run = (int)Read(packed, ref at);
            var (length, status, value) = ((run >> 4) + 1, (ReadingStatus)(run & (HasValue - 1)), double.NaN);
            if ((run & HasValue) != 0 && decimals == WholeDoubles)
            {
                value = BinaryPrimitives.ReadDoubleLittleEndian(packed.AsSpan(at));
                at += sizeof(double);
            }
            else if ((run & HasValue) != 0)
            {
                var zigzag = Read(packed, ref at);
                scaled += (long)(zigzag >> 1) ^ -(long)(zigzag & 1);
                value = scaled / Scales[decimals];
            }

            var end = minute + length;
            for (var filled = minute; status != ReadingStatus.Missing && filled < end; filled++)
            {
                (series.Values[filled], series.Statuses[filled]) = (value, status);
            }

            minute = end;
        }
    }

    /// <summary>The fewest decimals with which every value comes back bit for bit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static byte DecimalsOf(double[] values)
    {
        for (byte decimals = 0; decimals < Scales.Length; decimals++)
        {
            var (scale, exact) = (Scales[decimals], 0);
            while (exact < values.Length && IsExact(values[exact], scale))
            {
                exact++;
            }

            if (exact == values.Length)
            {
                return decimals;
            }
        }

        return WholeDoubles;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsExact(double value, double scale) =>
        double.IsNaN(value)
        || (Math.Round(value * scale) is var scaled && Math.Abs(scaled) < LargestExact && scaled / scale == value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Write(Span<byte> packed, ref int at, ulong number)
    {
        for (; number >= 0x80; number >>= 7)
        {
            packed[at++] = (byte)(number | 0x80);
        }

        packed[at++] = (byte)number;
    }

    private static ulong Read(byte[] packed, ref int at)
    {
        var number = 0UL;
        for (var shift = 0; ; shift += 7)
        {
            number |= (ulong)(packed[at] & 0x7F) << shift;
            if (packed[at++] < 0x80)
            {
                return number;
            }
        }
    }
}
