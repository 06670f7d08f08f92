namespace RegWorkflow.Calculations.Reduction;

/// <summary>
/// A monitor's minutes, judged. One is valid when the unit runs, its status is valid, it has a value, and it lies
/// outside every out-of-control period (Env-A 808.01(i)).
/// </summary>
public sealed class MonitorMinutes
{
    private readonly double[] _values;
    private readonly MinuteState[] _states;

    public MonitorMinutes(
        MinuteSeries readings,
        Operation operation,
        IEnumerable<Period> outOfControl,
        DateTime? certified = null
    )
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(operation.Period, readings.Period);
        Period = readings.Period;
        _values = readings.Values;
        _states = new MinuteState[_values.Length];
        for (var minute = 0; minute < _states.Length; minute++)
        {
            _states[minute] = operation.IsRunning(minute)
                ? StateOf(readings.Statuses[minute], _values[minute])
                : MinuteState.NotOperating;
        }

        foreach (var period in outOfControl)
        {
            _states.AsSpan(Period.MinutesIn(period)).Replace(MinuteState.Valid, MinuteState.OutOfControl);
        }

        if (certified is { } moment)
        {
            foreach (ref var state in _states.AsSpan(Period.MinutesIn(new(DateTime.MinValue, moment))))
            {
                state = state is MinuteState.NotOperating or MinuteState.Substitute ? state : MinuteState.Uncertified;
            }
        }
    }

    public Period Period { get; }

    public ReadOnlySpan<double> Values => _values;

    public ReadOnlySpan<MinuteState> States => _states;

    /// <summary>The runs of minutes that are in one of the given states.</summary>
    public IReadOnlyList<Period> PeriodsOf(params MinuteState[] states) =>
        Period.RunsWhere(minute => Array.IndexOf(states, _states[minute]) >= 0);

    public int Count(MinuteState state, Range minutes) => States[minutes].Count(state);

    /// <summary>The mean of those minutes that are in a state, or null if none is.</summary>
    public double? Mean(MinuteState state, Range minutes)
    {
        var (first, length) = minutes.GetOffsetAndLength(_states.Length);
        var (sum, count) = (0.0, 0);
        for (var minute = first; minute < first + length; minute++)
        {
            if (_states[minute] == state)
            {
                sum += _values[minute];
                count++;
            }
        }

        return count == 0 ? null : sum / count;
    }

    private static MinuteState StateOf(ReadingStatus status, double value) =>
        status switch
        {
            ReadingStatus.Valid when double.IsFinite(value) => MinuteState.Valid,
            ReadingStatus.Substitute when double.IsFinite(value) => MinuteState.Substitute,
            ReadingStatus.Calibration => MinuteState.Calibration,
            ReadingStatus.Audit => MinuteState.Audit,
            ReadingStatus.Maintenance => MinuteState.Maintenance,
            ReadingStatus.Invalid => MinuteState.Invalid,
            _ => MinuteState.Missing,
        };
}
