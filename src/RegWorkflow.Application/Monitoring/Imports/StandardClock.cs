namespace RegWorkflow.Application.Monitoring.Imports;

/// <summary>Turns the stamps of one series, in the file's order, into the facility's standard time.</summary>
internal sealed class StandardClock(TimeZoneInfo zone, FileClock clock, bool marksEnd = false, bool newestFirst = false)
{
    public const string SkippedHour = "a clock that follows daylight saving skips this hour";

    private readonly HashSet<DateTime> _seen = [];
    private DateTime _day;
    private TimeSpan? _shiftAllDay;
    private DateTime? _previous;
    private bool _secondPass;
    private bool _hasRepeated;

    /// <returns>Null for a time in the hour that spring leaves out.</returns>
    public DateTime? Convert(DateTime stamp, TimeSpan? offset = null) =>
        offset is { } stated ? stamp - stated + zone.BaseUtcOffset
        : clock == FileClock.StandardTime ? stamp
        : clock == FileClock.Utc ? stamp + zone.BaseUtcOffset
        : FromWallClock(stamp);

    private DateTime? FromWallClock(DateTime stamp)
    {
        if (stamp.Date != _day)
        {
            (_day, _previous, _secondPass, _hasRepeated) = (stamp.Date, null, false, false);
            _seen.Clear();
            _shiftAllDay = Shift(_day) == Shift(_day.AddDays(1)) ? Shift(_day) : null;
        }

        if (_shiftAllDay is { } shift)
        {
            return stamp - shift;
        }

        // The last interval before the clock changes is often stamped 2:00, a time that the clock never shows.
        var justBefore = marksEnd ? stamp.AddSeconds(-1) : stamp;
        if (zone.IsInvalidTime(stamp))
        {
            return zone.IsInvalidTime(justBefore) ? null : stamp - Shift(justBefore);
        }

        var repeated =
            zone.IsAmbiguousTime(stamp) ? stamp
            : zone.IsAmbiguousTime(justBefore) && _previous is not null && !_hasRepeated ? justBefore
            : (DateTime?)null;
        return stamp
            - (
                repeated is { } moment && IsDaylightPass(stamp)
                    ? zone.GetAmbiguousTimeOffsets(moment).Max() - zone.BaseUtcOffset
                    : Shift(stamp)
            );
    }

    /// <summary>The autumn hour comes twice: its second pass shows in a stamp that goes back, or that was seen before.</summary>
    private bool IsDaylightPass(DateTime stamp)
    {
        _secondPass |= newestFirst ? stamp > _previous : stamp < _previous;
        _previous = stamp;
        var again = !_seen.Add(stamp);
        _hasRepeated |= again;
        return (again || _secondPass) == newestFirst;
    }

    private TimeSpan Shift(DateTime stamp) => zone.GetUtcOffset(stamp) - zone.BaseUtcOffset;
}
