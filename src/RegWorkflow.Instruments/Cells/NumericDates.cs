namespace RegWorkflow.Instruments.Cells;

/// <summary>Moments written as one number. Each form is taken only for about 1980 to 2080, so few can be confused.</summary>
internal static class NumericDates
{
    private static readonly DateTime ExcelEpoch = new(1899, 12, 30);
    private static readonly DateTime LabViewEpoch = new(1904, 1, 1);

    /// <summary>To the nearest second, since the fraction of a day is seldom exact.</summary>
    public static DateTime? FromSerial(double days) =>
        days is >= 29_000 and < 66_000 ? ExcelEpoch.AddSeconds(Math.Round(days * 86_400)) : null;

    /// <summary>Seconds, or thousandths, millionths or billionths of them, since 1970.</summary>
    public static DateTime? FromUnix(double count)
    {
        for (var scale = 1.0; scale <= 1e9; scale *= 1000)
        {
            if (count / scale is >= 6e8 and < 2.8e9)
            {
                return DateTime.UnixEpoch.AddMilliseconds(Math.Round(count / scale * 1000));
            }
        }

        return null;
    }

    /// <summary>Seconds since 1904, as LabVIEW and Igor count them.</summary>
    public static DateTime? FromLabView(double seconds) =>
        seconds is >= 2.8e9 and < 5.5e9 ? LabViewEpoch.AddMilliseconds(Math.Round(seconds * 1000)) : null;

    /// <summary>yyyyMMdd, followed or not by HH, mm and ss.</summary>
    public static DateTime? FromDigits(double number)
    {
        if (number is not (>= 1.98e7 and < 2.08e13))
        {
            return null;
        }

        var digits = (long)number;
        while (digits < 1e13)
        {
            digits *= 100;
        }

        var (date, time) = Math.DivRem(digits, 1_000_000);
        return date / 10_000 is >= 1980 and < 2080 && (number >= 1e13 || double.IsInteger(number))
            ? Stamp.DateOf((int)(date / 10_000), (int)(date / 100 % 100), (int)(date % 100)) + TimeFromDigits(time)
            : null;
    }

    /// <summary>yyyyDDD, the year and the day of the year.</summary>
    public static DateTime? FromOrdinal(double number) =>
        number is >= 1_980_001 and < 2_080_000
        && double.IsInteger(number)
        && Math.DivRem((int)number, 1000) is (var year, > 0 and var day)
        && day <= (DateTime.IsLeapYear(year) ? 366 : 365)
            ? new DateTime(year, 1, 1).AddDays(day - 1)
            : null;

    /// <summary>HHmmss, up to 240000.</summary>
    public static TimeSpan? TimeFromDigits(double number)
    {
        if (number is not (>= 0 and <= 240_000))
        {
            return null;
        }

        var (hour, minute, second) = ((int)number / 10_000, (int)number / 100 % 100, (int)number % 100);
        return minute < 60 && second < 60 ? new TimeSpan(hour, minute, second) : null;
    }

    public static TimeSpan? TimeFromFraction(double days) =>
        days is >= 0 and <= 1 ? TimeSpan.FromSeconds(Math.Round(days * 86_400)) : null;
}
