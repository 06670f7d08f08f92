namespace RegWorkflow.Calculations.Reduction;

/// <summary>One channel, with a value (NaN where there is none) and a status for each minute of a period.</summary>
public sealed record MinuteSeries(Period Period, double[] Values, ReadingStatus[] Statuses)
{
    public static MinuteSeries Empty(Period period)
    {
        var values = new double[period.Minutes];
        Array.Fill(values, double.NaN);
        return new(period, values, new ReadingStatus[period.Minutes]);
    }

    /// <summary>
    /// A copy of a rate that the data system derived from another series of the same period. Where that is flagged, as
    /// in calibration or substituted, the rate is too, whatever its own status says.
    /// </summary>
    public MinuteSeries FlaggedLike(MinuteSeries source) =>
        this with
        {
            Statuses =
            [
                .. Statuses.Zip(source.Statuses, (own, its) =>
                    own == ReadingStatus.Valid && its != ReadingStatus.Missing ? its : own
                ),
            ],
        };

    /// <summary>A copy in which some minutes have another status and, if one is given, another value.</summary>
    public MinuteSeries Edited(IEnumerable<(Period Period, ReadingStatus Status, double? Value)> edits)
    {
        var copy = new MinuteSeries(Period, [.. Values], [.. Statuses]);
        foreach (var (period, status, value) in edits)
        {
            var minutes = Period.MinutesIn(period);
            copy.Statuses.AsSpan(minutes).Fill(status);
            if (value is { } replacement)
            {
                copy.Values.AsSpan(minutes).Fill(replacement);
            }
        }

        return copy;
    }
}
