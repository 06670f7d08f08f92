using RegWorkflow.Instruments.Series;

namespace RegWorkflow.Instruments.RunSheets;

/// <summary>An analyzer's or a CEMS's readings as minute averages, a channel for each column of numbers.</summary>
public sealed record MinuteLog(IReadOnlyList<MinuteChannel> Channels, IReadOnlyList<string> Warnings)
{
    private const int MostMinutes = 2_000_000;

    public DateTime First => Channels.Min(channel => channel.Minutes[0].Minute);

    public DateTime Last => Channels.Max(channel => channel.Minutes[^1].Minute);

    /// <exception cref="UnreadableFileException">It is not a time series, or holds no numbers.</exception>
    public static MinuteLog Read(Stream file, SeriesOptions options)
    {
        using var reader = TimeSeriesReader.Open(file, options);
        var columns = reader.Columns.Where(column => column.Kind == ColumnKind.Number).ToList();
        var sums = new Dictionary<(string? Parameter, int Column), Dictionary<DateTime, (double Sum, int Count)>>();
        var size = 0;
        while (reader.Read())
        {
            var minute = reader.Time.AddTicks(-(reader.Time.Ticks % TimeSpan.TicksPerMinute));
            foreach (var column in columns)
            {
                var value = reader.Number(column.Index);
                if (!double.IsFinite(value))
                {
                    continue;
                }

                if (!sums.TryGetValue((reader.Parameter, column.Index), out var minutes))
                {
                    minutes = sums[(reader.Parameter, column.Index)] = [];
                }

                if (!minutes.TryGetValue(minute, out var total) && ++size > MostMinutes)
                {
                    throw ReadingLimits.Exceeded("The log has", MostMinutes, "minute averages");
                }

                minutes[minute] = (total.Sum + value, total.Count + 1);
            }
        }

        List<MinuteChannel> channels =
        [
            .. sums.OrderBy(entry => entry.Key.Column)
                .Select(entry => Channel(entry.Key.Parameter, reader.Columns[entry.Key.Column], entry.Value)),
        ];
        return channels.Count > 0
            ? new(channels, reader.Warnings)
            : throw new UnreadableFileException("The log has times, but no column of numbers.");
    }

    private static MinuteChannel Channel(
        string? parameter,
        SeriesColumn column,
        Dictionary<DateTime, (double Sum, int Count)> sums
    )
    {
        var heading = $"{parameter} {column.Heading}".Trim();
        return new(
            heading,
            ColumnMeaning.Of($"{heading} {column.Unit}"),
            [
                .. sums.OrderBy(entry => entry.Key)
                    .Select(entry => new MinuteMean(entry.Key, entry.Value.Sum / entry.Value.Count, entry.Value.Count)),
            ]
        );
    }
}

/// <summary>The mean of the readings stamped within one clock minute.</summary>
public readonly record struct MinuteMean(DateTime Minute, double Mean, int Readings);

/// <param name="Minutes">In order, and at least one. A minute without a reading is absent.</param>
public sealed record MinuteChannel(string Heading, ColumnMeaning Meaning, IReadOnlyList<MinuteMean> Minutes)
{
    /// <summary>The same readings on a clock that is so many minutes ahead.</summary>
    public MinuteChannel Shifted(int minutes) =>
        minutes == 0
            ? this
            : this with
            {
                Minutes = [.. Minutes.Select(mean => mean with { Minute = mean.Minute.AddMinutes(minutes) })],
            };

    /// <summary>The minutes from <paramref name="start"/> up to, but without, <paramref name="end"/>.</summary>
    public LogWindow Window(DateTime start, DateTime end) =>
        new(
            [.. Minutes.SkipWhile(mean => mean.Minute < start).TakeWhile(mean => mean.Minute < end)],
            (int)Math.Ceiling((end - start).TotalMinutes)
        );
}

public sealed record LogWindow(IReadOnlyList<MinuteMean> Minutes, int Length)
{
    public int Readings => Minutes.Sum(mean => mean.Readings);

    /// <summary>The mean of all readings, not of the minute averages; null when there is none.</summary>
    public double? Mean => Readings == 0 ? null : Minutes.Sum(mean => mean.Mean * mean.Readings) / Readings;

    public int MissingMinutes => Length - Minutes.Count;

    /// <summary>For a chart: the minutes, with an empty one that breaks the line where the log pauses.</summary>
    public IEnumerable<(DateTime Minute, double? Mean)> Points()
    {
        DateTime? previous = null;
        foreach (var (minute, mean, _) in Minutes)
        {
            if (minute - previous > TimeSpan.FromMinutes(5))
            {
                yield return (previous!.Value.AddMinutes(1), null);
            }

            previous = minute;
            yield return (minute, mean);
        }
    }
}
