using System.Globalization;

namespace RegWorkflow.Instruments.Series.Clocks;

/// <summary>Notices stamps that repeat or go back, for each parameter of a long table by itself.</summary>
internal sealed class ClockJumps
{
    private const int Listed = 5;

    private readonly List<string> _first = [];
    private readonly List<DateTime> _previous = [];
    private int _forward;
    private int _back;
    private int _repeats;
    private string _firstRepeat = "";

    /// <summary>Each file of an archive has a clock of its own.</summary>
    public void Restart() => _previous.Clear();

    public void Add(int parameter, DateTime time, TimeSpan? offset, string sheet, int line)
    {
        while (_previous.Count <= parameter)
        {
            _previous.Add(default);
        }

        var moment = time - offset.GetValueOrDefault();
        var previous = _previous[parameter];
        _previous[parameter] = moment;
        if (moment > previous)
        {
            _forward += previous == default ? 0 : 1;
        }
        else if (moment == previous)
        {
            _firstRepeat = _repeats++ == 0 ? SkipList.Place(sheet, line) : _firstRepeat;
        }
        else if (_back++ < Listed)
        {
            var from = previous + offset.GetValueOrDefault();
            var autumn =
                time is { Month: 10 or 11, DayOfWeek: DayOfWeek.Sunday, Hour: 1 or 2 } && (from - time).TotalHours <= 1;
            var cause = autumn ? " This looks like the end of daylight saving time; the repeated hour is kept." : "";
            _first.Add(
                string.Create(
                    CultureInfo.InvariantCulture,
                    $"The clock jumps back at {SkipList.Place(sheet, line)}, from {from:yyyy-MM-dd HH:mm:ss} to {time:yyyy-MM-dd HH:mm:ss}.{cause}"
                )
            );
        }
    }

    public IEnumerable<string> Warnings()
    {
        List<string> warnings =
            _back > 1 && _back > _forward * 4 ? ["The rows run back in time, newest first."]
            : _back > Listed ? [.. _first, $"In all, the clock jumps back {_back} times."]
            : _first;
        return _repeats == 0
            ? warnings
            : warnings.Append($"Rows with the same time as the row before: {_repeats}, the first at {_firstRepeat}.");
    }
}
