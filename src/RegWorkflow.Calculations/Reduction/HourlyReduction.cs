namespace RegWorkflow.Calculations.Reduction;

/// <summary>Reduces minutes to calendar hours, Env-A 808.03(a).</summary>
public static class HourlyReduction
{
    /// <summary>Of operation for an operating hour, Env-A 808.01(b), and of readings for a valid one, 808.01(i).</summary>
    public const int MinutesNeeded = 42;

    /// <summary>The minutes must be those of whole days.</summary>
    public static Hour[] Of(MonitorMinutes minutes)
    {
        var hours = new Hour[minutes.Period.Minutes / 60];
        var calibratedToday = false;
        for (var index = 0; index < hours.Length; index++)
        {
            var start = minutes.Period.Start.AddHours(index);
            var range = (index * 60)..((index + 1) * 60);
            var kind = KindOf(minutes.States[range]);

            // Env-A 808.11(c)(4) credits at most one hour of calibration a day.
            calibratedToday &= start.Hour != 0;
            if (kind == HourKind.Calibration)
            {
                kind = calibratedToday ? HourKind.Downtime : kind;
                calibratedToday = true;
            }

            hours[index] = new(
                start,
                kind,
                60 - minutes.Count(MinuteState.NotOperating, range),
                minutes.Count(MinuteState.Valid, range),
                minutes.Mean(MinuteState.Valid, range),
                minutes.Mean(MinuteState.Substitute, range)
            );
        }

        return hours;
    }

    private static HourKind KindOf(ReadOnlySpan<MinuteState> hour)
    {
        var valid = hour.Count(MinuteState.Valid);
        return (hour.Length - hour.Count(MinuteState.NotOperating)) switch
        {
            0 => HourKind.NotOperating,
            < MinutesNeeded => HourKind.Partial,
            _ when valid >= MinutesNeeded => HourKind.Valid,
            _ when hour.Contains(MinuteState.Uncertified) => HourKind.Uncertified,
            _ when valid + hour.Count(MinuteState.Audit) >= MinutesNeeded => HourKind.Audit,
            _ when valid + hour.Count(MinuteState.Calibration) >= MinutesNeeded => HourKind.Calibration,
            _ => HourKind.Downtime,
        };
    }
}
