namespace RegWorkflow.Calculations.Reduction;

/// <summary>Consecutive, non-overlapping averages that start at midnight. Idle blocks are left out.</summary>
public static class BlockAverages
{
    /// <summary>Env-A 808.03(b)(1).</summary>
    public const int OpacityMinutes = 6;

    /// <summary>The valid hours that a period needs under Env-A 808.14, or null if the rule does not list it.</summary>
    public static int? MinimumHours(int periodHours) =>
        periodHours switch
        {
            1 => 1,
            3 => 2,
            4 => 3,
            8 => 6,
            12 => 9,
            24 => 18,
            > 24 => 1,
            _ => null,
        };

    /// <summary>For a period that Env-A 808.14 does not list: the share that it asks of those from 4 to 24 hours.</summary>
    public static int ThreeQuartersOf(int periodHours) => ((periodHours * 3) + 3) / 4;

    /// <summary>Whether blocks of this length fill every hour, or whole hours that fill every day.</summary>
    public static bool FitsTheDay(int minutes) =>
        minutes > 0 && (60 % minutes == 0 || (minutes % 60 == 0 && 24 * 60 % minutes == 0));

    /// <summary>Blocks shorter than an hour need every minute, as 40 CFR 60.13(h)(1) needs 36 points in six minutes.</summary>
    public static IReadOnlyList<Average> OfMinutes(MonitorMinutes minutes, int length)
    {
        List<Average> averages = [];
        for (var first = 0; first + length <= minutes.Period.Minutes; first += length)
        {
            var block = first..(first + length);
            if (minutes.Count(MinuteState.NotOperating, block) < length)
            {
                var start = minutes.Period.Start.AddMinutes(first);
                var complete = minutes.Count(MinuteState.Valid, block) == length;
                averages.Add(
                    new(new(start, start.AddMinutes(length)), complete ? minutes.Mean(MinuteState.Valid, block) : null)
                );
            }
        }

        return averages;
    }

    /// <summary>The mean of each block's valid hourly averages. The hours must be those of whole days.</summary>
    public static IReadOnlyList<Average> OfHours(IEnumerable<Hour> hours, int blockHours, int minimumHours) =>
        [
            .. hours
                .Chunk(blockHours)
                .Where(block => block.Any(hour => hour.OperatingMinutes > 0))
                .Select(block => Of(block, minimumHours)),
        ];

    internal static Average Of(IReadOnlyList<Hour> hours, int minimumHours) =>
        new(
            new(hours[0].Start, hours[^1].Period.End),
            hours.Count(hour => hour.ValidAverage is not null) >= minimumHours
                ? hours.Average(hour => hour.ValidAverage)
                : null
        );
}
