namespace RegWorkflow.Calculations.Reduction;

/// <summary>A stretch of local standard time that includes its start and excludes its end.</summary>
public readonly record struct Period(DateTime Start, DateTime End)
{
    public int Minutes => (int)((End - Start).Ticks / TimeSpan.TicksPerMinute);

    /// <summary>Widened to the midnights around it.</summary>
    public Period WholeDays => new(Start.Date, End == End.Date ? End : End.Date.AddDays(1));

    /// <summary>From the earlier start to the later end.</summary>
    public Period With(Period other) =>
        new(Start < other.Start ? Start : other.Start, End > other.End ? End : other.End);

    public bool Contains(DateTime moment) => Start <= moment && moment < End;

    public bool Overlaps(Period other) => Start < other.End && other.Start < End;

    /// <summary>The part that lies within <paramref name="bounds"/>, which must overlap this period.</summary>
    public Period ClipTo(Period bounds) =>
        new(Start > bounds.Start ? Start : bounds.Start, End < bounds.End ? End : bounds.End);

    /// <summary>Joins the periods that overlap or touch, in order of time.</summary>
    public static IReadOnlyList<Period> Union(IEnumerable<Period> periods) =>
        [.. Join(periods, period => period).Select(run => run.Period)];

    /// <summary>Groups the items whose periods overlap or touch, in order of time.</summary>
    public static IEnumerable<(Period Period, IReadOnlyList<T> Items)> Join<T>(
        IEnumerable<T> items,
        Func<T, Period> periodOf
    )
    {
        List<T> run = [];
        Period joined = default;
        foreach (var item in items.OrderBy(item => periodOf(item).Start))
        {
            var next = periodOf(item);
            if (run.Count > 0 && next.Start > joined.End)
            {
                yield return (joined, run);
                run = [];
            }

            joined = run.Count == 0 ? next : joined with { End = next.End > joined.End ? next.End : joined.End };
            run.Add(item);
        }

        if (run.Count > 0)
        {
            yield return (joined, run);
        }
    }

    /// <summary>The positions, counted from this period's start, of its minutes that begin within another.</summary>
    public Range MinutesIn(Period other)
    {
        if (!Overlaps(other))
        {
            return ..0;
        }

        var shared = other.ClipTo(this);
        return FirstMinuteFrom(shared.Start)..FirstMinuteFrom(shared.End);
    }

    /// <summary>The runs of this period's minutes, by position, for which a condition holds.</summary>
    public IReadOnlyList<Period> RunsWhere(Func<int, bool> holds)
    {
        List<Period> runs = [];
        var minutes = Minutes;
        for (var minute = 0; minute < minutes; minute++)
        {
            var first = minute;
            while (minute < minutes && holds(minute))
            {
                minute++;
            }

            if (minute > first)
            {
                runs.Add(new(Start.AddMinutes(first), Start.AddMinutes(minute)));
            }
        }

        return runs;
    }

    private int FirstMinuteFrom(DateTime moment) =>
        (int)(((moment - Start).Ticks + TimeSpan.TicksPerMinute - 1) / TimeSpan.TicksPerMinute);
}
