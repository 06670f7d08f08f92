using RegWorkflow.Calculations.Reduction;

namespace RegWorkflow.Application.Monitoring.Imports.Readings;

/// <summary>Brings one channel's readings onto minutes, a day at a time, and spools each day as the file leaves it.</summary>
internal sealed class StagedChannel(ImportTarget target, BlockSpool spool)
{
    private const int ChartPoints = 2_500;

    private readonly SortedDictionary<DateOnly, StagedDay> _days = [];

    // The day before stays open too, since a clock that is set back returns to it.
    private OpenDay? _current;
    private OpenDay? _previous;
    private long _lastMinute;
    private DateTime _lastStart;

    public ImportTarget Target => target;

    /// <summary>In order. Complete once closed.</summary>
    public IEnumerable<StagedDay> Days => _days.Values;

    public Period? Period => _days.Count == 0 ? null : new(Days.First().Held.Start, Days.Last().Held.End);

    /// <returns>False, adding nothing, when an earlier row gave this time: the two must not be averaged into one.</returns>
    public bool TryAdd(DateTime start, TimeSpan interval, double value, ReadingStatus status)
    {
        var margin = Math.Min(interval.Ticks, TimeSpan.TicksPerMinute) / 2;
        var minute = (start.Ticks + margin) / TimeSpan.TicksPerMinute;
        var first = (int)(minute / MinutePacking.MinutesInADay);
        var day = _current?.Number == first ? _current : Open(first);
        var continues = minute == _lastMinute && (start != _lastStart || interval.Ticks < TimeSpan.TicksPerMinute);
        var isBlank = double.IsNaN(value) && status is ReadingStatus.Valid or ReadingStatus.Missing;
        ref var taken = ref day.Taken[minute % MinutePacking.MinutesInADay];
        if (taken && !continues)
        {
            return isBlank;
        }

        if (!isBlank)
        {
            (taken, _lastMinute, _lastStart) = (true, minute, start);
        }

        day.Minutes.Add(start, interval, value, status);
        if ((int)((start.Ticks + interval.Ticks - margin) / TimeSpan.TicksPerDay) is var last && last > first)
        {
            Open(last).Minutes.Add(start, interval, value, status);
        }

        return true;
    }

    public void Close()
    {
        Spool(_previous);
        Spool(_current);
        (_previous, _current) = (null, null);
    }

    public byte[] BlockOf(StagedDay day) => spool.Read(day.Place);

    public MinuteSeries MinutesOf(StagedDay day) => MinutePacking.Unpack(day.Day, BlockOf(day));

    /// <summary>The means of the valid minutes, over steps long enough for a browser to draw them all.</summary>
    public PreviewLine Chart(Period period)
    {
        var step = ((int[])[1, 6, 60, 240]).FirstOrDefault(
            minutes => period.Minutes / minutes <= ChartPoints,
            MinutePacking.MinutesInADay
        );
        var (times, means) = (new List<DateTime>(), new List<double?>());
        var (total, valid) = (0.0, 0);
        foreach (var day in Days)
        {
            var minutes = MinutesOf(day);
            if (times is [.., var last] && last.AddMinutes(step) < minutes.Period.Start)
            {
                times.Add(last.AddMinutes(step));
                means.Add(null);
            }

            for (var first = 0; first < MinutePacking.MinutesInADay; first += step)
            {
                var (sum, count) = (0.0, 0);
                for (var minute = first; minute < first + step; minute++)
                {
                    (sum, count) =
                        minutes.Statuses[minute] == ReadingStatus.Valid
                            ? (sum + minutes.Values[minute], count + 1)
                            : (sum, count);
                }

                if (
                    minutes.Period.Start.AddMinutes(first) is var time
                    && period.Overlaps(new(time, time.AddMinutes(step)))
                )
                {
                    times.Add(time);
                    means.Add(count > 0 ? sum / count : null);
                }

                (total, valid) = (total + sum, valid + count);
            }
        }

        return new(
            target.Label,
            target.Unit,
            times,
            means,
            Days.Sum(day => day.Count),
            valid,
            valid > 0 ? total / valid : null
        );
    }

    private OpenDay Open(int number)
    {
        if (_current?.Number == number)
        {
            return _current;
        }

        if (_previous?.Number != number)
        {
            Spool(_previous);
            _previous = Resume(DateOnly.FromDayNumber(number));
        }

        (_previous, _current) = (_current, _previous);
        return _current!;
    }

    private OpenDay Resume(DateOnly day)
    {
        var open = new OpenDay(day.DayNumber, new(MinutePacking.PeriodOf(day)), new bool[MinutePacking.MinutesInADay]);
        var earlier = _days.Remove(day, out var staged) ? MinutesOf(staged) : null;
        for (var minute = 0; minute < earlier?.Values.Length; minute++)
        {
            if (earlier.Statuses[minute] != ReadingStatus.Missing)
            {
                open.Taken[minute] = true;
                open.Minutes.Add(
                    earlier.Period.Start.AddMinutes(minute),
                    TimeSpan.FromMinutes(1),
                    earlier.Values[minute],
                    earlier.Statuses[minute]
                );
            }
        }

        return open;
    }

    private void Spool(OpenDay? open)
    {
        if (open?.Minutes.Build() is { } minutes && HeldBy(minutes) is { } held)
        {
            var day = DateOnly.FromDayNumber(open.Number);
            var count = MinutePacking.MinutesInADay - minutes.Statuses.AsSpan().Count(ReadingStatus.Missing);
            _days[day] = new(day, held, count, spool.Write(MinutePacking.Pack(minutes)));
        }
    }

    /// <summary>From the first minute that holds anything to the end of the last; null when none does.</summary>
    public static Period? HeldBy(MinuteSeries day) =>
        day.Statuses.AsSpan().IndexOfAnyExcept(ReadingStatus.Missing) is >= 0 and var first
            ? new(
                day.Period.Start.AddMinutes(first),
                day.Period.Start.AddMinutes(day.Statuses.AsSpan().LastIndexOfAnyExcept(ReadingStatus.Missing) + 1)
            )
            : null;

    private sealed record OpenDay(int Number, MinuteSeriesBuilder Minutes, bool[] Taken);
}

/// <param name="Count">The minutes that hold anything.</param>
internal sealed record StagedDay(DateOnly Day, Period Held, int Count, BlockSpool.Place Place);
