using System.Globalization;
using RegWorkflow.Calculations.Reduction;
using RegWorkflow.Instruments.Series;

namespace RegWorkflow.Application.Monitoring.Imports.Readings;

/// <summary>Sends each row of a file to the channels that a mapping names.</summary>
internal sealed class ReadingPass
{
    public const int MostChannels = 200;

    private readonly TimeSeriesReader _reader;
    private readonly ImportMapping _mapping;
    private readonly StatusCodes _codes;
    private readonly Dictionary<string, RowGroup> _groups = new(StringComparer.OrdinalIgnoreCase);
    private readonly RowGroup? _anyRow;
    private readonly List<string> _warnings = [];
    private string? _soleParameter;
    private int _rows;

    public ReadingPass(
        TimeSeriesReader reader,
        ImportMapping mapping,
        ImportTargets targets,
        BlockSpool spool,
        bool suggest
    )
    {
        (_reader, _mapping, _codes) = (reader, mapping, new(mapping.Statuses, suggest));
        var channels = mapping.Columns.Count is > 0 and <= MostChannels
            ? mapping.Columns.ToDictionary(
                column => column,
                column => new StagedChannel(TargetOf(column, mapping, targets), spool)
            )
            : throw new RefusedException(
                $"Choose where at least one column goes, and at most {MostChannels}.",
                nameof(mapping.Columns)
            );
        Channels = [.. channels.Values];
        var cadence = reader.MeasureCadence();
        foreach (var columns in mapping.Columns.GroupBy(column => column.Parameter))
        {
            MappedColumn[] mapped =
            [
                .. columns.Select(column => new MappedColumn(reader, column, channels[column], _codes)),
            ];
            if (columns.Key is null || cadence.Has(columns.Key))
            {
                var clock = new StandardClock(
                    targets.Zone,
                    mapping.Clock ?? default,
                    mapping.Marks == StampMark.End,
                    cadence.IsNewestFirst
                );
                var group = new RowGroup(mapped, IntervalOf(cadence.Step(columns.Key), mapped), clock);
                _ = columns.Key is null ? _anyRow = group : _groups[columns.Key] = group;
            }
        }
    }

    public IReadOnlyList<StagedChannel> Channels { get; }

    public void AddRow()
    {
        if (_anyRow is not null)
        {
            // Rows of two units or two gases must never be averaged into one channel.
            Add(
                (_soleParameter ??= _reader.Parameter) == _reader.Parameter
                    ? _anyRow
                    : throw new RefusedException(
                        $"The file has rows for both \"{_soleParameter}\" and \"{_reader.Parameter}\". Choose which go where."
                    )
            );
        }

        if (_reader.Parameter is { } parameter && _groups.TryGetValue(parameter, out var group))
        {
            Add(group);
        }
    }

    public FileContents Finish(DateOnly today)
    {
        foreach (var channel in Channels)
        {
            channel.Close();
        }

        var periods = Channels.Select(channel => channel.Period).OfType<Period>().ToList();
        var period =
            periods.Count > 0
                ? ChangedDays.Spanning(periods)
                : throw new RefusedException("The chosen columns hold no readings.");
        _warnings.AddRange(
            Channels
                .Where(channel => channel.Period is null)
                .Select(channel => $"The file holds no readings for {channel.Target.Label}.")
        );
        if (DateOnly.FromDateTime(period.End) > today.AddDays(1))
        {
            _warnings.Add(
                string.Create(
                    CultureInfo.InvariantCulture,
                    $"The readings run into the future, to {period.End:MMMM d, yyyy}. Check the file's clock and the order of day and month."
                )
            );
        }

        return new(
            _mapping with
            {
                Statuses = _codes.Meanings,
            },
            _rows,
            period,
            [.. _reader.Warnings, .. _codes.Warnings(), .. _warnings.Distinct()],
            _reader.Skipped,
            _reader.SkippedCount
        )
        {
            DateOrder = _reader.HasDateOrder ? _reader.DateOrder : null,
            IsTruncated = _reader.IsTruncated,
            Codes = _codes.Counts,
        };
    }

    private void Add(RowGroup group)
    {
        if (group.Clock.Convert(_reader.Time, _reader.Offset) is not { } stamp)
        {
            _reader.Skip(StandardClock.SkippedHour);
            return;
        }

        var interval = group.Interval;
        var start = Aligned(_mapping.Marks == StampMark.End ? stamp - interval : stamp, interval);
        var isNew = true;
        foreach (var column in group.Columns)
        {
            isNew &= column.TryAdd(start, interval);
        }

        if (isNew)
        {
            _rows++;
        }
        else
        {
            _reader.Skip("an earlier row has readings for the same time");
        }
    }

    /// <summary>Some systems end the hour at 10:59, or start it at 10:01.</summary>
    private static DateTime Aligned(DateTime start, TimeSpan interval)
    {
        if (interval.Ticks < 5 * TimeSpan.TicksPerMinute)
        {
            return start;
        }

        var nearest = new DateTime((start.Ticks + (interval.Ticks / 2)) / interval.Ticks * interval.Ticks);
        return Math.Abs((nearest - start).TotalMinutes) <= 1 ? nearest : start;
    }

    private TimeSpan IntervalOf(TimeSpan? step, MappedColumn[] columns)
    {
        var interval = _mapping.IntervalSeconds is { } seconds
            ? TimeSpan.FromSeconds(seconds)
            : step
                ?? throw new RefusedException(
                    "The file has only one time stamp, so set how long a row stands for.",
                    nameof(_mapping.IntervalSeconds)
                );
        if (interval.TotalSeconds is < 1 or > 3600)
        {
            throw new RefusedException(
                $"A row stands for {ImportWords.Interval(interval)}, but readings can be from a second to an hour long.",
                nameof(_mapping.IntervalSeconds)
            );
        }

        if (interval.TotalHours < 1 && columns.FirstOrDefault(column => column.IsOfWholeHour) is { } hourly)
        {
            throw new RefusedException(
                $"{hourly.Target.Label} takes hourly rows, and these stand for {ImportWords.Interval(interval)}."
            );
        }

        if (step is { } usual && usual != interval)
        {
            _warnings.Add(
                $"The rows are usually {ImportWords.Interval(usual)} apart, but each is set to stand for {ImportWords.Interval(interval)}."
            );
        }

        return interval;
    }

    private static ImportTarget TargetOf(ColumnMapping column, ImportMapping mapping, ImportTargets targets)
    {
        var target = targets.Find(column.Channel)
            ?? throw new RefusedException(
                $"The monitor or device for \"{column.Heading}\" is not one of this facility's."
            );
        return mapping.Columns.Count(other => other.Channel == column.Channel) == 1
            ? target
            : throw new RefusedException($"Two columns go to {target.Label}. Choose one.");
    }

    private sealed record RowGroup(MappedColumn[] Columns, TimeSpan Interval, StandardClock Clock);
}
