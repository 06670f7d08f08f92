using System.Globalization;
using RegWorkflow.Application.Data;
using RegWorkflow.Calculations.Reduction;

namespace RegWorkflow.Application.Monitoring.Imports.Readings;

/// <summary>Compares a staged channel with what is stored, and cuts its days down to the minutes that they change.</summary>
internal sealed class ChannelChanges(StagedChannel channel, OverlapChoice choice, Comparison comparison)
{
    private const int DaysAtOnce = 200;

    // A spreadsheet that saves a file again keeps 15 digits, and a mean depends on the order of its terms.
    private const double SameWithin = 1e-12;

    /// <summary>Some months at a time, so that neither side is ever in memory whole.</summary>
    public async IAsyncEnumerable<List<Change>> BatchesAsync(RegWorkflowDb db)
    {
        foreach (var days in channel.Days.Chunk(DaysAtOnce))
        {
            var blocks = await ReadingStore.BlocksAsync(
                db,
                channel.Target.Channel,
                new(days[0].Held.Start, days[^1].Held.End)
            );
            var stored = blocks.ToLookup(block => block.Day, block => block.Minutes);
            yield return
            [
                .. days.Select(day => stored.Contains(day.Day) ? Against(day, stored[day.Day]) : Whole(day))
                    .OfType<Change>(),
            ];
        }
    }

    private Change Whole(StagedDay day)
    {
        comparison.Added += day.Count;
        return new(day.Day, day.Held, () => channel.BlockOf(day));
    }

    private Change? Against(StagedDay day, IEnumerable<byte[]> layers)
    {
        var offered = channel.MinutesOf(day);
        var stored = MinuteSeries.Empty(offered.Period);
        foreach (var layer in layers)
        {
            MinutePacking.UnpackOnto(stored, day.Day, layer);
        }

        for (var minute = 0; minute < MinutePacking.MinutesInADay; minute++)
        {
            if (offered.Statuses[minute] != ReadingStatus.Missing && !IsTaken(offered, stored, minute))
            {
                (offered.Values[minute], offered.Statuses[minute]) = (double.NaN, ReadingStatus.Missing);
            }
        }

        return StagedChannel.HeldBy(offered) is { } held ? new(day.Day, held, () => MinutePacking.Pack(offered)) : null;
    }

    private bool IsTaken(MinuteSeries offered, MinuteSeries stored, int minute)
    {
        if (stored.Statuses[minute] == ReadingStatus.Missing)
        {
            comparison.Added++;
            return true;
        }

        var (value, before) = (offered.Values[minute], stored.Values[minute]);
        if (
            offered.Statuses[minute] == stored.Statuses[minute]
            && (value.Equals(before) || Math.Abs(value - before) <= SameWithin * Math.Abs(before))
        )
        {
            comparison.Repeated++;
            return false;
        }

        comparison.Differ(
            comparison.ListsMore
                ? new(
                    channel.Target.Label,
                    offered.Period.Start.AddMinutes(minute),
                    Spell(stored, minute),
                    Spell(offered, minute)
                )
                : null
        );
        return choice == OverlapChoice.Replace;
    }

    private static string Spell(MinuteSeries series, int minute)
    {
        var value = double.IsNaN(series.Values[minute])
            ? "no value"
            : series.Values[minute].ToString("G12", CultureInfo.InvariantCulture);
        return series.Statuses[minute] == ReadingStatus.Valid
            ? value
            : $"{value} ({series.Statuses[minute].ToString().ToLowerInvariant()})";
    }

    public sealed record Change(DateOnly Day, Period Held, Func<byte[]> Block);
}
