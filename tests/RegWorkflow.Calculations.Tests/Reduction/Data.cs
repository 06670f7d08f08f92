using RegWorkflow.Calculations.Reduction;

namespace RegWorkflow.Calculations.Tests.Reduction;

/// <summary>Monitor data for tests, starting at midnight on 1 July 2026.</summary>
internal static class Data
{
    public static readonly DateTime Midnight = new(2026, 7, 1);

    public static DateTime At(double hours) => Midnight.AddHours(hours);

    public static Period Between(double fromHour, double toHour) => new(At(fromHour), At(toHour));

    /// <summary>
    /// A letter a minute: v valid, c calibration, a audit, m maintenance, s substitute, b blank and - not operating.
    /// The unit is off for the rest of the last day.
    /// </summary>
    public static MonitorMinutes Minutes(
        string letters,
        Func<int, double>? value = null,
        Period[]? outOfControl = null,
        DateTime? certified = null
    )
    {
        var period = Between(0, 24 * Math.Ceiling(letters.Length / 1440.0));
        letters = letters.PadRight(period.Minutes, '-');
        var readings = new MinuteSeries(
            period,
            [.. letters.Select((letter, minute) => letter == 'b' ? double.NaN : value?.Invoke(minute) ?? 10)],
            [.. letters.Select(StatusOf)]
        );
        var operation = new Operation(period, [.. letters.Select(letter => letter != '-')]);
        return new(readings, operation, outOfControl ?? [], certified);
    }

    /// <summary>"2v 1c" is "vvc".</summary>
    public static string Runs(string runs) =>
        string.Concat(runs.Split(' ').Select(run => new string(run[^1], int.Parse(run[..^1], provider: null))));

    /// <summary>Full hours of operation; null is one without valid data.</summary>
    public static Hour[] Hours(params double?[] values) =>
        [
            .. values.Select(
                (value, hour) =>
                    value is null
                        ? new Hour(At(hour), HourKind.Downtime, 60, 0, null)
                        : new Hour(At(hour), HourKind.Valid, 60, 60, value)
            ),
        ];

    private static ReadingStatus StatusOf(char letter) =>
        letter switch
        {
            'c' => ReadingStatus.Calibration,
            'a' => ReadingStatus.Audit,
            'm' => ReadingStatus.Maintenance,
            's' => ReadingStatus.Substitute,
            _ => ReadingStatus.Valid,
        };
}
