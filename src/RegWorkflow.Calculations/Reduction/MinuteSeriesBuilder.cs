namespace RegWorkflow.Calculations.Reduction;

/// <summary>
/// Brings readings of any interval, in any order, onto the minutes of a period. A reading longer than a minute stands
/// for each minute it covers. Several readings in a minute are averaged: the minute is valid when at least half of them
/// are, and otherwise takes the status of the last one that is not.
/// </summary>
public sealed class MinuteSeriesBuilder(Period period)
{
    private readonly Tally[] _minutes = new Tally[period.Minutes];

    /// <param name="start">The start of the interval that the reading stands for.</param>
    /// <param name="interval">The interval's length.</param>
    /// <param name="value">NaN for a blank.</param>
    /// <param name="status">What the data system says of it.</param>
    public MinuteSeriesBuilder Add(DateTime start, TimeSpan interval, double value, ReadingStatus status)
    {
        // Going by the middle keeps a stamp that is a second or two off in the minute it was meant for.
        var middleOfFirst = (start - period.Start).Ticks + (Math.Min(interval.Ticks, TimeSpan.TicksPerMinute) / 2);
        var first = (middleOfFirst - (middleOfFirst < 0 ? TimeSpan.TicksPerMinute - 1 : 0)) / TimeSpan.TicksPerMinute;
        var length = interval.Ticks <= TimeSpan.TicksPerMinute ? 1 : (long)Math.Round(interval.TotalMinutes);
        var end = Math.Min(first + length, _minutes.Length);
        for (var minute = Math.Max(first, 0); minute < end; minute++)
        {
            _minutes[minute].Add(value, status);
        }

        return this;
    }

    public MinuteSeries Build()
    {
        var series = MinuteSeries.Empty(period);
        for (var minute = 0; minute < _minutes.Length; minute++)
        {
            (series.Values[minute], series.Statuses[minute]) = _minutes[minute].Result;
        }

        return series;
    }

    private struct Tally
    {
        private double _validSum;
        private double _otherValue;
        private int _valid;
        private int _others;
        private ReadingStatus _otherStatus;

        public readonly (double Value, ReadingStatus Status) Result =>
            _valid > 0 && _valid >= _others ? (_validSum / _valid, ReadingStatus.Valid)
            : _others > 0 ? (_otherValue, _otherStatus)
            : (double.NaN, ReadingStatus.Missing);

        public void Add(double value, ReadingStatus status)
        {
            if (status == ReadingStatus.Valid && double.IsFinite(value))
            {
                _validSum += value;
                _valid++;
                return;
            }

            _otherValue = double.IsFinite(value) ? value : double.NaN;
            _otherStatus = status == ReadingStatus.Valid ? ReadingStatus.Missing : status;
            _others++;
        }
    }
}
